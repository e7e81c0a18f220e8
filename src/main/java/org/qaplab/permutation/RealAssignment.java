package org.qaplab.permutation;

import java.util.Arrays;
import org.qaplab.io.system.Checkpoint;

/**
 * Least-cost assignment of real numbers by shortest augmenting paths. Unlike {@link
 * LinearAssignment}, whose ties the paper's runs depend on, it is made for n in the thousands: it
 * keeps its prices between calls, and among equal paths takes one that ends at once.
 */
public final class RealAssignment {
  private static final int FREE = -1;

  private final int n;
  private final double[] price;
  private final int[] rowOfColumn;
  private final double[] pathLength;
  private final int[] reachedFrom;
  private final int[] columns;

  public RealAssignment(int n) {
    this.n = n;
    price = new double[n];
    rowOfColumn = new int[n];
    pathLength = new double[n];
    reachedFrom = new int[n];
    columns = new int[n];
  }

  /** The permutation with the least sum of cost[row][permutation[row]]. */
  public int[] minimise(double[][] cost) {
    int[] columnOfRow = new int[n];
    Arrays.fill(rowOfColumn, FREE);
    for (int row = 0; row < n; row++) {
      Checkpoint.before((long) n * n);
      int column = shortestPathToFreeColumn(cost, row);
      for (int from = FREE; from != row; ) {
        from = reachedFrom[column];
        rowOfColumn[column] = from;
        int released = columnOfRow[from];
        columnOfRow[from] = column;
        column = released;
      }
    }
    return columnOfRow;
  }

  /** Dijkstra's search on reduced costs; the columns from {@code open} on are settled. */
  private int shortestPathToFreeColumn(double[][] cost, int start) {
    Permutations.setIdentity(columns);
    Arrays.fill(pathLength, Double.POSITIVE_INFINITY);
    int row = start;
    double base = 0;
    for (int open = n; ; ) {
      double[] costs = cost[row];
      double least = Double.POSITIVE_INFINITY;
      int nearest = 0;
      for (int t = 0; t < open; t++) {
        int column = columns[t];
        double length = base + costs[column] + price[column];
        if (length < pathLength[column]) {
          pathLength[column] = length;
          reachedFrom[column] = row;
        }
        length = pathLength[column];
        if (length <= least && (length < least || rowOfColumn[column] == FREE)) {
          least = length;
          nearest = t;
        }
      }
      int column = columns[nearest];
      Permutations.swap(columns, nearest, --open);
      if (rowOfColumn[column] == FREE) {
        for (int t = open; t < n; t++) {
          price[columns[t]] += least - pathLength[columns[t]];
        }
        return column;
      }
      row = rowOfColumn[column];
      base = least - cost[row][column] - price[column];
    }
  }
}

package org.qaplab.permutation;

import java.util.Arrays;

/** Maximum-weight assignment by shortest augmenting paths (Jonker and Volgenant), O(n³). */
public final class LinearAssignment {
  private static final int FREE = -1;

  private final int n;
  private final int[] price;
  private final int[] rowOfColumn;
  private final int[] pathLength;
  private final int[] reachedFrom;
  private final int[] columns;

  public LinearAssignment(int n) {
    this.n = n;
    price = new int[n];
    rowOfColumn = new int[n];
    pathLength = new int[n];
    reachedFrom = new int[n];
    columns = new int[n];
  }

  /** Fills in the permutation that maximises the sum of gain[row][columnOfRow[row]]. */
  public void maximise(int[][] gain, int[] columnOfRow) {
    Arrays.fill(price, 0);
    Arrays.fill(rowOfColumn, FREE);
    for (int row = 0; row < n; row++) {
      int column = shortestPathToFreeColumn(gain, row);
      for (int from = FREE; from != row; ) {
        from = reachedFrom[column];
        rowOfColumn[column] = from;
        int released = columnOfRow[from];
        columnOfRow[from] = column;
        column = released;
      }
    }
  }

  /** Dijkstra's search on reduced costs; columns[0..settled) have their final path length. */
  private int shortestPathToFreeColumn(int[][] gain, int row) {
    for (int column = 0; column < n; column++) {
      columns[column] = column;
      pathLength[column] = price[column] - gain[row][column];
      reachedFrom[column] = row;
    }
    for (int settled = 0; ; settled++) {
      int nearest = settled;
      for (int t = settled + 1; t < n; t++) {
        if (pathLength[columns[t]] < pathLength[columns[nearest]]) {
          nearest = t;
        }
      }
      Permutations.swap(columns, settled, nearest);
      int column = columns[settled];
      int owner = rowOfColumn[column];
      if (owner == FREE) {
        for (int t = 0; t < settled; t++) {
          price[columns[t]] += pathLength[column] - pathLength[columns[t]];
        }
        return column;
      }
      int base = pathLength[column] - price[column] + gain[owner][column];
      for (int t = settled + 1; t < n; t++) {
        int other = columns[t];
        int length = base + price[other] - gain[owner][other];
        if (length < pathLength[other]) {
          pathLength[other] = length;
          reachedFrom[other] = owner;
        }
      }
    }
  }
}

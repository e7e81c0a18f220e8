package org.qaplab.algorithm.tour;

import java.util.function.IntToLongFunction;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.problem.TourObjective;

/** The distances as costs, and each city's nearest others. Making them takes O(n²). */
public final class Roads {
  private final TourObjective objective;
  private final int sign;
  private final int n;
  private final boolean symmetric;
  private final int[][] nearestFrom;
  private final int[][] nearestTo;

  /** A list has that many neighbours, or all n − 1 if those are fewer. */
  public Roads(TourObjective objective, int sign, int neighbours) {
    this.objective = objective;
    this.sign = sign;
    n = objective.size();
    nearestFrom = new int[n][];
    boolean same = true;
    for (int city = 0; city < n; city++) {
      int own = city;
      nearestFrom[city] = nearest(city, neighbours, other -> distance(own, other));
      for (int other = 0; same && other < city; other++) {
        same = distance(city, other) == distance(other, city);
      }
    }
    symmetric = same;
    nearestTo = symmetric ? nearestFrom : new int[n][];
    for (int city = 0; !symmetric && city < n; city++) {
      int own = city;
      nearestTo[city] = nearest(city, neighbours, other -> distance(other, own));
    }
  }

  public long distance(int from, int to) {
    return sign * objective.distance(from, to);
  }

  public boolean isSymmetric() {
    return symmetric;
  }

  public int[] nearestFrom(int city) {
    return nearestFrom[city];
  }

  public int[] nearestTo(int city) {
    return nearestTo[city];
  }

  /** The lower city comes first among equals. */
  private int[] nearest(int city, int neighbours, IntToLongFunction distanceOf) {
    int[] list = new int[Math.min(neighbours, n - 1)];
    Checkpoint.before((long) n * Math.max(10, list.length));
    long[] distances = new long[list.length];
    int count = 0;
    for (int other = 0; other < n && list.length > 0; other++) {
      if (other == city) {
        continue;
      }
      long distance = distanceOf.applyAsLong(other);
      if (count < list.length || distance < distances[count - 1]) {
        count = Math.min(count + 1, list.length);
        int rank = count - 1;
        for (; rank > 0 && distance < distances[rank - 1]; rank--) {
          list[rank] = list[rank - 1];
          distances[rank] = distances[rank - 1];
        }
        list[rank] = other;
        distances[rank] = distance;
      }
    }
    return list;
  }
}

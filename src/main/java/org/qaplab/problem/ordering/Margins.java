package org.qaplab.problem.ordering;

import org.qaplab.problem.Matrix;

/**
 * M[u][v] − M[v][u]: what is gained when u comes before v, and not after it. All that a change of
 * order does to the value is a sum of these. Never changed once made.
 */
final class Margins {
  private final long[][] rows;
  private final boolean sumsFitInts;

  Margins(Matrix gains) {
    int n = gains.size();
    rows = new long[n][n];
    double largestSum = 0;
    for (int u = 0; u < n; u++) {
      double sum = 0;
      for (int v = 0; v < n; v++) {
        rows[u][v] = gains.row(u)[v] - gains.row(v)[u];
        sum += Math.abs((double) rows[u][v]);
      }
      largestSum = Math.max(largestSum, sum);
    }
    sumsFitInts = largestSum <= Integer.MAX_VALUE;
  }

  int size() {
    return rows.length;
  }

  long[] of(int u) {
    return rows[u];
  }

  /** Whether every sum within one row or column does. */
  boolean sumsFitInts() {
    return sumsFitInts;
  }
}

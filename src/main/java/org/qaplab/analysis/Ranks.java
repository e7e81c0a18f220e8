package org.qaplab.analysis;

import java.util.Arrays;

/** Ranks from 1, the lowest value first. Equal values share the mean of their ranks. */
public final class Ranks {
  private Ranks() {}

  /** None of the values may be NaN. */
  public static double[] of(double[] values) {
    // Adding 0 turns -0.0 into 0.0, with which it must tie.
    double[] sorted = Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
    double[] rankAt = new double[sorted.length];
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && sorted[to] == sorted[from]) {
        to++;
      }
      Arrays.fill(rankAt, from, to, (from + 1 + to) / 2.0);
    }
    return Arrays.stream(values)
        .map(value -> rankAt[Arrays.binarySearch(sorted, value + 0.0)])
        .toArray();
  }
}

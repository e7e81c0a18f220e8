package org.qaplab.analysis;

import java.util.Arrays;
import org.hipparchus.stat.ranking.NaturalRanking;

/** Ranks from 1, the lowest value first. Equal values share the mean of their ranks. */
public final class Ranks {
  private Ranks() {}

  /** None of the values may be NaN. */
  public static double[] of(double[] values) {
    // Adding 0 turns -0.0 into 0.0, with which it must tie.
    return values.length == 0
        ? values
        : new NaturalRanking().rank(Arrays.stream(values).map(value -> value + 0.0).toArray());
  }
}

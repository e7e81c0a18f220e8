package org.qaplab.analysis;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Quantiles as R and NumPy compute them by default. */
public final class Quantiles {
  private Quantiles() {}

  /** NaN for no values. */
  public static double of(double[] values, double share) {
    if (share == 0) {
      return Arrays.stream(values).min().orElse(Double.NaN);
    }
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * share);
  }
}

package org.qaplab.analysis;

import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.qaplab.io.table.ScoreTable.Noise;

/** Welch's two-sided test of two means at 5 %, with its fractional degrees of freedom. */
final class Welch {
  private static final double QUANTILE = 0.975;
  private static final int MOST_DEGREES = 200;

  /** Student's critical values, from 1 degree of freedom. */
  private static final double[] CRITICAL =
      IntStream.rangeClosed(1, MOST_DEGREES)
          .mapToDouble(degrees -> new TDistribution(degrees).inverseCumulativeProbability(QUANTILE))
          .toArray();

  /** Below the critical value at any degrees of freedom. */
  private static final double LEAST_CRITICAL = 1.95;

  private Welch() {}

  /** Of means that differ, each of two or more runs. */
  static boolean tellsApart(double difference, Noise one, Noise other) {
    double error = Math.sqrt(square(one.standardError()) + square(other.standardError()));
    if (error == 0) {
      return true;
    }
    double t = Math.abs(difference) / error;
    double share = square(one.standardError() / error);
    double degrees =
        1 / (square(share) / (one.runs() - 1) + square(1 - share) / (other.runs() - 1));
    // A large table has millions of contests, and the whole degrees on either side settle most.
    int whole = (int) Math.max(1, Math.min(MOST_DEGREES, degrees));
    if (t > CRITICAL[whole - 1]) {
      return true;
    }
    return t > (whole < MOST_DEGREES ? CRITICAL[whole] : LEAST_CRITICAL)
        && new TDistribution(degrees).cumulativeProbability(t) > QUANTILE;
  }

  private static double square(double value) {
    return value * value;
  }
}

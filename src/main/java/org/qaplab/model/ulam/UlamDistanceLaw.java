package org.qaplab.model.ulam;

import java.math.BigInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;

/** The law of the distance from the centre under the Ulam Mallows model: P(d) ∝ N_d·e^(−θd). */
final class UlamDistanceLaw {
  private final int n;
  private final double[] logCounts;
  private final double[] weights;
  private final double[] cumulative;

  UlamDistanceLaw(int n) {
    this.n = n;
    logCounts = UlamCounts.of(n).stream().mapToDouble(UlamDistanceLaw::log).toArray();
    weights = new double[n];
    cumulative = new double[n];
    setTheta(0);
  }

  private static double log(BigInteger count) {
    int shift = Math.max(0, count.bitLength() - 62);
    return FastMath.log(count.shiftRight(shift).doubleValue()) + shift * FastMath.log(2);
  }

  double logCount(int d) {
    return logCounts[d];
  }

  void setTheta(double theta) {
    logNormaliser(theta);
    double sum = 0;
    for (int d = 0; d < n; d++) {
      sum += weights[d];
      cumulative[d] = sum;
    }
  }

  /** Also leaves P(d) in the weights. */
  double logNormaliser(double theta) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int d = 0; d < n; d++) {
      largest = Math.max(largest, logCounts[d] - theta * d);
    }
    double sum = 0;
    for (int d = 0; d < n; d++) {
      weights[d] = FastMath.exp(logCounts[d] - theta * d - largest);
      sum += weights[d];
    }
    for (int d = 0; d < n; d++) {
      weights[d] /= sum;
    }
    return largest + FastMath.log(sum);
  }

  double expectedDistance(double theta) {
    logNormaliser(theta);
    double mean = 0;
    for (int d = 1; d < n; d++) {
      mean += d * weights[d];
    }
    return mean;
  }

  int draw(UniformRandomProvider random) {
    return firstAbove(random.nextDouble() * cumulative[n - 1], 0);
  }

  /** The same, given that the distance is not 0. */
  int drawPositive(UniformRandomProvider random) {
    return firstAbove(cumulative[0] + random.nextDouble() * (cumulative[n - 1] - cumulative[0]), 1);
  }

  private int firstAbove(double u, int least) {
    int d = least;
    while (d < n - 1 && u >= cumulative[d]) {
      d++;
    }
    return d;
  }
}

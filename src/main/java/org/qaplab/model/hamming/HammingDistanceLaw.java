package org.qaplab.model.hamming;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The law of the distance K from the centre under the Hamming Mallows model: p(k) ∝ S(n,k)·e^(−θk),
 * where S(n,k) = n!·d(k)/(n−k)! and d(k) is the share of derangements among k! permutations.
 *
 * <p>Weights are built outward from the largest by their ratios, so no factorial is ever formed and
 * nothing overflows at any n.
 */
public final class HammingDistanceLaw {
  private static final double MAX_THETA = 40;
  private static final double NEGLIGIBLE = 1e-200;
  private static final int GUIDE_BITS = 8;

  private final int n;
  private final double[] derangementShare;
  private final double[] weights;
  private final long[] cumulative;
  private final int[] guide = new int[1 << GUIDE_BITS];
  private double theta;
  private double total;
  private double mean;
  private double variance;

  public HammingDistanceLaw(int n) {
    this.n = n;
    derangementShare = HammingSampler.derangementShares(n);
    weights = new double[n + 1];
    cumulative = new long[n + 1];
    setTheta(0);
  }

  public double theta() {
    return theta;
  }

  /** E[K], with k = 0 included. */
  public double expectedDistance() {
    return mean;
  }

  public double probability(int k) {
    return weights[k] / total;
  }

  public void setTheta(double newTheta) {
    weigh(newTheta);
    tabulate();
  }

  /** Finds the θ ≥ 0 with this E[K], by Newton's method from the last θ, kept in a bracket. */
  public void setExpectedDistance(double target) {
    if (target >= n - 1) {
      setTheta(0);
      return;
    }
    double low = 0;
    double high = MAX_THETA;
    while (Math.abs(mean - target) > 1e-10 * target && high - low > 1e-12) {
      if (mean > target) {
        low = theta;
      } else {
        high = theta;
      }
      double next = theta + (mean - target) / variance;
      weigh(next > low && next < high ? next : (low + high) / 2);
    }
    tabulate();
  }

  /** Draws a distance of at least 2: the centre itself is never sampled. */
  public int draw(UniformRandomProvider random) {
    return distanceOf(random.nextLong());
  }

  /** Whether these random bits give a distance of k or less. */
  boolean isAtMost(long bits, int k) {
    return bits >>> 1 <= cumulative[k];
  }

  int distanceOf(long bits) {
    long u = bits >>> 1;
    int k = guide[(int) (u >>> (63 - GUIDE_BITS))];
    while (u > cumulative[k]) {
      k++;
    }
    return k;
  }

  private void weigh(double newTheta) {
    theta = newTheta;
    double growth = StrictMath.exp(theta);
    double decay = 1 / growth;
    int mode = (int) Math.max(0, Math.min(n, n + 1 - growth));
    Arrays.fill(weights, 0);
    double weight = 1;
    for (int k = mode; k <= n && weight > NEGLIGIBLE; k++) {
      weights[k] = weight * derangementShare[k];
      weight *= decay * (n - k);
    }
    weight = 1;
    for (int k = mode - 1; k >= 0 && weight > NEGLIGIBLE; k--) {
      weight *= growth / (n - k);
      weights[k] = weight * derangementShare[k];
    }
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int k = 0; k <= n; k++) {
      sum += weights[k];
      first += weights[k] * k;
      second += weights[k] * k * k;
    }
    total = sum;
    mean = first / sum;
    variance = second / sum - mean * mean;
  }

  private void tabulate() {
    double away = 0;
    for (int k = 2; k <= n; k++) {
      away += weights[k];
    }
    double scale = 0x1p63 / away;
    double sum = 0;
    int cell = 0;
    for (int k = 2; k <= n; k++) {
      sum += weights[k];
      cumulative[k] = k == n ? Long.MAX_VALUE : (long) (sum * scale);
      for (int last = (int) (cumulative[k] >>> (63 - GUIDE_BITS)); cell <= last; cell++) {
        guide[cell] = k;
      }
    }
  }
}

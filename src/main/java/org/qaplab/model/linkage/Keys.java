package org.qaplab.model.linkage;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Makes random keys. A key is a whole number from 0 to {@link #ONE}, which stands for 1. */
public final class Keys {
  public static final int ONE = 1 << 30;

  private final int n;
  private final double[] sums;
  private final ContinuousSampler exponential;

  public Keys(int n, UniformRandomProvider random) {
    this.n = n;
    sums = new double[n];
    exponential = ZigguratSampler.Exponential.of(random);
  }

  /**
   * Gives the items uniform keys that rise in the given order. The gaps between sorted uniforms are
   * exponentials scaled to a sum of 1, so nothing needs sorting.
   */
  public void draw(int[] order, int[] keys) {
    double sum = 0;
    for (int place = 0; place < n; place++) {
      sum += exponential.sample();
      sums[place] = sum;
    }
    double scale = (ONE - n) / (sum + exponential.sample());
    for (int place = 0; place < n; place++) {
      // Adding the place keeps neighbours apart that would round to one key.
      keys[order[place]] = (int) (sums[place] * scale) + place;
    }
  }

  /**
   * Maps the subset's keys linearly onto one of n equal intervals, into the result. A lone key goes
   * to the interval's start.
   */
  public static void squeeze(int[] subset, int[] keys, int interval, int[] result) {
    int least = ONE;
    int most = 0;
    for (int item : subset) {
      least = Math.min(least, keys[item]);
      most = Math.max(most, keys[item]);
    }
    int width = ONE / keys.length;
    long range = Math.max(1, most - least);
    for (int item : subset) {
      result[item] = interval * width + (int) ((long) (keys[item] - least) * width / range);
    }
  }
}

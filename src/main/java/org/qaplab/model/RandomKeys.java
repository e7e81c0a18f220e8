package org.qaplab.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.qaplab.permutation.Permutations;

/** RK-EDA's model: a normal key per item, and the ordering of the items by key. */
public final class RandomKeys implements Sampler {
  private static final int BUCKETS_PER_ITEM = 4;

  private final int n;
  private final double[] means;
  private final double[] keys;
  private final int[] buckets;
  private final int[] bucketStarts;
  private double deviation;
  private @Nullable UniformRandomProvider source;
  private @Nullable ContinuousSampler normal;

  public RandomKeys(int n) {
    this.n = n;
    means = new double[n];
    keys = new double[n];
    buckets = new int[n];
    bucketStarts = new int[BUCKETS_PER_ITEM * n + 1];
  }

  /** An item's mean key is its mean position in the orderings, scaled to [0, 1]. */
  public void fit(List<int[]> orderings, double standardDeviation) {
    deviation = standardDeviation;
    Arrays.fill(means, 0);
    for (int[] ordering : orderings) {
      for (int k = 0; k < n; k++) {
        means[ordering[k]] += k;
      }
    }
    for (int item = 0; item < n; item++) {
      means[item] /= (n - 1.0) * orderings.size();
    }
  }

  public double mean(int item) {
    return means[item];
  }

  /** A counting sort on coarse keys leaves the insertion sort next to nothing: O(n) on average. */
  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    if (normal == null || !random.equals(source)) {
      source = random;
      normal = ZigguratSampler.NormalizedGaussian.of(random);
    }
    int last = bucketStarts.length - 2;
    double margin = 2 * deviation;
    double scale = last / (1 + 2 * margin);
    Arrays.fill(bucketStarts, 0);
    for (int item = 0; item < n; item++) {
      keys[item] = means[item] + deviation * normal.sample();
      buckets[item] = Math.max(0, Math.min(last, (int) ((keys[item] + margin) * scale)));
      bucketStarts[buckets[item] + 1]++;
    }
    for (int bucket = 0, sum = 0; bucket <= last; bucket++) {
      sum += bucketStarts[bucket];
      bucketStarts[bucket] = sum;
    }
    for (int item = 0; item < n; item++) {
      result[bucketStarts[buckets[item]]++] = item;
    }
    for (int i = 1; i < n; i++) {
      for (int j = i; j > 0 && keys[result[j]] < keys[result[j - 1]]; j--) {
        Permutations.swap(result, j, j - 1);
      }
    }
  }
}

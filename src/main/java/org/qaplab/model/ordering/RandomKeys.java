package org.qaplab.model.ordering;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qaplab.model.Sampler;
import org.qaplab.permutation.Permutations;

/** RK-EDA's model: a normal key per item, and the ordering of the items by key. */
public final class RandomKeys implements Sampler {
  private final int n;
  private final double[] means;
  private final int[] items;
  private final KeySort sorter;
  private double deviation;

  public RandomKeys(int n) {
    this.n = n;
    means = new double[n];
    items = Permutations.identity(n);
    sorter = new KeySort(n);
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

  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double margin = 2 * deviation;
    double scale = 1 / (1 + 2 * margin);
    for (int item = 0; item < n; item++) {
      double key = means[item] + deviation * normal.sample();
      sorter.setKey(item, key, (key + margin) * scale);
    }
    sorter.sort(items, result);
  }
}

package org.qaplab.model.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.model.Sampler;
import org.qaplab.permutation.Permutations;

/** The Plackett-Luce model of orderings: each next item is drawn by weight from those left. */
public final class PlackettLuce implements Sampler {
  /** The limit on the steps of a fit in the published program. */
  public static final int FULL_FIT = 10_000;

  private static final double TOLERANCE = 1e-9;
  private static final double SMALLEST_WEIGHT = 1e-300;

  private final int n;
  private final int mostSteps;
  private final double[] weights;
  private final double[] exposure;
  private final double[] inverseTails;
  private final int[] heaviestFirst;
  private final double[] meanWaits;
  private final KeySort sorter;

  public PlackettLuce(int n) {
    this(n, FULL_FIT);
  }

  public PlackettLuce(int n, int mostSteps) {
    this.n = n;
    this.mostSteps = mostSteps;
    weights = new double[n];
    exposure = new double[n];
    inverseTails = new double[n];
    heaviestFirst = Permutations.identity(n);
    meanWaits = new double[n];
    sorter = new KeySort(n);
    Arrays.fill(weights, 1);
    normalise();
  }

  public double weight(int item) {
    return weights[item];
  }

  /** Maximum likelihood by the MM algorithm of Hunter (2004), started from equal weights. */
  public void fit(List<int[]> orderings) {
    // Copies stand side by side in a sorted population, and are counted once with their number.
    List<int[]> distinct = new ArrayList<>();
    double[] copies = new double[orderings.size()];
    double[] wins = new double[n];
    Arrays.fill(wins, orderings.size());
    for (int[] ordering : orderings) {
      if (distinct.isEmpty() || !Arrays.equals(ordering, distinct.get(distinct.size() - 1))) {
        distinct.add(ordering);
      }
      copies[distinct.size() - 1]++;
      wins[ordering[n - 1]]--;
    }
    Arrays.fill(weights, 1);
    double change = Double.POSITIVE_INFINITY;
    for (int step = 0; step < mostSteps && change > TOLERANCE * TOLERANCE; step++) {
      Checkpoint.before((long) distinct.size() * n);
      Arrays.fill(exposure, 0);
      for (int s = 0; s < distinct.size(); s++) {
        expose(distinct.get(s), copies[s]);
      }
      change = 0;
      for (int i = 0; i < n; i++) {
        double updated = Math.max(SMALLEST_WEIGHT, wins[i] / exposure[i]);
        change += (updated - weights[i]) * (updated - weights[i]);
        weights[i] = updated;
      }
    }
    normalise();
  }

  /** Adds to each item the sum of 1 / (weight left) over the draws it took part in. */
  private void expose(int[] ordering, double copies) {
    double tail = weights[ordering[n - 1]];
    for (int k = n - 2; k >= 0; k--) {
      tail += weights[ordering[k]];
      inverseTails[k] = copies / tail;
    }
    double sum = 0;
    for (int k = 0; k < n; k++) {
      sum += inverseTails[k];
      exposure[ordering[k]] += sum;
    }
  }

  private void normalise() {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int i = 0; i < n; i++) {
      weights[i] = Math.max(SMALLEST_WEIGHT, weights[i] / sum);
      meanWaits[i] = 1 / (n * weights[i]);
    }
    KeySort.insertionSort(heaviestFirst, meanWaits);
  }

  public double logProbability(int[] ordering) {
    double tail = 0;
    double sum = 0;
    for (int k = n - 1; k >= 0; k--) {
      tail += weights[ordering[k]];
      sum += StrictMath.log(weights[ordering[k]] / tail);
    }
    return sum;
  }

  /** Items that wait exponential times, at rates equal to their weights, arrive in this order. */
  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    for (int item = 0; item < n; item++) {
      double wait = meanWaits[item] * exponential.sample();
      sorter.setKey(item, wait, wait / (1 + wait));
    }
    sorter.sort(heaviestFirst, result);
  }
}

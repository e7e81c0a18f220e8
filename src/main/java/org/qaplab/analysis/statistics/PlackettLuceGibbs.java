package org.qaplab.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The Gibbs sampler of Caron and Doucet (2012) for Plackett-Luce weights. Independent Gamma(1, 1)
 * priors give the uniform Dirichlet prior once the weights are normalised.
 */
final class PlackettLuceGibbs {
  private static final int SWEEPS_PER_DRAW = 4;

  private final int[][] rankings;
  private final ContinuousSampler exponential;
  private final ContinuousSampler[] gammaOfWins;
  private final ContinuousSampler gammaOfTotal;
  private final double[] weights;
  private final double[] exposure;
  private final double[] tails;

  PlackettLuceGibbs(int[][] rankings, int algorithms, UniformRandomProvider random) {
    this.rankings = rankings;
    int[] wins = new int[algorithms];
    for (int[] ranking : rankings) {
      for (int place = 0; place < ranking.length - 1; place++) {
        wins[ranking[place]]++;
      }
    }
    exponential = ZigguratSampler.Exponential.of(random);
    gammaOfWins = new ContinuousSampler[algorithms];
    Arrays.setAll(
        gammaOfWins, k -> AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 + wins[k], 1));
    gammaOfTotal = AhrensDieterMarsagliaTsangGammaSampler.of(random, algorithms, 1);
    weights = new double[algorithms];
    Arrays.setAll(weights, k -> exponential.sample());
    exposure = new double[algorithms];
    tails = new double[algorithms];
  }

  /** Normalised weights by algorithm and draw, after a burn-in of half as many draws. */
  double[][] sample(int draws) {
    double[][] samples = new double[weights.length][draws];
    for (int draw = -draws / 2; draw < draws; draw++) {
      double total = 0;
      for (int sweep = 0; sweep < SWEEPS_PER_DRAW; sweep++) {
        total = sweep();
      }
      for (int k = 0; draw >= 0 && k < weights.length; k++) {
        samples[k][draw] = weights[k] / total;
      }
    }
    return samples;
  }

  /** Returns the sum of the new weights. */
  private double sweep() {
    Arrays.fill(exposure, 1);
    for (int[] ranking : rankings) {
      double tail = 0;
      for (int place = ranking.length - 1; place >= 0; place--) {
        tail += weights[ranking[place]];
        tails[place] = tail;
      }
      double waited = 0;
      for (int place = 0; place < ranking.length - 1; place++) {
        waited += exponential.sample() / tails[place];
        exposure[ranking[place]] += waited;
      }
      exposure[ranking[ranking.length - 1]] += waited;
    }
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = Math.max(1e-280, gammaOfWins[k].sample() / exposure[k]);
      sum += weights[k];
    }
    // The data say nothing about the total, and drawing it from its prior helps the chain mix.
    double total = gammaOfTotal.sample();
    for (int k = 0; k < weights.length; k++) {
      weights[k] *= total / sum;
    }
    return total;
  }
}

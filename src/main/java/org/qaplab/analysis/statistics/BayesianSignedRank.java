package org.qaplab.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Draws;

/**
 * The Bayesian signed-rank test of Benavoli, Corani, Demšar and Zaffalon (2017). The differences,
 * and a pseudo-observation of 0, get Dirichlet weights. Each ordered pair adds the product of its
 * weights to the region in which its mean lies: below the rope, within it or above it. The result
 * is how often each region has the largest sum.
 *
 * <p>The weights are exchangeable, so one set of draws serves every pair of algorithms.
 */
final class BayesianSignedRank {
  /** With more differences, the sums are drawn from their normal limit, at no cost per weight. */
  static final int MOST_WEIGHTS = 200;

  private static final double PRIOR_WEIGHT = 0.5;

  /** The chances that the differences are mostly below, within and above the rope. */
  record Chances(double below, double within, double above) {}

  private final double rope;
  private final int draws;
  private final double[] prior;
  private final double[][] weights;

  /** By count and draw: the sum of the first so many weights. */
  private final double[][] sums;

  private final double[][] normals;

  BayesianSignedRank(double rope, int mostDifferences, int draws) {
    this.rope = rope;
    this.draws = draws;
    UniformRandomProvider random = Draws.generator(Hashes.seed("signed ranks"));
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    normals = new double[][] {normal.samples(draws).toArray(), normal.samples(draws).toArray()};
    // Half a squared normal is Gamma(1/2), the pseudo-observation's weight.
    prior = normal.samples(draws).map(z -> z * z / 2).toArray();
    weights = new double[Math.min(mostDifferences, MOST_WEIGHTS)][];
    sums = new double[weights.length + 1][draws];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = exponential.samples(draws).toArray();
      for (int draw = 0; draw < draws; draw++) {
        sums[i + 1][draw] = sums[i][draw] + weights[i][draw];
      }
    }
  }

  /** Of differences in ascending order. */
  Chances of(double[] sorted) {
    Partners partners = new Partners(sorted, rope);
    return sorted.length <= MOST_WEIGHTS ? byWeights(partners) : byNormalLimit(partners);
  }

  /**
   * For each difference, and last for the pseudo-observation: with how many of the lowest
   * differences its mean is below the rope, and with how many of the highest above it.
   */
  static final class Partners {
    final int n;
    final int[] below;
    final int[] above;

    Partners(double[] sorted, double rope) {
      n = sorted.length;
      // A mean on the rope's edge is within it, whatever the rounding of the sum.
      double edge = 2 * rope * (1 + 1e-9);
      below = new int[n + 1];
      above = new int[n + 1];
      int low = n;
      int high = 0;
      for (int i = 0; i < n; i++) {
        while (low > 0 && sorted[i] + sorted[low - 1] >= -edge) {
          low--;
        }
        while (high < n && sorted[i] + sorted[n - 1 - high] > edge) {
          high++;
        }
        below[i] = low;
        above[i] = high;
        below[n] += sorted[i] < -edge ? 1 : 0;
        above[n] += sorted[i] > edge ? 1 : 0;
      }
    }
  }

  Chances byWeights(Partners partners) {
    int n = partners.n;
    double[] all = sums[n];
    double[] below = new double[draws];
    double[] above = new double[draws];
    for (int i = 0; i <= n; i++) {
      double[] weight = i < n ? weights[i] : prior;
      // The pseudo-observation is in none of the sums, so it counts its pairs in both orders.
      double orders = i < n ? 1 : 2;
      double[] lowest = sums[partners.below[i]];
      double[] notHighest = sums[n - partners.above[i]];
      // Without partners a sum gains nothing, which is half the work for a clear lead.
      for (int draw = partners.below[i] > 0 ? 0 : draws; draw < draws; draw++) {
        below[draw] += orders * weight[draw] * lowest[draw];
      }
      for (int draw = partners.above[i] > 0 ? 0 : draws; draw < draws; draw++) {
        above[draw] += orders * weight[draw] * (all[draw] - notHighest[draw]);
      }
    }
    for (int draw = 0; draw < draws; draw++) {
      double total = (all[draw] + prior[draw]) * (all[draw] + prior[draw]);
      below[draw] /= total;
      above[draw] /= total;
    }
    return largest(below, above);
  }

  /** The sums have their exact means, and the covariance of their linear parts. */
  Chances byNormalLimit(Partners partners) {
    int n = partners.n;
    double total = n + PRIOR_WEIGHT;
    double[] low = new double[n + 1];
    double[] high = new double[n + 1];
    double lowWithItself = 0;
    double highWithItself = 0;
    for (int i = 0; i <= n; i++) {
      low[i] = (partners.below[i] + (i < partners.below[n] ? PRIOR_WEIGHT : 0)) / total;
      boolean isHigh = i < n && i >= n - partners.above[n];
      high[i] = (partners.above[i] + (isHigh ? PRIOR_WEIGHT : 0)) / total;
      lowWithItself += i < partners.below[i] ? 1 : 0;
      highWithItself += i < n && i >= n - partners.above[i] ? 1 : 0;
    }
    double lowMean = (total * weightedMean(low) + lowWithItself / total) / (total + 1);
    double highMean = (total * weightedMean(high) + highWithItself / total) / (total + 1);
    double lowSpread = Math.sqrt(Math.max(0, covariance(low, low)));
    double shared = lowSpread == 0 ? 0 : covariance(low, high) / lowSpread;
    double own = Math.sqrt(Math.max(0, covariance(high, high) - shared * shared));
    double[] below = new double[draws];
    double[] above = new double[draws];
    for (int draw = 0; draw < draws; draw++) {
      below[draw] = lowMean + lowSpread * normals[0][draw];
      above[draw] = highMean + shared * normals[0][draw] + own * normals[1][draw];
    }
    return largest(below, above);
  }

  /** The last value is the pseudo-observation's. */
  private static double weightedMean(double[] values) {
    int n = values.length - 1;
    return (Arrays.stream(values, 0, n).sum() + PRIOR_WEIGHT * values[n]) / (n + PRIOR_WEIGHT);
  }

  /** Of twice the means of two sets of values under the Dirichlet weights. */
  private static double covariance(double[] x, double[] y) {
    double[] products = new double[x.length];
    Arrays.setAll(products, i -> x[i] * y[i]);
    return 4
        * (weightedMean(products) - weightedMean(x) * weightedMean(y))
        / (x.length + PRIOR_WEIGHT);
  }

  private Chances largest(double[] below, double[] above) {
    double belowWins = 0;
    double aboveWins = 0;
    for (int draw = 0; draw < draws; draw++) {
      double within = 1 - below[draw] - above[draw];
      belowWins += below[draw] > Math.max(within, above[draw]) ? 1 : 0;
      aboveWins += above[draw] > Math.max(within, below[draw]) ? 1 : 0;
    }
    return new Chances(
        belowWins / draws, (draws - belowWins - aboveWins) / draws, aboveWins / draws);
  }
}

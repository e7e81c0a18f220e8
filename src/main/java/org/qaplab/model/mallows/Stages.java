package org.qaplab.model.mallows;

import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

/**
 * A distance that is a sum of n − 1 terms S_j, independent under the Mallows model (Fligner and
 * Verducci, 1986). Stage j counts from 0; {@code choices} = n − j is the number of items left.
 *
 * <p>FastMath is pure Java, so runs are the same on every JVM.
 */
public enum Stages {
  /** S_j is the number of smaller values to the right of position j. */
  KENDALL(Distance.KENDALL) {
    @Override
    public int terms(DistanceMeter meter, int[] permutation, int[] centre, int[] result) {
      return meter.kendallTerms(permutation, centre, result);
    }

    @Override
    double normaliser(int choices, double theta) {
      return theta < TINY
          ? choices
          : (1 - FastMath.exp(-choices * theta)) / (1 - FastMath.exp(-theta));
    }

    @Override
    double mean(int choices, double theta) {
      return theta < TINY
          ? (choices - 1) / 2.0
          : 1 / (FastMath.exp(theta) - 1) - choices / (FastMath.exp(choices * theta) - 1);
    }

    @Override
    double estimate(int choices, double observed, ThetaEstimator estimator) {
      return estimator.solve(theta -> mean(choices, theta), observed);
    }

    @Override
    void displace(int[] pi, int j, double decay, double normaliser, UniformRandomProvider random) {
      double u = random.nextDouble() * (normaliser - 1);
      int carried = pi[j];
      double weight = 1;
      int at = j;
      do {
        int next = pi[++at];
        pi[at] = carried;
        carried = next;
        weight *= decay;
        u -= weight;
      } while (u >= 0 && at < pi.length - 1);
      pi[j] = carried;
    }
  },

  /** S_j is 0 if j is the largest element of its cycle, else 1. */
  CAYLEY(Distance.CAYLEY) {
    @Override
    public int terms(DistanceMeter meter, int[] permutation, int[] centre, int[] result) {
      return meter.cayleyTerms(permutation, centre, result);
    }

    @Override
    double normaliser(int choices, double theta) {
      return 1 + (choices - 1) * FastMath.exp(-theta);
    }

    @Override
    double mean(int choices, double theta) {
      return (choices - 1) / (choices - 1 + FastMath.exp(theta));
    }

    @Override
    double estimate(int choices, double observed, ThetaEstimator estimator) {
      return estimator.clamp(FastMath.log((choices - 1) * Math.max(0, 1 - observed) / observed));
    }

    @Override
    void displace(int[] pi, int j, double decay, double normaliser, UniformRandomProvider random) {
      Permutations.swap(pi, j, j + 1 + Draws.below(pi.length - j - 1, random));
    }
  };

  private static final double TINY = 1e-6;

  private final Distance distance;

  Stages(Distance distance) {
    this.distance = distance;
  }

  public Distance distance() {
    return distance;
  }

  /** Fills in every S_j of permutation∘centre⁻¹ and returns their sum, the distance. */
  public abstract int terms(DistanceMeter meter, int[] permutation, int[] centre, int[] result);

  /** ψ_j = 1 / P(S_j = 0). */
  abstract double normaliser(int choices, double theta);

  /** E[S_j]. */
  abstract double mean(int choices, double theta);

  /** θ_j from the observed mean of S_j. */
  abstract double estimate(int choices, double observed, ThetaEstimator estimator);

  /** Draws S_j given that it is not 0, and applies it to π. The decay is e^(−θ_j). */
  abstract void displace(
      int[] pi, int j, double decay, double normaliser, UniformRandomProvider random);

  /** ln ψ of the model with one θ. */
  public double logNormaliser(int n, double theta) {
    double sum = 0;
    for (int choices = 2; choices <= n; choices++) {
      sum += FastMath.log(normaliser(choices, theta));
    }
    return sum;
  }

  /** E[d] of the model with one θ. */
  public double expectedDistance(int n, double theta) {
    double sum = 0;
    for (int choices = 2; choices <= n; choices++) {
      sum += mean(choices, theta);
    }
    return sum;
  }
}

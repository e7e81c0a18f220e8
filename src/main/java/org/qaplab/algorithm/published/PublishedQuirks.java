package org.qaplab.algorithm.published;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.network.BayesianNetwork;
import org.qaplab.model.network.NetworkStructure;
import org.qaplab.permutation.Distance;

/** What {@code as-published} turns on. docs/algorithms.md gives the evidence for each. */
final class PublishedQuirks extends Quirks {
  private static final double[] KENDALL_LOW = {2.6, 3.3, 3.7, 4.1, 4.3, 4.5, 4.6, 4.7, 4.9, 5.0};
  private static final double[] KENDALL_HIGH = {4.4, 5.2, 5.5, 5.8, 6.1, 6.2, 6.3, 6.4, 6.6, 6.7};
  private static final double[] CAYLEY_LOW = {4.1, 5.5, 6.4, 7.0, 7.6, 8.2, 8.5, 8.6, 8.7, 8.8};
  private static final double[] CAYLEY_HIGH = {
    6.1, 7.5, 8.4, 8.9, 9.4, 9.8, 10.1, 10.3, 10.6, 10.8
  };
  private static final ThetaRange NOT_IN_TABLE = new ThetaRange(3, 14);
  private static final ThetaRange ULAM = new ThetaRange(0, 10);
  private static final double SOLVER_LOWER_END = 0.0001;

  /** Free swaps. At n = 2 every sample is a swap, and the run would never end. */
  @Override
  public int smallestChargedDistance(int n) {
    return Math.min(3, n);
  }

  /** Tabulated bounds: a row for n = 10, 20, …, 100, and one fallback for all other sizes. */
  @Override
  public ThetaRange thetaBounds(MallowsModel model, int n) {
    return switch (model.distance()) {
      case KENDALL -> tabulated(KENDALL_LOW, KENDALL_HIGH, n);
      case CAYLEY -> tabulated(CAYLEY_LOW, CAYLEY_HIGH, n);
      default -> ULAM;
    };
  }

  private static ThetaRange tabulated(double[] low, double[] high, int n) {
    return n % 10 == 0 && n <= 100
        ? new ThetaRange(low[n / 10 - 1], high[n / 10 - 1])
        : NOT_IN_TABLE;
  }

  /** Borrowed ceiling: the Kendall mixture too reads the Cayley row. */
  @Override
  public double mixtureCeiling(MallowsModel component, int n) {
    return tabulated(CAYLEY_LOW, CAYLEY_HIGH, n).ceiling();
  }

  /** Solver overshoot: data more spread out than uniform get the highest θ, not the lowest. */
  @Override
  public ThetaEstimator estimator(ThetaRange range) {
    return new ThetaEstimator() {
      @Override
      public double solve(DoubleUnaryOperator mean, double observed) {
        return observed > 0 && observed > mean.applyAsDouble(SOLVER_LOWER_END)
            ? range.ceiling()
            : range.solve(mean, observed);
      }

      @Override
      public double clamp(double theta) {
        return range.clamp(theta);
      }
    };
  }

  /** Discarded duplicates, in the Cayley MM. */
  @Override
  public ChildIntake mallowsIntake(
      Generations generations, Distance distance, boolean generalized) {
    return distance == Distance.CAYLEY && !generalized
        ? new SharedSlotIntake(generations, true)
        : generations.intake();
  }

  /** Shared slots; under the Cayley distance, discarded duplicates too. */
  @Override
  public ChildIntake kernelIntake(Generations generations, Distance distance) {
    return new SharedSlotIntake(generations, distance == Distance.CAYLEY);
  }

  /** Shared slots. */
  @Override
  public ChildIntake mixtureIntake(Generations generations) {
    return new SharedSlotIntake(generations, false);
  }

  /** Rounded shares: nearly equal ones, rounded down, and all the rest for the best kernel. */
  @Override
  public void shareChildren(
      int children, Population population, int[] shares, UniformRandomProvider random) {
    IntToDoubleFunction weight =
        rank -> Math.max(1, (double) Integer.MAX_VALUE + (double) population.get(rank).cost());
    double total = 0;
    for (int rank = 0; rank < shares.length; rank++) {
      total += weight.applyAsDouble(rank);
    }
    shares[0] = children;
    for (int rank = 1; rank < shares.length; rank++) {
      shares[rank] = (int) (children * weight.applyAsDouble(rank) / total);
      shares[0] -= shares[rank];
    }
  }

  /** Reversed chain: the next variable is the one that says least about the last. */
  @Override
  public NetworkStructure.LinkCost mimicLinkCost() {
    return (data, last, candidate) -> -data.conditionalEntropy(last, candidate);
  }

  @Override
  public BayesianNetwork.Smoothing mimicSmoothing() {
    return BayesianNetwork.Smoothing.ONE_PER_TABLE;
  }
}

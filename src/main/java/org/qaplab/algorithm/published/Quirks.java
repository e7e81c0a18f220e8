package org.qaplab.algorithm.published;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.network.BayesianNetwork;
import org.qaplab.model.network.NetworkStructure;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;

/**
 * Every point at which the programs behind the published numbers depart from the textbook
 * algorithms. This class gives the textbook answer to each; {@link PublishedQuirks} overrides them.
 */
public class Quirks {
  public static Quirks of(Settings settings) {
    return settings.isOn(Parameter.AS_PUBLISHED) ? new PublishedQuirks() : new Quirks();
  }

  /** Hamming samples nearer to their kernel than this are evaluated but not charged. */
  public int smallestChargedDistance(int n) {
    return 2;
  }

  /** The θ at which the centre has probability 0.5, and the one at which it has 0.9. */
  public ThetaRange thetaBounds(MallowsModel model, int n) {
    return new ThetaRange(
        ThetaRange.thetaForCentre(model::logNormaliser, 0.5),
        ThetaRange.thetaForCentre(model::logNormaliser, 0.9));
  }

  public double mixtureCeiling(MallowsModel component, int n) {
    return thetaBounds(component, n).ceiling();
  }

  public ThetaEstimator estimator(ThetaRange range) {
    return range;
  }

  /** How the children of a single Mallows model reach the population. */
  public ChildIntake mallowsIntake(
      Generations generations, Distance distance, boolean generalized) {
    return generations.intake();
  }

  public ChildIntake kernelIntake(Generations generations, Distance distance) {
    return generations.intake();
  }

  public ChildIntake mixtureIntake(Generations generations) {
    return generations.intake();
  }

  /** Shares the children out among the kernels: each child picks a uniform one. */
  public void shareChildren(
      int children, Population population, int[] shares, UniformRandomProvider random) {
    Arrays.fill(shares, 0);
    for (int child = 0; child < children; child++) {
      shares[Draws.below(shares.length, random)]++;
    }
  }

  public NetworkStructure.LinkCost mimicLinkCost() {
    return NetworkStructure.CONDITIONAL_ENTROPY;
  }

  public BayesianNetwork.Smoothing mimicSmoothing() {
    return BayesianNetwork.Smoothing.ONE_PER_CELL;
  }
}

package org.qaplab.model;

import org.qaplab.permutation.Distance;

/** A model around one central permutation, whose spread can be fitted to a set. */
public interface MallowsModel extends Sampler {
  Distance distance();

  /** ln ψ when there is one θ. */
  double logNormaliser(double theta);

  /** Takes the set median as the centre, estimates the spread, and returns the median's index. */
  int fit(DistanceTable selected, ThetaEstimator estimator);

  double logProbability(int[] permutation);
}

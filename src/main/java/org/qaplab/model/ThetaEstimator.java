package org.qaplab.model;

import java.util.function.DoubleUnaryOperator;

/** Turns an observed mean into θ. The maximum-likelihood θ makes the model's mean equal to it. */
public interface ThetaEstimator {
  /** The θ at which a mean that decreases with θ equals the observed one. */
  double solve(DoubleUnaryOperator decreasing, double observed);

  /** Bounds an estimate that has a closed form. */
  double clamp(double theta);
}

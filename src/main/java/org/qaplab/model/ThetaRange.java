package org.qaplab.model;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The interval to which an estimate of θ is clamped. */
public record ThetaRange(double floor, double ceiling) implements ThetaEstimator {
  private static final double SEARCH_LIMIT = 50;

  /** The θ at which the centre has this probability, given ln ψ as a function of θ. */
  public static double thetaForCentre(DoubleUnaryOperator logNormaliser, double probability) {
    return new ThetaRange(0, SEARCH_LIMIT).solve(logNormaliser, -StrictMath.log(probability));
  }

  @Override
  public double solve(DoubleUnaryOperator decreasing, double observed) {
    if (observed <= 0 || observed <= decreasing.applyAsDouble(ceiling)) {
      return ceiling;
    }
    if (observed >= decreasing.applyAsDouble(floor)) {
      return floor;
    }
    return new BrentSolver(1e-7)
        .solve(1000, theta -> decreasing.applyAsDouble(theta) - observed, floor, ceiling);
  }

  @Override
  public double clamp(double theta) {
    return Math.max(floor, Math.min(ceiling, theta));
  }
}

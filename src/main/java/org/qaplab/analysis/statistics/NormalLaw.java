package org.qaplab.analysis.statistics;

import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;

/** What the rank tests need of the standard normal law. */
final class NormalLaw {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final double STEP = 0.125;
  private static final int STEPS_EACH_WAY = 64;

  private NormalLaw() {}

  static double twoSidedP(double z) {
    return Erf.erfc(Math.abs(z) / Math.sqrt(2));
  }

  /** The studentised range with infinite degrees of freedom, at any count that a table may have. */
  static double rangeQuantile(int count, double share) {
    return new BrentSolver(1e-8).solve(100, range -> rangeBelow(count, range) - share, 0, 16);
  }

  /** The chance that one of the values is the largest, at z, and the others are within range. */
  private static double rangeBelow(int count, double range) {
    double sum = 0;
    for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
      double z = step * STEP;
      sum += NORMAL.density(z) * FastMath.pow(NORMAL.probability(z - range, z), count - 1);
    }
    return count * sum * STEP;
  }
}

package org.qaplab.problem;

import org.qaplab.problem.kernel.LaneKernel;

/** The packed copy that a {@link Solution} keeps for its evaluator. */
public final class Lanes {
  private Lanes() {}

  /** The permutation or its inverse, padded with zeros. It holds until the next call. */
  public static short[] of(Solution solution, boolean inverse) {
    return solution.lanes(inverse);
  }

  public static int padded(int n) {
    return (n + LaneKernel.MOST_LANES - 1) / LaneKernel.MOST_LANES * LaneKernel.MOST_LANES;
  }
}

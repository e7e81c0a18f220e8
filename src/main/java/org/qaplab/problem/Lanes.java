package org.qaplab.problem;

/** The packed copy that a {@link Solution} keeps for its evaluator. */
public final class Lanes {
  private Lanes() {}

  /** The permutation or its inverse, padded with zeros. One evaluator always asks the same way. */
  public static short[] of(Solution solution, int length, boolean inverse) {
    return solution.lanes(length, inverse);
  }
}

package org.qaplab.algorithm.builtin;

import org.qaplab.algorithm.Algorithm;

/** An algorithm that qaplab supplies. */
public interface BuiltInAlgorithm extends Algorithm {
  /**
   * Whether a plug-in of the same name is refused. A new algorithm must not reserve its name: a
   * user's jar may have taken it first, and must keep working.
   */
  default boolean reservesName() {
    return false;
  }

  /** Only the paper's algorithms can have quirks, and those that do say so. */
  @Override
  default boolean hasOneForm() {
    return true;
  }

  @Override
  default double nanosPerEvaluation(int n) {
    return Paces.nanosPerEvaluation(name(), n)
        .orElseGet(() -> Algorithm.super.nanosPerEvaluation(n));
  }
}

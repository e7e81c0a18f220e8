package org.qaplab.algorithm;

import java.util.function.Supplier;

/** Follows a run from outside. The run waits for each call, so it should be quick. */
@FunctionalInterface
public interface RunWatcher {
  RunWatcher NONE = (step, seconds, permutation) -> {};

  /**
   * Told of each new best cost.
   *
   * @param permutation gives a copy of the best permutation so far, on any thread and at any time
   */
  void improved(Outcome.Improvement step, double seconds, Supplier<int[]> permutation);

  /** Told what an algorithm such as {@code auto} has chosen to do. */
  default void announced(String choice) {}

  /** Asked after each improvement and every few evaluations, on any thread. True ends the run. */
  default boolean wantsStop() {
    return false;
  }
}

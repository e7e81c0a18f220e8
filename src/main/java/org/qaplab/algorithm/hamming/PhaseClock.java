package org.qaplab.algorithm.hamming;

/** Told when a generation passes from one phase to the next. */
@FunctionalInterface
public interface PhaseClock {
  PhaseClock NONE = phase -> {};

  void enter(Phase phase);
}

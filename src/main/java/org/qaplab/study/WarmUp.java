package org.qaplab.study;

import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.InstrumentedKmm;
import org.qaplab.algorithm.PhaseClock;
import org.qaplab.problem.Evaluator;
import org.qaplab.problem.Instance;

/** Lets the JIT compile a run's code before it is timed. */
final class WarmUp {
  private static final int FIRST_RUNS = 6;
  private static final double SECONDS = 0.25;

  private WarmUp() {}

  static void run(Instance instance, Evaluator evaluator, boolean isFirst, PhaseClock clock) {
    for (int run = 0; run < (isFirst ? FIRST_RUNS : 1); run++) {
      InstrumentedKmm.run(instance, evaluator, Budget.ofSeconds(SECONDS), run, clock);
    }
  }
}

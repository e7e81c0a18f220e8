package org.qaplab.study;

import java.util.HashSet;
import java.util.Set;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.InstrumentedKmm;
import org.qaplab.algorithm.PhaseClock;
import org.qaplab.problem.Evaluator;
import org.qaplab.problem.Instance;

/** Lets the JIT compile a run's code before it is timed, for longer when an evaluator is new. */
final class WarmUp {
  private static final int FIRST_RUNS = 6;
  private static final double SECONDS = 0.25;

  private final Set<String> warmed = new HashSet<>();

  void run(Instance instance, Evaluator evaluator, PhaseClock clock) {
    for (int left = warmed.add(evaluator.name()) ? FIRST_RUNS : 1; left > 0; left--) {
      InstrumentedKmm.run(instance, evaluator, Budget.ofSeconds(SECONDS), left, clock);
    }
  }
}

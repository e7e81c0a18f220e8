package org.qaplab.study;

import java.util.HashSet;
import java.util.Set;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.hamming.InstrumentedKmm;
import org.qaplab.algorithm.hamming.PhaseClock;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluator;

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

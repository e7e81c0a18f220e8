package org.qaplab.algorithm.hamming;

import java.util.Map;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.budget.WarmUp;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluator;

/** Runs {@code hamming-kmm} with a given evaluator and phase clock, for the timing studies. */
public final class InstrumentedKmm {
  private InstrumentedKmm() {}

  public static Outcome run(
      Instance instance, Evaluator evaluator, Budget budget, long seed, PhaseClock clock) {

    Settings settings =
        Algorithms.standard().solver("hamming-kmm", Map.of()).settings(instance.size());
    Run run = PrivateDoor.open(instance, evaluator, budget);
    return PrivateDoor.complete(
        run, () -> HammingEda.KMM.search(run, settings, Draws.generator(seed), clock));
  }

  public static void warmUp(
      WarmUp warmUp, Instance instance, Evaluator evaluator, PhaseClock clock) {
    warmUp.run(
        evaluator.name(),
        (seconds, seed) -> {
          Outcome outcome = run(instance, evaluator, Budget.ofSeconds(seconds), seed, clock);
          return (double) outcome.evaluations() / outcome.seconds();
        });
  }
}

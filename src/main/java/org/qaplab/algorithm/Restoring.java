package org.qaplab.algorithm;

import java.util.Arrays;
import java.util.function.Supplier;
import org.qaplab.problem.qap.Reduction;

/** Turns what a search finds on a {@link Reduction} into results of the user's own instance. */
public record Restoring(Reduction reduction) {
  public Outcome outcome(Outcome found) {
    return new Outcome(
        reduction.restore(found.cost()),
        Arrays.stream(reduction.restore(found.permutationArray())).boxed().toList(),
        found.evaluations(),
        found.chargedEvaluations(),
        found.seconds(),
        found.trace().stream().map(this::step).toList());
  }

  RunWatcher watcher(RunWatcher outer) {
    return outer == RunWatcher.NONE
        ? outer
        : new RunWatcher() {
          @Override
          public void improved(
              Outcome.Improvement step, double seconds, Supplier<int[]> permutation) {
            outer.improved(step(step), seconds, () -> reduction.restore(permutation.get()));
          }

          @Override
          public void announced(String choice) {
            outer.announced(choice);
          }

          @Override
          public boolean wantsStop() {
            return outer.wantsStop();
          }
        };
  }

  private Outcome.Improvement step(Outcome.Improvement step) {
    return new Outcome.Improvement(step.evaluations(), reduction.restore(step.cost()));
  }
}

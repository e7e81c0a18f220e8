package org.qaplab.algorithm.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.catalogue.TaillardGenerator;

class ParallelSolveTest {
  private final AtomicInteger searches = new AtomicInteger();

  private int searchesFor(Budget budget, boolean firstFails) {
    searches.set(0);
    Algorithm counted =
        new Algorithm() {
          @Override
          public String name() {
            return "counted";
          }

          @Override
          public String description() {
            return "Evaluates once";
          }

          @Override
          public void search(Run run, Settings settings, UniformRandomProvider random) {
            if (searches.incrementAndGet() == 1 && firstFails) {
              throw new IllegalStateException("too short a run");
            }
            run.evaluate(Permutations.identity(run.size()));
          }
        };
    new ParallelSolve(new Solver(counted, Map.of()), TaillardGenerator.generate(5), budget, null)
        .run(1, 2);
    return searches.get();
  }

  @Test
  void onlyATimeLimitOfASecondOrMoreIsWarmedUpFor() {
    assertThat(searchesFor(Budget.ofSeconds(1), false)).isGreaterThan(2);
    assertThat(searchesFor(Budget.ofSeconds(0.9), false)).isEqualTo(2);
    assertThat(searchesFor(Budget.ofEvaluations(10), false)).isEqualTo(2);
  }

  @Test
  void aFailedWarmUpDoesNotFailTheSolve() {
    assertThat(searchesFor(Budget.ofSeconds(1), true)).isEqualTo(3);
  }
}

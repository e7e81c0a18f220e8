package org.qaplab.algorithm.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.Fixtures;

class ParallelSolveTest {
  private final AtomicInteger searches = new AtomicInteger();

  private int searchesFor(Budget budget, boolean firstFails) {
    searches.set(0);
    Solver counted =
        Fixtures.solverOf(
            run -> {
              if (searches.incrementAndGet() == 1 && firstFails) {
                throw new IllegalStateException("too short a run");
              }
              run.evaluate(Permutations.identity(run.size()));
            });
    new ParallelSolve(counted, TaillardGenerator.generate(5), budget, null).run(1, 2);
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

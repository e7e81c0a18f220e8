package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.budget.Watchdog;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class RunTest {
  private static final Instance TAI10 = TaillardGenerator.generate(10);

  @Test
  void aRunRefusesNonPermutationsAndEndsAtItsBudget() {
    Run run = Fixtures.run(TAI10, 20);
    assertThatThrownBy(() -> run.evaluate(new int[10]))
        .isInstanceOf(IllegalArgumentException.class);
    int[] permutation = Permutations.identity(10);
    for (int i = 0; i < 20; i++) {
      Permutations.swap(permutation, i % 10, i * i % 10);
      assertThat(run.evaluate(permutation)).isEqualTo(BruteForce.cost(TAI10, permutation));
    }
    assertThatThrownBy(() -> run.evaluate(permutation)).isInstanceOf(Watchdog.BudgetSpent.class);
  }

  @Test
  void scoringInversesStartsTheClockAfreshAndReportsTheSolution() {
    AtomicLong nanos = new AtomicLong();
    int[] genotype = Permutations.uniform(10, Draws.generator(1));
    Outcome outcome =
        Fixtures.solverOf(
                run -> {
                  nanos.addAndGet(500_000_000);
                  PrivateDoor.scoreInverses(run);
                  run.evaluate(genotype);
                  run.instance().cost(genotype);
                  run.instance().cost(genotype);
                })
            .solve(TAI10, Budget.ofSeconds(1), 1, RunWatcher.NONE, nanos::get);
    assertThat(outcome.permutationArray()).isEqualTo(Permutations.inverse(genotype));
    assertThat(outcome.seconds()).isZero();
    assertThat(outcome.evaluations()).isEqualTo(3);
  }
}

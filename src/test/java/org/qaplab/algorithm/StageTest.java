package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class StageTest {
  private static final Instance INSTANCE = Fixtures.awkward(6, 1);
  private static final int[] IDENTITY = Permutations.identity(6);

  private final AtomicLong nanos = new AtomicLong();
  private final List<Double> seen = new ArrayList<>();

  /** Ends by asking for too much, as most searches do. Notes its evaluations and last progress. */
  private Runnable greedy(Run run) {
    return () -> {
      double evaluations = 0;
      double progress = 0;
      try {
        while (true) {
          nanos.addAndGet(10_000_000);
          run.evaluate(IDENTITY);
          evaluations++;
          progress = run.progress();
        }
      } finally {
        seen.addAll(List.of(evaluations, progress));
      }
    };
  }

  /** More stages than the refusals after which a search counts as unruly. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachStageIsABudgetOfItsOwn(boolean timed) {
    Outcome outcome =
        Fixtures.solverOf(
                run -> {
                  run.stage(
                      0.5,
                      () -> {
                        run.stage(0.25, greedy(run));
                        run.stage(0.5, greedy(run));
                        run.stage(1, greedy(run));
                      });
                  run.stage(0.5, () -> run.evaluate(IDENTITY));
                  run.stage(1, greedy(run));
                  run.stage(1, greedy(run));
                })
            .solve(
                INSTANCE,
                timed ? Budget.ofSeconds(4) : Budget.ofEvaluations(400),
                1,
                RunWatcher.NONE,
                nanos::get);
    for (int stage = 0; stage < 4; stage++) {
      assertThat(seen.get(2 * stage))
          .isCloseTo(new double[] {50, 75, 75, 199}[stage], within(timed ? 3.0 : 0));
      assertThat(seen.get(2 * stage + 1)).isOne();
    }
    assertThat(seen.get(8)).isZero();
    assertThat(outcome.evaluations()).isEqualTo(outcome.chargedEvaluations());
  }

  @Test
  void aWishToStopOutlastsTheStage() {
    RunWatcher once =
        new RunWatcher() {
          private boolean wants = true;

          @Override
          public void improved(
              Outcome.Improvement step, double seconds, Supplier<int[]> permutation) {}

          @Override
          public boolean wantsStop() {
            boolean now = wants;
            wants = false;
            return now;
          }
        };
    Outcome outcome =
        Fixtures.solverOf(
                run -> {
                  run.stage(0.5, greedy(run));
                  run.stage(1, greedy(run));
                })
            .solve(INSTANCE, Budget.ofEvaluations(400), 1, once);
    assertThat(outcome.evaluations()).isOne();
  }

  @Test
  void aWalkChargesEachLookAndJumpOnce() {
    Run run = Fixtures.run(INSTANCE, 100);
    assertThat(run.bestPermutation()).isEmpty();
    SwapWalk walk = run.swapWalk(IDENTITY);
    assertThatThrownBy(walk::accept).hasMessageContaining("no swap has been looked at");
    assertThatThrownBy(() -> walk.look(2, 2)).hasMessageContaining("two different");
    assertThat(walk.look(0, 1)).isEqualTo(INSTANCE.cost(new int[] {1, 0, 2, 3, 4, 5}));
    walk.look(4, 2);
    walk.accept();
    assertThat(walk.permutation()).containsExactly(0, 1, 4, 3, 2, 5);
    int[] optimum =
        BruteForce.permutations(6).stream()
            .min(Comparator.comparingLong(INSTANCE::cost))
            .orElseThrow();
    walk.jumpTo(optimum);
    run.charge(10);
    assertThat(walk.cost()).isEqualTo(INSTANCE.cost(optimum));
    assertThat(run.bestPermutation().orElseThrow()).isEqualTo(optimum);
    assertThat(run.remaining()).isEqualTo(86);
    assertThatThrownBy(() -> run.stage(0, () -> {})).hasMessageContaining("above 0");
  }
}

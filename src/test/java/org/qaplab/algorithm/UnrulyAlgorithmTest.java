package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.Fixtures;

/** Algorithms that will not stop, or that evaluate behind the run's back. */
class UnrulyAlgorithmTest {
  private static final Instance TAI10 = TaillardGenerator.generate(10);
  private static final int[] IDENTITY = Permutations.identity(10);
  private final AtomicLong nanos = new AtomicLong();

  private Outcome solve(Budget budget, Consumer<Run> search) {
    return Fixtures.solverOf(search).solve(TAI10, budget, 1, RunWatcher.NONE, nanos::get);
  }

  private void pollForEver(Run run) {
    run.evaluate(IDENTITY);
    while (run.hasBudget()) {
      nanos.addAndGet(1_000_000);
    }
  }

  @Test
  void costsAskedOfTheInstanceAreCountedButNotCharged() {
    Outcome outcome =
        solve(
            Budget.ofEvaluations(5),
            run -> {
              run.instance().cost(IDENTITY);
              run.instance().named("other").withMatricesExchanged().cost(IDENTITY);
              run.evaluate(IDENTITY);
            });
    assertThat(
            List.of(
                outcome.evaluations(),
                outcome.chargedEvaluations(),
                outcome.trace().get(0).evaluations()))
        .containsExactly(3L, 1L, 3L);
  }

  @Test
  void pollingEndsWithTheTime() {
    assertThat(solve(Budget.ofSeconds(2), this::pollForEver).seconds()).isEqualTo(2);
  }

  @Test
  void pollingWithoutATimeLimitFailsAfterAMinute() {
    assertThatThrownBy(() -> solve(Budget.ofEvaluations(5), this::pollForEver))
        .hasMessageContaining("without evaluating");
    assertThat(nanos.get() / 1e9).isBetween(60.0, 60.1);
  }

  @ParameterizedTest
  @ValueSource(classes = {Exception.class, Throwable.class})
  void swallowingTheStopChangesNothing(Class<?> swallowed) {
    Outcome outcome =
        solve(
            Budget.ofEvaluations(5),
            run -> {
              while (true) {
                try {
                  run.evaluate(IDENTITY);
                } catch (Throwable stop) {
                  if (!swallowed.isInstance(stop)) {
                    throw stop;
                  }
                }
              }
            });
    assertThat(outcome.evaluations()).isEqualTo(5);
  }

  @Test
  void aSearchPastItsGraceIsLeftBehindWithWhatItHad() {
    Semaphore release = new Semaphore(0);
    Consumer<Run> overrun =
        run -> {
          nanos.addAndGet(3_000_000_000L);
          release.acquireUninterruptibly();
        };
    assertThat(
            solve(
                    Budget.ofSeconds(1),
                    run -> {
                      run.evaluate(IDENTITY);
                      overrun.accept(run);
                    })
                .cost())
        .isEqualTo(TAI10.cost(IDENTITY));
    assertThatThrownBy(() -> solve(Budget.ofSeconds(1), overrun))
        .hasMessageContaining("no permutation within its budget");
    release.release(2);
  }

  @Test
  void aFalseParentCostIsFoundOut() {
    assertThatThrownBy(
            () ->
                solve(
                    Budget.ofEvaluations(5),
                    run -> {
                      Move move = new Move(10);
                      move.setSwap(IDENTITY, 0, 1);
                      run.evaluateMove(new Solution(10), move);
                    }))
        .hasMessageContaining("the run reports a cost of");
  }

  @Test
  void aFaultReachesTheCallerAsItIs() {
    RuntimeException fault = new ArithmeticException();
    assertThatThrownBy(
            () ->
                solve(
                    Budget.ofEvaluations(5),
                    run -> {
                      throw fault;
                    }))
        .isSameAs(fault);
  }
}

package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.testing.Fixtures;

/** A time limit means the same for all. The clock here moves only when the search reads it. */
class TimeLimitTest {
  private static final Instance LARGE = Fixtures.awkward(160, 1);

  private final AtomicLong nanos = new AtomicLong();
  private final Thread supervisor = Thread.currentThread();

  private LongSupplier ticking(long step) {
    return () -> Thread.currentThread().equals(supervisor) ? nanos.get() : nanos.addAndGet(step);
  }

  /** The second has changes past 32 bits, and so gets the plain table. */
  @ParameterizedTest
  @ValueSource(longs = {9, 1 << 20})
  void buildingATableStopsWithTheRun(long largest) {
    long[][] entries = Fixtures.matrix(160, 0, largest, true, Draws.generator(1));
    AtomicBoolean built = new AtomicBoolean();
    Outcome outcome =
        Fixtures.solverOf(run -> built.set(run.swapTable(Permutations.identity(160)) != null))
            .solve(
                Instance.of("large", entries, entries),
                Budget.ofSeconds(1),
                1,
                RunWatcher.NONE,
                ticking(250_000_000));
    assertThat(built).isFalse();
    assertThat(outcome.evaluations()).isOne();
  }

  @Test
  void aJumpStopsWithTheRunAndIsNotCharged() {
    Outcome outcome =
        Fixtures.solverOf(
                run -> {
                  SwapTable table = run.swapTable(Permutations.identity(160));
                  nanos.addAndGet(1_000_000_000);
                  table.jumpTo(Permutations.uniform(160, Draws.generator(1)));
                })
            .solve(LARGE, Budget.ofSeconds(1), 1, RunWatcher.NONE, nanos::get);
    assertThat(List.of(outcome.evaluations(), outcome.chargedEvaluations())).containsOnly(1L);
  }

  @Test
  void theLastEvaluationOfABudgetIsNeverCalledOff() {
    Outcome outcome =
        Fixtures.solverOf(
                run ->
                    run.swapTable(Permutations.identity(160))
                        .jumpTo(Permutations.uniform(160, Draws.generator(1))))
            .solve(LARGE, Budget.ofEvaluations(2), 1);
    assertThat(outcome.evaluations()).isEqualTo(2);
  }

  /** Time runs out just as the first population is complete, so no child may be sampled. */
  @ParameterizedTest
  @CsvSource({"kendall-mm, 1600", "cayley-mgmm, 400", "plackett-luce, 1600", "mimic, 400"})
  void learningAModelStopsWithTheRun(String name, int population) {
    Solver solver = Algorithms.standard().solver(name, Map.of("population", population));
    List<String> stoppedIn = new ArrayList<>();
    Run[] running = new Run[1];
    LongSupplier clock =
        () -> {
          boolean inModel =
              running[0] != null
                  && running[0].allowance().charged() == population
                  && StackWalker.getInstance()
                      .walk(frames -> frames.anyMatch(f -> f.getClassName().contains(".model.")));
          if (inModel) {
            stoppedIn.add(name);
            nanos.set(1_000_000_000);
          }
          return nanos.get();
        };
    Budget budget = new Budget(2L * population, 1);
    running[0] = new Run(LARGE, Evaluators.fastest(LARGE), budget, RunWatcher.NONE, clock);
    Outcome outcome =
        running[0].complete(
            () -> solver.algorithm().search(running[0], solver.settings(160), Draws.generator(1)));
    assertThat(stoppedIn).isNotEmpty();
    assertThat(outcome.evaluations()).isEqualTo(population);
  }

  @Test
  void aScheduleStartsAfterTheOpeningTableOnly() {
    List<Double> progress = new ArrayList<>();
    Fixtures.solverOf(
            run -> {
              for (long millis : new long[] {600, 100, 300}) {
                nanos.addAndGet(millis * 1_000_000);
                run.swapTable(Permutations.identity(5));
                progress.add(Math.rint(100 * run.progress()));
              }
            })
        .solve(Fixtures.awkward(5, 1), Budget.ofSeconds(1), 1, RunWatcher.NONE, nanos::get);
    assertThat(progress).containsExactly(0.0, 25.0, 100.0);
  }

  /**
   * A calibrated temperature grows with the costs, so scaling them changes no move. At T = 1 the
   * small costs would be a random walk, and the large ones a descent.
   */
  @Test
  void annealingCalibratesEvenIfAPauseOutlastsItsProbing() {
    List<Outcome> outcomes = new ArrayList<>();
    for (long scale : new long[] {1, 1 << 20}) {
      UniformRandomProvider random = Draws.generator(1);
      long[][] a = Fixtures.matrix(20, 0, 1, true, random);
      long[][] b = Fixtures.matrix(20, 0, 3, true, random);
      Stream.of(b).forEach(row -> Arrays.setAll(row, j -> row[j] * scale));
      nanos.set(0);
      outcomes.add(
          Algorithms.standard()
              .solver("simulated-annealing", Map.of())
              .solve(
                  Instance.of("scaled", a, b),
                  Budget.ofSeconds(1),
                  1,
                  RunWatcher.NONE,
                  ticking(11_000_000)));
    }
    assertThat(outcomes.get(0).trace().stream().map(Outcome.Improvement::evaluations))
        .containsExactlyElementsOf(
            outcomes.get(1).trace().stream().map(Outcome.Improvement::evaluations).toList());
  }

  @Test
  void theUlamModelSaysWhenItWillBeSlowAndRefusesToBeHopeless() {
    Solver ulam = Algorithms.standard().solver("ulam-mm", Map.of());
    assertThat(ulam.slowStart(200)).isEmpty();
    assertThat(ulam.slowStart(500).orElseThrow()).startsWith("ulam-mm first counts");
    assertThatThrownBy(() -> ulam.settings(501)).hasMessageContaining("limited to n = 500");
    assertThat(Algorithms.standard().solver("kendall-mm", Map.of()).slowStart(501)).isEmpty();
  }
}

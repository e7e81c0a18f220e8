package org.qaplab.algorithm.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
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

  @Test
  void theWinnerIsTheBestThreadAndItsSeedReplaysIt() {
    Instance instance = TaillardGenerator.generate(12);
    Solver solver = Algorithms.standard().solver("random-search", Map.of());
    Budget budget = Budget.ofEvaluations(20);
    ParallelSolve solve = new ParallelSolve(solver, instance, budget, null);
    assertThat(solve.leader()).isEmpty();
    ParallelSolve.Winner winner = solve.run(1, 8);
    assertThat(winner.outcome().cost())
        .isEqualTo(solver.solve(instance, budget, winner.seed()).cost())
        .isEqualTo(solve.leader().orElseThrow().cost())
        .isEqualTo(
            IntStream.range(0, 8)
                .mapToLong(thread -> thread == 0 ? 1 : Hashes.seed(1, "thread", thread))
                .map(seed -> solver.solve(instance, budget, seed).cost())
                .min()
                .orElseThrow());
    assertThat(new ParallelSolve(solver, instance, budget, null).run(7, 1).seed()).isEqualTo(7);
  }

  @Test
  void aTargetEndsTheRunAtTheEvaluationThatMeetsIt() {
    Instance instance = TaillardGenerator.generate(12);
    Solver solver = Algorithms.standard().solver("random-search", Map.of());
    Budget budget = Budget.ofEvaluations(500);
    Outcome.Improvement second = solver.solve(instance, budget, 1).trace().get(1);
    ParallelSolve solve =
        new ParallelSolve(solver, instance, budget, BigDecimal.valueOf(second.cost()));
    assertThat(solve.run(1, 1).outcome().evaluations()).isEqualTo(second.evaluations());
  }
}

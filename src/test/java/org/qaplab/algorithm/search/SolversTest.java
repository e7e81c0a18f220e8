package org.qaplab.algorithm.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Problems;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class SolversTest {
  /** Percent above the best known cost, over seeds, for so many scans of all swaps. */
  private static DescriptiveStatistics gaps(
      String name, Map<String, ?> parameters, int n, int scans, int seeds) {
    Instance instance = TaillardGenerator.generate(n);
    double best = (double) Catalogue.named(Problems.QAP, instance.name()).orElseThrow().bestKnown();
    Solver solver = Algorithms.standard().solver(name, parameters);
    Budget budget = Budget.ofEvaluations((long) scans * n * (n - 1) / 2);
    return new DescriptiveStatistics(
        IntStream.range(0, seeds)
            .mapToDouble(
                seed -> 100 * ((double) solver.solve(instance, budget, seed).cost() / best - 1))
            .toArray());
  }

  /** The original's mean over 20 seeds is 0.870, with a standard error of 0.041. */
  @Test
  void breakoutIsAsGoodAsTheOriginalAtEqualMoves() {
    assertThat(gaps("breakout-local-search", Map.of(), 40, 18_222, 12).getMean())
        .isCloseTo(0.870, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "robust-tabu,,",
    "simulated-annealing,,",
    "breakout-local-search,,",
    "hamming-kmm-tabu,,",
    "memetic, 20, 40"
  })
  void eachClearlyBeatsRestarts(String name, Integer firstSteps, Integer childSteps) {
    Map<String, ?> parameters =
        firstSteps == null
            ? Map.of()
            : Map.of("first-steps", firstSteps, "child-steps", childSteps);
    assertThat(gaps(name, parameters, 35, 6000, 6).getMean())
        .isLessThan(0.8 * gaps("restart-local-search", Map.of(), 35, 6000, 6).getMean());
  }

  @Test
  void restartsEndInLocalOptimaAndGoOn() {
    Instance instance = Fixtures.awkward(12, 1);
    Solver solver = Algorithms.standard().solver("restart-local-search", Map.of());
    Outcome first = solver.solve(instance, Budget.ofEvaluations(1200), 1);
    Outcome later = solver.solve(instance, Budget.ofEvaluations(100_000), 1);
    assertThat(later.cost()).isLessThan(first.cost());
    for (int pair = 0; pair < 144; pair++) {
      int[] neighbour = later.permutationArray();
      Permutations.swap(neighbour, pair / 12, pair % 12);
      assertThat(instance.cost(neighbour)).isGreaterThanOrEqualTo(later.cost());
    }
  }

  @Test
  void aRandomSwapIsUniform() {
    UniformRandomProvider random = Draws.generator(1);
    SwapTable table =
        Fixtures.run(Fixtures.awkward(4, 1), 100_000).swapTable(Permutations.identity(4));
    BruteForce.assertFits(
        Stream.generate(() -> RandomSwaps.look(table, 4, random))
            .limit(6000)
            .collect(
                Collectors.groupingBy(
                    swap -> 10 * swap.first() + swap.second(), Collectors.counting())),
        Map.of(1, 1.0, 2, 1.0, 3, 1.0, 12, 1.0, 13, 1.0, 23, 1.0));
  }
}

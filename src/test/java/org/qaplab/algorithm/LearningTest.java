package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Planted;

/** Every algorithm gets much nearer to a planted optimum than random search does. */
class LearningTest {
  private static final int N = 20;
  private static final int[] PLANTED = Permutations.uniform(N, Draws.generator(1));

  /** Where it is not {@link Planted#placement}. Table 2's models are of the inverse permutation. */
  private static final Map<String, Instance> SUITED =
      Map.of(
          "ulam-mm", Planted.orderOfItems(N),
          "kendall-mm", Planted.orderOfItems(N),
          "kendall-kmm", Planted.orderOfItems(N),
          "kendall-gmm", Planted.orderOfItems(N),
          "kendall-mgmm", Planted.orderOfItems(N),
          "plackett-luce", Planted.orderOfPositions(N),
          "plackett-luce-quick", Planted.orderOfPositions(N),
          "rk-eda", Planted.orderOfItems(N),
          "ehbsa-wt", Planted.tour(N));

  /**
   * Where the defaults hide the model. A consensus stays where it is once its samples keep half its
   * items, so it needs uniform samples at first. And an estimated θ falls only as the population
   * draws together, which 972 members do not in the 60 generations of these runs.
   */
  private static final Map<String, Map<String, Object>> SETTINGS =
      Map.of(
          "hamming-mm-exponential", Map.of("start-distance", "4*n"),
          "hamming-mm-linear", Map.of("start-distance", "4*n"),
          "hamming-mm-estimated", Map.of("population", 200),
          "hamming-kmm-estimated", Map.of("population", 200));

  static Stream<Arguments> learners() {
    return Algorithms.standard().all().stream()
        .map(Algorithm::name)
        .filter(name -> !name.equals("random-search"))
        .flatMap(name -> Stream.of(Arguments.of(name, false), Arguments.of(name, true)));
  }

  @ParameterizedTest
  @MethodSource("learners")
  void halvesTheGapThatRandomSearchLeaves(String name, boolean published) {
    Instance instance =
        Stream.concat(Stream.of(SUITED.getOrDefault(name, Planted.placement(N))), otherProblems())
            .filter(one -> one.has(Algorithms.standard().get(name).needs()))
            .findFirst()
            .orElseThrow();
    long optimum = instance.has(Feature.MATRICES) ? 0 : instance.cost(PLANTED);
    Map<String, Object> settings = new HashMap<>(SETTINGS.getOrDefault(name, Map.of()));
    settings.put("as-published", published);
    assertThat(Planted.meanCost(name, settings, instance) - optimum)
        .isLessThan((Planted.meanCost("random-search", Map.of(), instance) - optimum) / 2);
  }

  /**
   * For those that cannot run on a QAP. The tour has only edges of no length, the ordering gains
   * from every pair, and the shop takes its shortest jobs first and never waits.
   */
  private static Stream<Instance> otherProblems() {
    int[] rank = Permutations.inverse(PLANTED);
    long[][] distances = new long[N][N];
    long[][] gains = new long[N][N];
    long[][] times = new long[2][N];
    for (int u = 0; u < N; u++) {
      times[0][u] = 1 + 10L * rank[u];
      times[1][u] = 11 + 10L * rank[u];
      for (int v = 0; v < N; v++) {
        distances[u][v] = rank[v] == (rank[u] + 1) % N ? 0 : 1;
        gains[u][v] = rank[u] < rank[v] ? 1 : 0;
      }
    }
    return Stream.of(
        AnyProblem.read("tsp", AnyProblem.tsplib(distances)),
        AnyProblem.read("linear-ordering", N + "\n" + AnyProblem.rows(gains)),
        AnyProblem.read("flow-time", N + " 2\n" + AnyProblem.rows(times)));
  }

  @Test
  void aPlantedOptimumCostsNothingAndIsNotTheIdentity() {
    for (Instance instance :
        List.of(
            Planted.placement(6),
            Planted.orderOfItems(6),
            Planted.orderOfPositions(6),
            Planted.tour(6))) {
      assertThat(BruteForce.permutations(6).stream().mapToLong(instance::cost).min()).hasValue(0);
      assertThat(instance.cost(Permutations.identity(6))).isPositive();
    }
  }
}

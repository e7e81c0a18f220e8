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
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Planted;

/** Every algorithm gets much nearer to a planted optimum than random search does. */
class LearningTest {
  private static final int N = 20;

  /** Where it is not {@link Planted#placement}. Table 2's models are of the inverse permutation. */
  private static final Map<String, Instance> SUITED =
      Map.of(
          "ulam-mm", Planted.orderOfItems(N),
          "kendall-mm", Planted.orderOfItems(N),
          "kendall-kmm", Planted.orderOfItems(N),
          "kendall-gmm", Planted.orderOfItems(N),
          "kendall-mgmm", Planted.orderOfItems(N),
          "plackett-luce", Planted.orderOfPositions(N),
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
    Instance instance = SUITED.getOrDefault(name, Planted.placement(N));
    Map<String, Object> settings = new HashMap<>(SETTINGS.getOrDefault(name, Map.of()));
    settings.put("as-published", published);
    assertThat(Planted.meanCost(name, settings, instance))
        .isLessThan(Planted.meanCost("random-search", Map.of(), instance) / 2);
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

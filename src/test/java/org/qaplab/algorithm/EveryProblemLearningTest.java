package org.qaplab.algorithm;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Planted;
import org.qaplab.testing.PlantedOrder;

/** Which EDAs halve the gap that random search leaves to a planted optimum, and from which side. */
class EveryProblemLearningTest {
  private static final Map<String, Double> GAPS_OF_RANDOM_SEARCH = new ConcurrentHashMap<>();

  /** Findings, which docs/algorithms.md lists too. Every EDA learns the flow time. */
  private static final Map<String, List<String>> NOT_HALVED =
      Map.ofEntries(
          entry("hamming-kmm-linear", List.of("makespan", "tsp")),
          entry("hamming-kmm-estimated", List.of("bisection")),
          entry("hamming-mm-exponential", List.of("makespan", "tsp", "bisection")),
          entry("hamming-mm-linear", List.of("makespan", "tsp", "bisection")),
          entry("hamming-mm-estimated", List.of("makespan", "linear-ordering", "tsp", "bisection")),
          entry("ulam-mm", List.of("bisection")),
          entry("kendall-mm", List.of("tsp", "bisection")),
          entry("kendall-kmm", List.of("makespan", "tsp", "bisection")),
          entry("kendall-gmm", List.of("tsp")),
          entry("cayley-mm", List.of("tsp")),
          entry("umda", List.of("tsp")),
          entry("ebna", List.of("tsp")),
          entry("mimic", List.of("makespan", "tsp", "bisection")),
          entry("ehbsa-wt", List.of("makespan", "bisection")),
          entry("nhbsa-wt", List.of("tsp", "bisection")));

  /** Where the defaults hide the model in runs this short; {@link LearningTest} says why. */
  private static final Map<String, Map<String, Object>> SETTINGS =
      Map.of(
          "hamming-mm-exponential", Map.of("start-distance", "4*n"),
          "hamming-mm-linear", Map.of("start-distance", "4*n"),
          "hamming-mm-estimated", Map.of("population", 200),
          "hamming-kmm-estimated", Map.of("population", 200));

  static Stream<String> edas() {
    return Algorithms.standard().all().stream()
        .filter(algorithm -> algorithm.needs() == Feature.COSTS)
        .map(Algorithm::name)
        .filter(name -> !name.equals("random-search"));
  }

  static List<String> problems() {
    return AnyProblem.OTHERS;
  }

  @ParameterizedTest
  @MethodSource("edas")
  void halvesTheGapOnEveryProblemButThoseOnRecord(String name) {
    assertThat(problems().stream().filter(problem -> shareOfGap(name, planted(problem)) >= 0.5))
        .isEqualTo(NOT_HALVED.getOrDefault(name, List.of()));
  }

  /** The other models treat positions and items alike, or nearly so. */
  @ParameterizedTest
  @CsvSource({
    "ulam-mm, flow-time",
    "kendall-mm, makespan",
    "kendall-kmm, linear-ordering",
    "kendall-gmm, flow-time",
    "kendall-mgmm, tsp",
    "plackett-luce, flow-time",
    "plackett-luce, bisection",
    "rk-eda, linear-ordering",
    "ehbsa-wt, tsp",
    "gomea, makespan"
  })
  void theWrongSideFailsWhereTheRightOneLearns(String name, String problem) {
    assertThat(NOT_HALVED.getOrDefault(name, List.of())).doesNotContain(problem);
    assertThat(shareOfGap(name, planted(problem).inverted())).isGreaterThan(0.5);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aPlantedOrderIsOptimalAndTheIdentityIsNot(String problem) {
    PlantedOrder planted = PlantedOrder.of(problem, 7);
    assertThat(BruteForce.permutations(7).stream().mapToLong(planted.instance()::cost).min())
        .hasValue(planted.optimum());
    assertThat(planted.instance().cost(Permutations.identity(7))).isGreaterThan(planted.optimum());
  }

  /** At n = 20 there are so few bisections that random search would often find the best. */
  private static PlantedOrder planted(String problem) {
    return PlantedOrder.of(problem, problem.equals("bisection") ? 32 : 20);
  }

  private static double shareOfGap(String name, PlantedOrder planted) {
    return gap(name, planted)
        / GAPS_OF_RANDOM_SEARCH.computeIfAbsent(
            planted.instance().name(), problem -> gap("random-search", planted(problem)));
  }

  private static double gap(String name, PlantedOrder planted) {
    Map<String, Object> settings = SETTINGS.getOrDefault(name, Map.of());
    return Planted.meanCost(name, settings, planted.instance()) - (double) planted.optimum();
  }
}

package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.Suited;

/** What every algorithm promises, in its textbook and its published form. */
class AlgorithmContractTest {
  private static final Algorithms ALGORITHMS = Algorithms.standard();

  static Stream<Arguments> forms() {
    return ALGORITHMS.all().stream()
        .flatMap(a -> Stream.of(Arguments.of(a.name(), false), Arguments.of(a.name(), true)));
  }

  static Stream<Arguments> formsForTheQap() {
    Instance qap = Fixtures.awkward(2, 1);
    return forms().filter(form -> qap.has(ALGORITHMS.get((String) form.get()[0]).needs()));
  }

  private static Solver solver(String name, boolean published) {
    return ALGORITHMS.solver(name, Map.of("as-published", published));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void spendsExactlyItsBudgetOnAValidBest(String name, boolean published) {
    for (Instance instance :
        IntStream.of(2, 3, 10, 13)
            .mapToObj(n -> Suited.all(name, Fixtures.awkward(n, n)))
            .flatMap(List::stream)
            .toList()) {
      int n = instance.size();
      for (long budget : new long[] {1, 7, 972, 3001}) {
        Outcome outcome = solver(name, published).solve(instance, Budget.ofEvaluations(budget), 1);
        assertThat(outcome.permutation())
            .containsExactlyInAnyOrderElementsOf(IntStream.range(0, n).boxed().toList());
        int[] found = outcome.permutationArray();
        assertThat(outcome.cost())
            .isEqualTo(
                instance.has(Feature.MATRICES)
                    ? BruteForce.cost(instance, found)
                    : instance.cost(found));
        assertThat(outcome.chargedEvaluations()).isEqualTo(budget);
        assertThat(published || outcome.evaluations() == budget).isTrue();
        assertThat(outcome.trace().stream().map(step -> -step.cost()).toList())
            .isSorted()
            .doesNotHaveDuplicates()
            .endsWith(-outcome.cost());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aSeedGivesOneRun(String name, boolean published) {
    Function<Long, List<Outcome.Improvement>> trace =
        seed ->
            solver(name, published)
                .solve(
                    Suited.to(name, TaillardGenerator.generate(12)),
                    Budget.ofEvaluations(5000),
                    seed)
                .trace();
    assertThat(trace.apply(5L)).isEqualTo(trace.apply(5L)).isNotEqualTo(trace.apply(6L));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void copesWithAFlatLandscapeAndTheSmallestPopulation(String name, boolean published) {
    Instance flat =
        Stream.of(
                Instance.of("flat", new long[6][6], new long[6][6]),
                AnyProblem.read("tsp", AnyProblem.tsplib(new long[6][6])),
                AnyProblem.read("linear-ordering", "6\n" + AnyProblem.rows(new long[6][6])),
                AnyProblem.read("makespan", "6 3\n" + AnyProblem.rows(new long[3][6])))
            .filter(instance -> instance.has(ALGORITHMS.get(name).needs()))
            .findFirst()
            .orElseThrow();
    Map<String, Object> settings = new HashMap<>(Map.of("as-published", published));
    if (solver(name, published).values().containsKey("population")) {
      settings.put("population", 2);
    }
    assertThat(
            ALGORITHMS
                .solver(name, settings)
                .solve(flat, Budget.ofEvaluations(600), 1)
                .chargedEvaluations())
        .isEqualTo(600);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void endsAtItsTimeLimitByAnInjectedClock(String name, boolean published) {
    // Each reading by the search takes 10 ms, so it gets about a hundred.
    AtomicLong nanos = new AtomicLong();
    Thread supervisor = Thread.currentThread();
    LongSupplier clock =
        () -> Thread.currentThread().equals(supervisor) ? nanos.get() : nanos.addAndGet(10_000_000);
    Outcome outcome =
        solver(name, published)
            .solve(
                Suited.to(name, TaillardGenerator.generate(10)),
                Budget.ofSeconds(1),
                1,
                RunWatcher.NONE,
                clock);
    assertThat(outcome.seconds()).isBetween(1.0, 1.05);
    assertThat(outcome.chargedEvaluations()).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"hamming-kmm", "hamming-mm-estimated", "kendall-gmm", "cayley-kmm", "nhbsa-wt"})
  void worksPastTheTabulatedSizes(String name) {
    Instance instance = Fixtures.awkward(343, 1);
    Outcome outcome =
        ALGORITHMS
            .solver(name, Map.of("population", 40))
            .solve(instance, Budget.ofEvaluations(300), 1);
    assertThat(outcome.cost()).isEqualTo(BruteForce.cost(instance, outcome.permutationArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hamming-kmm",
        "hamming-kmm-linear",
        "hamming-kmm-estimated",
        "nhbsa-wt",
        "robust-tabu",
        "restart-local-search",
        "simulated-annealing",
        "breakout-local-search",
        "memetic",
        "hamming-kmm-tabu"
      })
  void strongAlgorithmsFindTheOptimumOfASmallInstance(String name) {
    Instance instance = Fixtures.awkward(8, 1);
    long optimum =
        BruteForce.permutations(8).stream().mapToLong(instance::cost).min().orElseThrow();
    assertThat(solver(name, false).solve(instance, Budget.ofEvaluations(32_000), 1).cost())
        .isEqualTo(optimum);
  }

  @ParameterizedTest
  @MethodSource("formsForTheQap")
  void countsLinearCosts(String name, boolean published) {
    UniformRandomProvider random = Draws.generator(1);
    long[][] a = Fixtures.matrix(7, 0, 9, false, random);
    long[][] b = Fixtures.matrix(7, 0, 9, true, random);
    long[][] c = Fixtures.matrix(7, -500, 500, false, random);
    Outcome outcome =
        solver(name, published)
            .solve(Instance.withLinearCosts("three", a, b, c), Budget.ofEvaluations(2000), 1);
    int[] found = outcome.permutationArray();
    assertThat(outcome.cost())
        .isEqualTo(
            BruteForce.cost(Instance.of("two", a, b), found)
                + IntStream.range(0, 7).mapToLong(i -> c[i][found[i]]).sum());
  }

  @Test
  void everyAlgorithmHasItsRowInTheManual() throws IOException {
    String manual;
    try (Stream<Path> files = Files.walk(Path.of("docs"))) {
      manual =
          files
              .filter(file -> file.toString().endsWith(".md"))
              .map(Fixtures::read)
              .collect(Collectors.joining());
    }
    assertThat(ALGORITHMS.all())
        .allSatisfy(one -> assertThat(manual).contains("`" + one.name() + "`"));
  }
}

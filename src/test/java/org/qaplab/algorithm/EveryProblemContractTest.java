package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntBinaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

/** What the algorithms that need only costs promise on the other problems, in both forms. */
class EveryProblemContractTest {
  private static final Algorithms ALGORITHMS = Algorithms.standard();

  /** An instance, and the QAP with the same costs. */
  private record Twins(Instance instance, Instance qap) {}

  private static final List<Instance> INSTANCES =
      AnyProblem.OTHERS.stream()
          .flatMap(problem -> Stream.of(2, 3, 10).map(n -> AnyProblem.random(problem, n, n)))
          .toList();

  static Stream<Arguments> forms() {
    return ALGORITHMS.all().stream()
        .filter(algorithm -> algorithm.needs() == Feature.COSTS)
        .flatMap(a -> Stream.of(Arguments.of(a.name(), false), Arguments.of(a.name(), true)));
  }

  /** Those that see only costs. {@code auto} looks at what else an instance has. */
  static Stream<Arguments> blindForms() {
    return forms().filter(form -> !form.get()[0].equals("auto"));
  }

  private static Solver solver(String name, boolean published) {
    return ALGORITHMS.solver(name, Map.of("as-published", published));
  }

  @Test
  void everyEdaAndRandomSearchNeedOnlyCosts() {
    assertThat(ALGORITHMS.all())
        .filteredOn(a -> a instanceof Eda || List.of("gomea", "random-search").contains(a.name()))
        .hasSizeGreaterThanOrEqualTo(26)
        .allMatch(algorithm -> algorithm.needs() == Feature.COSTS);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void spendsExactlyItsBudgetOnAValidBest(String name, boolean published) {
    Solver solver = solver(name, published);
    for (Instance instance : INSTANCES) {
      for (long budget : new long[] {1, 1501}) {
        Outcome outcome = solver.solve(instance, Budget.ofEvaluations(budget), 1);
        assertThat(outcome.cost()).isEqualTo(instance.cost(outcome.permutationArray()));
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
  void aSeedGivesOneRunAndATimeLimitEndsIt(String name, boolean published) {
    Solver solver = solver(name, published);
    Budget budget = Budget.ofEvaluations(1200);
    for (String problem : AnyProblem.OTHERS) {
      Instance instance = AnyProblem.random(problem, 12, 1);
      assertThat(solver.solve(instance, budget, 5).trace())
          .isEqualTo(solver.solve(instance, budget, 5).trace())
          .isNotEqualTo(solver.solve(instance, budget, 6).trace());

      // Each reading by the search takes 10 ms.
      AtomicLong nanos = new AtomicLong();
      Thread supervisor = Thread.currentThread();
      LongSupplier clock =
          () -> nanos.addAndGet(Thread.currentThread().equals(supervisor) ? 0 : 10_000_000);
      assertThat(solver.solve(instance, Budget.ofSeconds(1), 1, RunWatcher.NONE, clock).seconds())
          .isBetween(1.0, 1.05);
    }
  }

  @Test
  void threeProblemsHaveTheCostsOfTheirQapForms() {
    for (int n : new int[] {2, 5, 6}) {
      for (Twins twins : twins(n)) {
        assertThat(BruteForce.permutations(n))
            .as(twins.instance().name())
            .allMatch(order -> twins.instance().cost(order) == BruteForce.cost(twins.qap(), order));
      }
    }
  }

  /** Plackett-Luce alone changes sides on the QAP, which exchanging the matrices undoes. */
  @ParameterizedTest
  @MethodSource("blindForms")
  void makesTheSameRunOnTheQapForm(String name, boolean published) {
    Solver solver = solver(name, published);
    boolean changesSides = name.startsWith("plackett-luce");
    Budget budget = Budget.ofEvaluations(5000);
    for (Twins twins : twins(17)) {
      Outcome direct = solver.solve(twins.instance(), budget, 1);
      Outcome asQap =
          solver.solve(changesSides ? twins.qap().withMatricesExchanged() : twins.qap(), budget, 1);
      assertThat(direct.trace()).as(twins.instance().name()).isEqualTo(asQap.trace());
      assertThat(direct.evaluations()).isEqualTo(asQap.evaluations());
      assertThat(direct.permutationArray())
          .isEqualTo(
              changesSides
                  ? Permutations.inverse(asQap.permutationArray())
                  : asQap.permutationArray());
    }
  }

  private static List<Twins> twins(int n) {
    long[][] directed = Fixtures.matrix(n, 1, 99, false, Draws.generator(n));
    long[][] undirected = Fixtures.matrix(n, 0, 9, true, Draws.generator(n));
    return List.of(
        new Twins(
            AnyProblem.read("linear-ordering", n + "\n" + AnyProblem.rows(directed)),
            qap((i, j) -> i < j ? -1 : 0, directed)),
        new Twins(
            AnyProblem.read("tsp", AnyProblem.tsplib(directed)),
            qap((i, j) -> j == (i + 1) % n ? 1 : 0, directed)),
        new Twins(
            AnyProblem.read("bisection", AnyProblem.metis(undirected)),
            qap((i, j) -> i < n / 2 && j >= n / 2 ? 1 : 0, undirected)));
  }

  private static Instance qap(IntBinaryOperator byPositions, long[][] byItems) {
    int n = byItems.length;
    long[][] a = new long[n][n];
    for (int cell = 0; cell < n * n; cell++) {
      a[cell / n][cell % n] = byPositions.applyAsInt(cell / n, cell % n);
    }
    return Instance.of("qap", a, byItems);
  }
}

package org.qaplab.algorithm.orders;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Insertions;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.RunWatcher;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.Solver;
import org.qaplab.algorithm.Tour;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

/** The yardsticks against brute force and published values. */
class YardsticksTest {
  @ParameterizedTest
  @CsvSource({
    "iterated-greedy, makespan",
    "iterated-greedy, flow-time",
    "insertion-search, linear-ordering",
    "insertion-search, makespan",
    "two-opt, tsp",
    "two-opt, asymmetric"
  })
  void findsTheOptimumOfEverySmallSize(String name, String problem) {
    for (int n = 2; n <= 7; n++) {
      Instance instance =
          problem.equals("asymmetric")
              ? AnyProblem.read(
                  "tsp", AnyProblem.tsplib(Fixtures.matrix(n, 1, 99, false, Draws.generator(n))))
              : AnyProblem.random(problem, n, n);
      assertReaches(
          name,
          instance,
          BruteForce.permutations(n).stream().mapToLong(instance::cost).min().orElseThrow());
    }
  }

  /** The start takes one evaluation, and NEH 1 + 2 + … + n. */
  @Test
  void nehGivesTheListedMakespans() {
    List<String[]> rows = rows("flowshop/taillard.csv");
    assertThat(rows).hasSize(120);
    for (String[] row : rows) {
      Instance shop = taillard("makespan", row[0]);
      Budget budget = Budget.ofEvaluations(1 + shop.size() * (shop.size() + 1L) / 2);
      assertThat(solver("iterated-greedy").solve(shop, budget, 1).cost())
          .as(row[0])
          .isEqualTo(Long.parseLong(row[11]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "makespan, ta001, 1278",
    "makespan, ta011, 1582",
    "makespan, ta021, 2297",
    "flow-time, ta001, 14033",
    "flow-time, ta011, 20911",
    "flow-time, ta021, 33623"
  })
  void findsPublishedSchedules(String problem, String name, long optimum) {
    assertReaches("iterated-greedy", taillard(problem, name), optimum);
  }

  @Test
  void findsTheOptimaOfTheInputOutputTables() {
    List<String[]> rows = rows("linear-ordering/io-optima.csv");
    assertThat(rows).hasSize(50);
    for (String[] row : rows) {
      Instance table = read("linear-ordering", "linear-ordering/io/" + row[0]);
      assertReaches("insertion-search", table, -Long.parseLong(row[2]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "br17.atsp, 39",
    "att48.tsp, 10628",
    "eil51.tsp, 426",
    "berlin52.tsp, 7542",
    "brazil58.tsp, 25395",
    "pr76.tsp, 108159",
    "rd100.tsp, 7910",
    "si175.tsp, 21407"
  })
  void findsPublishedTours(String file, long optimum) {
    assertReaches("two-opt", read("tsp", "tsp/tsplib/" + file), optimum);
  }

  /** The API, and two helpers on plain arrays that know nothing of a run. */
  @Test
  void theyUseOnlyWhatAPlugInMay() {
    classes()
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("org.qaplab..")
                .or(resideInAPackage("..orders"))
                .or(belongToAnyOf(Run.class, Insertions.class, Tour.class, Feature.class))
                .or(belongToAnyOf(BuiltInAlgorithm.class, Parameter.class, Settings.class))
                .or(belongToAnyOf(Draws.class, Permutations.class)))
        .check(
            new ClassFileImporter()
                .withImportOption(place -> !place.contains("test-classes"))
                .importPackagesOf(TwoOpt.class));
  }

  private static void assertReaches(String name, Instance instance, long optimum) {
    RunWatcher untilThere =
        new RunWatcher() {
          private volatile boolean there;

          @Override
          public void improved(Outcome.Improvement step, double seconds, Supplier<int[]> best) {
            there = step.cost() <= optimum;
          }

          @Override
          public boolean wantsStop() {
            return there;
          }
        };
    assertThat(solver(name).solve(instance, Budget.ofEvaluations(50_000_000), 1, untilThere).cost())
        .as("%s at n = %d", instance.name(), instance.size())
        .isEqualTo(optimum);
  }

  private static Solver solver(String name) {
    return Algorithms.standard().solver(name, Map.of());
  }

  private static Instance taillard(String problemName, String name) {
    Problem problem = Problems.standard().get(problemName);
    return Instance.of(name, problem, problem.generate(name).orElseThrow());
  }

  private static Instance read(String problem, String file) {
    Path path = Fixtures.publicData().resolve(file);
    return Definition.read(Problems.standard().get(problem), path, note -> {});
  }

  private static List<String[]> rows(String file) {
    return Fixtures.read(Fixtures.publicData().resolve(file))
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}

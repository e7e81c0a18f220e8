package org.qaplab.algorithm.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.RunWatcher;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Objective;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.format.InstanceReader;
import org.qaplab.problem.qap.Families;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class AutoTest {
  private String choice = "";

  private Outcome auto(Instance instance, long evaluations) {
    return Algorithms.standard()
        .solver("auto", Map.of())
        .solve(
            instance.named("anonymous"),
            Budget.ofEvaluations(evaluations),
            1,
            new RunWatcher() {
              @Override
              public void improved(
                  Outcome.Improvement step, double seconds, Supplier<int[]> permutation) {}

              @Override
              public void announced(String chosen) {
                choice = chosen;
              }
            });
  }

  private static Instance generated(String name) {
    return Families.named(name).orElseThrow().named(name);
  }

  /** The optimum is twice the number of edges. The last grid has a short row. */
  @ParameterizedTest
  @CsvSource({"mesh-144-1, 528", "mesh-150-2, 550", "mesh-101-3, 362"})
  void aMeshIsLaidOutExactlyHoweverItIsWritten(String name, long optimum) {
    Instance mesh = generated(name);
    assertThat(auto(mesh, 10).cost()).isEqualTo(optimum);
    assertThat(choice)
        .contains("landmarks", "sparse-annealing", "because the flows form a sparse, wide network");
    assertThat(auto(mesh.withMatricesExchanged(), 10).cost()).isEqualTo(optimum);

    int n = mesh.size();
    long[][] flows = new long[n][n];
    long[][] nearness = new long[n][n];
    for (int at = 0; at < n * n; at++) {
      flows[at / n][at % n] = mesh.a(at / n, at % n);
      nearness[at / n][at % n] = -mesh.b(at / n, at % n);
    }
    assertThat(auto(Instance.of("affinity", flows, nearness).maximised(), 10).cost())
        .isEqualTo(optimum);
  }

  /** A tenth of the edges have moved, so the planted matching costs about a tenth of them all. */
  @Test
  void aNoisyMatchingIsFoundWhereFaqFails() {
    Instance noisy = generated("noisy-matching-300-1");
    double planted = 0.1 * 0.1 * 300 * 299;
    assertThat((double) auto(noisy, 5_000_000).cost()).isCloseTo(planted, within(0.15 * planted));
    assertThat(choice).contains("two graphs to match");
    assertThat(
            (double)
                Algorithms.standard()
                    .solver("faq", Map.of())
                    .solve(noisy, Budget.ofEvaluations(2_000_000), 1)
                    .cost())
        .isGreaterThan(3 * planted);
  }

  @Test
  void clustersAreReheatedToTheBestKnownValue() {
    Instance instance = InstanceReader.read(Fixtures.publicData().resolve("taixxeyy/tai45e01.dat"));
    assertThat(auto(instance, 4_000_000).cost()).isEqualTo(6412);
    assertThat(choice).contains("reheated", "tight clusters");
  }

  @Test
  void theBudgetDecidesBetweenTabuSearchAndAnnealing() {
    Instance instance = TaillardGenerator.generate(12);
    assertThat(auto(instance, 900_000).cost()).isEqualTo(224_416);
    assertThat(choice).contains("hamming-kmm-tabu");
    assertThat(auto(instance, 800_000).chargedEvaluations()).isEqualTo(800_000);
    assertThat(choice).contains("sparse-annealing").doesNotContain("hamming-kmm-tabu");
  }

  @ParameterizedTest
  @CsvSource({
    "makespan, iterated-greedy",
    "flow-time, iterated-greedy",
    "linear-ordering, insertion-search",
    "tsp, two-opt",
    "bisection, annealing"
  })
  void everyProblemGetsItsYardstickAndItsOptimum(String problem, String chosen) {
    Instance instance = AnyProblem.random(problem, 7, 1);
    assertThat(auto(instance, 20_000).cost()).isEqualTo(optimum(instance));
    assertThat(choice).contains(chosen);
  }

  @Test
  void aProblemOfCostsAloneIsAnnealed() {
    Instance shop = AnyProblem.random("flow-time", 7, 1);
    Instance plain =
        Instance.of(
            "plain",
            shop.problem(),
            new Objective() {
              @Override
              public int size() {
                return 7;
              }

              @Override
              public long value(int[] permutation) {
                return shop.cost(permutation);
              }
            });
    assertThat(auto(plain, 2000).cost()).isEqualTo(optimum(shop));
    assertThat(choice).contains("only costs");
  }

  private static long optimum(Instance instance) {
    return BruteForce.permutations(instance.size()).stream()
        .mapToLong(instance::cost)
        .min()
        .orElseThrow();
  }

  /** Two cycles have four offspring. Only if they interact can the best be missed. */
  @Property(tries = 100, seed = "1")
  void recombiningTakesTheBetterOfEachPart(@ForAll boolean apart, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    long[][] a = Fixtures.matrix(7, -50, 99, false, random);
    for (int at = 0; apart && at < 6; at++) {
      a[at / 2][5 + at % 2] = a[5 + at % 2][at / 2] = 0;
    }
    Instance instance =
        Instance.withLinearCosts(
            "all",
            a,
            Fixtures.matrix(7, -50, 99, false, random),
            Fixtures.matrix(7, 0, 9999, false, random));
    List<int[]> offspring = new ArrayList<>();
    int[] first = Permutations.uniform(7, random);
    for (int[] cycles :
        new int[][] {
          {0, 1, 2, 3, 4, 5, 6}, {1, 2, 0, 3, 4, 5, 6}, {0, 1, 2, 3, 4, 6, 5}, {1, 2, 0, 3, 4, 6, 5}
        }) {
      offspring.add(Arrays.stream(cycles).map(at -> first[at]).toArray());
    }
    int[] child =
        Recombination.of(
            Fixtures.run(instance, 100), Matrices.of(instance), first, offspring.get(3));
    assertThat(instance.cost(child))
        .isLessThanOrEqualTo(
            (apart ? offspring.stream() : Stream.of(first, offspring.get(3)))
                .mapToLong(instance::cost)
                .min()
                .orElseThrow());
  }
}

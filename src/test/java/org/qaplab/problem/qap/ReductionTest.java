package org.qaplab.problem.qap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Constraints;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceSource;
import org.qaplab.problem.Problems;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

/** Constraints, direction and start, against brute force. */
class ReductionTest {
  private record Case(
      Instance plain, boolean maximised, Constraints constraints, List<int[]> allowed) {
    /** The allowed permutations are worked out apart from {@link Constraints}. */
    static Case random(int n, long seed) {
      UniformRandomProvider random = Draws.generator(seed);
      long least = random.nextBoolean() ? 0 : -50;
      long[][][] m = new long[3][][];
      Arrays.setAll(
          m, at -> Fixtures.matrix(n, least, at == 2 ? 9999 : 99, random.nextBoolean(), random));
      Constraints constraints = new Constraints(n);
      List<int[]> allowed = new ArrayList<>(BruteForce.permutations(n));
      double fixing = Math.pow(random.nextDouble(), 3);
      double forbidding = 0.5 * random.nextDouble() * random.nextInt(2);
      int[] targets = Permutations.uniform(n, random);
      for (int cell = 0; cell < n * n; cell++) {
        int facility = cell / n;
        int location = cell % n;
        if (location == targets[facility] && random.nextDouble() < fixing) {
          constraints.fix(facility, location);
          allowed.removeIf(p -> p[facility] != location);
        }
        if (random.nextDouble() < forbidding) {
          constraints.forbid(facility, location);
          allowed.removeIf(p -> p[facility] == location);
        }
      }
      return new Case(
          random.nextBoolean()
              ? Instance.of("two", m[0], m[1])
              : Instance.withLinearCosts("three", m[0], m[1], m[2]),
          random.nextBoolean(),
          constraints,
          allowed);
    }

    Instance instance() {
      return (maximised ? plain.maximised() : plain).subjectTo(constraints);
    }

    long cost(int[] permutation) {
      return maximised ? -plain.cost(permutation) : plain.cost(permutation);
    }

    void assertAllowed(Outcome outcome) {
      assertThat(allowed.stream().map(BruteForce::asList)).contains(outcome.permutation());
      assertThat(outcome.cost())
          .isEqualTo(cost(outcome.permutationArray()))
          .isEqualTo(outcome.trace().get(outcome.trace().size() - 1).cost());
    }
  }

  @Property(tries = 300, seed = "1")
  void aSearchOfEverythingFindsTheBestThatIsAllowedOrTheConflictIsReal(
      @ForAll @IntRange(min = 2, max = 5) int n, @ForAll long seed) {
    Case given = Case.random(n, seed);
    if (given.allowed.isEmpty()) {
      assertThatThrownBy(given::instance)
          .hasMessageStartingWith("the constraints leave no solution: ");
      return;
    }
    Outcome outcome =
        Fixtures.solverOf(run -> BruteForce.permutations(run.size()).forEach(run::evaluate))
            .solve(given.instance(), Budget.ofEvaluations(1000), 1);
    given.assertAllowed(outcome);
    assertThat(outcome.cost())
        .isEqualTo(given.allowed.stream().mapToLong(given::cost).min().orElseThrow());

    Instance reread =
        new InstanceSource(Path.of("copy"), Definition.of(given.instance()).text(), -1)
            .readAs(Problems.QAP, note -> {});
    assertThat(reread.checksum()).isEqualTo(given.instance().checksum());
    assertThat(BruteForce.permutations(n).stream().filter(p -> reread.violation(p).isEmpty()))
        .containsExactlyElementsOf(given.allowed);
    assertThat(reread.cost(given.allowed.get(0))).isEqualTo(given.cost(given.allowed.get(0)));
  }

  static Stream<String> algorithms() {
    return Algorithms.standard().all().stream()
        .filter(one -> Fixtures.awkward(2, 1).has(one.needs()))
        .map(Algorithm::name);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void noAlgorithmBreaksAConstraintOrEndsWorseThanItsStart(String name) {
    Solver solver = Algorithms.standard().solver(name, Map.of());
    LongStream.range(0, 12)
        .mapToObj(seed -> Case.random(5, seed))
        .filter(given -> !given.allowed.isEmpty())
        .forEach(
            given -> {
              int[] best =
                  given.allowed.stream().min(Comparator.comparingLong(given::cost)).orElseThrow();
              for (long evaluations : new long[] {1, 300}) {
                Outcome outcome =
                    solver.solve(given.instance(), Budget.ofEvaluations(evaluations), 1);
                given.assertAllowed(outcome);
                assertThat(outcome.chargedEvaluations()).isEqualTo(evaluations);
                assertThat(
                        solver
                            .startingFrom(best)
                            .solve(given.instance(), Budget.ofEvaluations(evaluations), 1)
                            .cost())
                    .isEqualTo(given.cost(best));
              }
            });
  }

  @Test
  void aConflictIsNamed() {
    List<String> names = List.of("saw", "mill", "lathe", "store");
    Supplier<Constraints> none = () -> new Constraints(names, List.of("N", "E", "S", "W"));
    Map.of(
            "the 2 facilities saw, lathe may only stand at E", none.get().fix(0, 1).fix(2, 1),
            "facility mill is both fixed and forbidden at S", none.get().fix(1, 2).forbid(1, 2),
            "facility store is forbidden everywhere",
                none.get().forbid(3, 0).forbid(3, 1).forbid(3, 2).forbid(3, 3),
            "no facility may stand at location W",
                none.get().forbid(0, 3).forbid(1, 3).forbid(2, 3).forbid(3, 3))
        .forEach(
            (conflict, constraints) ->
                assertThatThrownBy(constraints::anySolution).hasMessageEndingWith(conflict));
    assertThatThrownBy(() -> none.get().fix(0, 1).fix(0, 2))
        .hasMessage("facility saw is fixed at both E and S");
  }
}

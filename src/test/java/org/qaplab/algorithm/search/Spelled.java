package org.qaplab.algorithm.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Fixtures;

/** Holds a solver to its description, spelled out as plain code that draws the same numbers. */
final class Spelled {
  private Spelled() {}

  /** The next random number shows a departure even where it brought no new best cost. */
  static void assertSameRun(
      String name,
      Map<String, ?> parameters,
      int n,
      long evaluations,
      long seed,
      BiConsumer<Run, UniformRandomProvider> plain) {
    Instance instance = Fixtures.awkward(n, seed);
    Solver solver = Algorithms.standard().solver(name, parameters);
    assertThat(
            outcome(
                instance,
                evaluations,
                seed,
                (run, random) -> solver.algorithm().search(run, solver.settings(n), random)))
        .isEqualTo(outcome(instance, evaluations, seed, plain));
  }

  private static List<Object> outcome(
      Instance instance,
      long evaluations,
      long seed,
      BiConsumer<Run, UniformRandomProvider> search) {
    Run run = Fixtures.run(instance, evaluations);
    UniformRandomProvider random = Draws.generator(seed);
    Outcome outcome = PrivateDoor.complete(run, () -> search.accept(run, random));
    return List.of(outcome.trace(), outcome.permutation(), random.nextLong());
  }

  static int[] swapped(int[] items, int i, int j) {
    int[] result = items.clone();
    Permutations.swap(result, i, j);
    return result;
  }
}

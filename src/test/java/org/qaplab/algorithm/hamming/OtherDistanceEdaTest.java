package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.testing.Fixtures;

class OtherDistanceEdaTest {
  private static final int N = 30;

  /** The distances of a run's samples from their kernels, in order. */
  private static int[] steps(String name, Distance distance, Map<String, String> parameters) {
    Instance instance = Fixtures.awkward(N, 1);
    Evaluator real = Evaluators.fastest(instance);
    List<Integer> steps = new ArrayList<>();
    Evaluator spy =
        new Evaluator() {
          @Override
          public String name() {
            return "spy";
          }

          @Override
          public long cost(Solution solution) {
            return real.cost(solution);
          }

          @Override
          public long costByDelta(Solution parent, Move move) {
            int[] sample = parent.items().clone();
            move.applyTo(sample);
            steps.add(distance.between(inverse(sample), inverse(parent.items())));
            return real.costAfter(parent, move);
          }

          @Override
          public long costInFull(Solution parent, Move move) {
            return costByDelta(parent, move);
          }

          @Override
          public int deltaLimit() {
            return N;
          }
        };
    Solver solver = Algorithms.standard().solver(name, parameters);
    Run run = PrivateDoor.open(instance, spy, Budget.ofEvaluations(200_000));
    Outcome outcome =
        PrivateDoor.complete(
            run, () -> solver.algorithm().search(run, solver.settings(N), Draws.generator(3)));
    assertThat(outcome.evaluations()).isEqualTo(200_000);
    return steps.stream().mapToInt(step -> step).toArray();
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  @ParameterizedTest
  @CsvSource({
    "hamming-kmm, HAMMING, 2, false",
    "cayley-kmm-scheduled, CAYLEY, 1, true",
    "kendall-kmm-scheduled, KENDALL, 1, true",
    "ulam-kmm-scheduled, ULAM, 1, true"
  })
  void everyScheduleFallsFromHalfWayToUniformToOneStep(
      String name, Distance distance, int smallestStep, String asPublished) {
    UniformRandomProvider random = Draws.generator(1);
    double uniform =
        IntStream.range(0, 5000)
            .map(i -> distance.between(Permutations.uniform(N, random), Permutations.identity(N)))
            .average()
            .orElseThrow();
    int[] steps = steps(name, distance, Map.of("as-published", asPublished));
    assertThat(Arrays.stream(steps, 0, 486).average().orElseThrow() / uniform)
        .isCloseTo(0.51, within(0.03));
    assertThat(
            Arrays.stream(steps, steps.length - 500, steps.length)
                .filter(k -> k == smallestStep)
                .count())
        .isBetween(340L, 470L);
  }
}

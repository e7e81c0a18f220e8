package org.qaplab.algorithm.later;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Solver;
import org.qaplab.io.BadInputException;
import org.qaplab.model.histogram.DoublyStochastic;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.RecordingEvaluator;
import org.qaplab.testing.RecordingEvaluator.Request;

class DoublyStochasticEdaTest {
  @Test
  void drawsTenNChildrenFromTheBestNOfAll() {
    int n = 14;
    int generations = 25;
    Instance instance = AnyProblem.random("flow-time", n, 1);
    UniformRandomProvider random = Draws.generator(1);
    DoublyStochastic model = new DoublyStochastic(n, n, 1.0 / (n * n));
    List<int[]> all = new ArrayList<>();
    List<List<Integer>> expected = new ArrayList<>();
    for (int generation = 0; generation < generations; generation++) {
      for (int i = 0; i < 10 * n; i++) {
        int[] child = new int[n];
        if (generation == 0) {
          Permutations.setUniform(child, random);
        } else {
          model.sample(child, random);
        }
        // A copy of the best is charged, but does not reach the evaluator.
        if (generation == 0 || !Arrays.equals(child, all.get(0))) {
          expected.add(BruteForce.asList(child));
        }
        all.add(child);
      }
      all.sort(Comparator.comparingLong(instance::cost));
      model.fit(all.subList(0, n));
    }
    RecordingEvaluator evaluator = new RecordingEvaluator(instance);
    evaluator.run("doubly-stochastic", Map.of(), 10L * n * generations);
    assertThat(evaluator.requests().stream().map(Request::solution)).isEqualTo(expected);
  }

  @Test
  void refusesToSmoothAllAway() {
    Solver solver = Algorithms.standard().solver("doubly-stochastic", Map.of("smoothing", 25));
    assertThat(solver.settings(6).size()).isEqualTo(6);
    assertThatThrownBy(() -> solver.settings(5))
        .isInstanceOf(BadInputException.class)
        .hasMessage("smoothing must be below n^2 = 25");
  }
}

package org.qaplab.algorithm.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.qap.Families;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class AnnealerTest {
  @ParameterizedTest
  @ValueSource(strings = {"qap", "flow-time"})
  void atOneTemperatureAWalkHasBoltzmannsLaw(String problem) {
    Instance instance = AnyProblem.random(problem, 4, 1);
    LongSummaryStatistics costs =
        BruteForce.permutations(4).stream().mapToLong(instance::cost).summaryStatistics();
    double temperature = (costs.getMax() - costs.getMin()) / 4.0;
    UniformRandomProvider random = Draws.generator(1);
    Run run =
        PrivateDoor.open(
            instance, Evaluators.fastest(instance), Budget.ofEvaluations(Long.MAX_VALUE));
    Walk moves =
        problem.equals("qap")
            ? new Swaps(run.swapWalk(Permutations.identity(4)), 4, Optional.empty(), random)
            : new Shifts(run, Permutations.identity(4), random);
    Followed walk = new Followed(moves, instance.cost(Permutations.identity(4)));
    Annealer annealer = new Annealer(run, random);
    Map<Long, Long> counts = new HashMap<>();
    for (int sample = 0; sample < 3000; sample++) {
      annealer.cool(walk, new Annealer.Range(temperature, temperature), 1);
      counts.merge(walk.cost, 1L, Long::sum);
    }
    BruteForce.assertFits(
        counts,
        BruteForce.permutations(4).stream()
            .map(instance::cost)
            .collect(
                Collectors.toMap(
                    cost -> cost,
                    cost -> Math.exp((double) (costs.getMin() - cost) / temperature),
                    Double::sum)));
  }

  /** Whatever the unit of the costs, it is still warm at half-time and frozen at the end. */
  @ParameterizedTest
  @ValueSource(longs = {1, 1_000_000})
  void itCoolsOverItsWholeBudget(long unit) {
    UniformRandomProvider random = Draws.generator(1);
    long[][] b = Fixtures.matrix(30, 0, 9, true, random);
    Stream.of(b).forEach(row -> Arrays.setAll(row, j -> row[j] * unit));
    Run run =
        Fixtures.run(Instance.of("scaled", Fixtures.matrix(30, 0, 9, true, random), b), 400_000);
    Followed walk =
        new Followed(
            new Swaps(run.swapWalk(Permutations.identity(30)), 30, Optional.empty(), random), 0);
    new Annealer(run, random).anneal(walk);
    int[] risesByTenth = new int[10];
    walk.rises.forEach(trial -> risesByTenth[trial / 40_000]++);
    assertThat(risesByTenth[1]).isGreaterThan(2 * risesByTenth[5]);
    assertThat(risesByTenth[5]).isGreaterThan(200).isGreaterThan(5 * risesByTenth[9]);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nearProposalsBeatUniformOnesOnANetworkInEitherMatrix(boolean exchanged) {
    Instance mesh = Families.named("geometric-400-1").orElseThrow().named("network");
    Instance instance = exchanged ? mesh.withMatricesExchanged() : mesh;
    Budget budget = Budget.ofEvaluations(200_000);
    Solver uniform =
        Fixtures.solverOf(
            run -> {
              UniformRandomProvider random = Draws.generator(1);
              new Annealer(run, random)
                  .anneal(
                      new Swaps(
                          run.swapWalk(Permutations.identity(400)), 400, Optional.empty(), random));
            });
    assertThat(
            (double)
                Algorithms.standard()
                    .solver("sparse-annealing", Map.of())
                    .solve(instance, budget, 1)
                    .cost())
        .isLessThan(0.95 * (double) uniform.solve(instance, budget, 1).cost());
  }

  /** Adds up the changes that are accepted. */
  private static final class Followed implements Walk {
    final Walk walk;
    final List<Integer> rises = new ArrayList<>();
    long cost;
    double proposed;
    int trials;

    Followed(Walk walk, long cost) {
      this.walk = walk;
      this.cost = cost;
    }

    @Override
    public double propose() {
      trials++;
      proposed = walk.propose();
      return proposed;
    }

    @Override
    public void accept() {
      walk.accept();
      cost += (long) proposed;
      if (proposed > 0) {
        rises.add(trials);
      }
    }
  }
}

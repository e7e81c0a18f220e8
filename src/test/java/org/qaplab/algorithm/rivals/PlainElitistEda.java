package org.qaplab.algorithm.rivals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Solver;
import org.qaplab.model.Sampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.testing.Fixtures;

/** The loop of Table 2 as docs/algorithms.md words it: lists, full sums and nothing cached. */
final class PlainElitistEda {
  /** Returns those of the children that compete. */
  interface Breeder {
    List<int[]> breed(List<int[]> selected, int children, int generationsWithoutGain);
  }

  static final int N = 10;
  private static final int POPULATION = 10 * N;
  private static final int GENERATIONS = 80;
  private static final Instance INSTANCE = Fixtures.awkward(N, 1);

  private final UniformRandomProvider random = Draws.generator(1);
  private final List<Solution> population = new ArrayList<>();
  private final List<Outcome.Improvement> trace = new ArrayList<>();
  private long evaluations;

  UniformRandomProvider random() {
    return random;
  }

  List<int[]> draw(Sampler sampler, int count) {
    List<int[]> children = new ArrayList<>();
    while (children.size() < count) {
      int[] child = new int[N];
      sampler.sample(child, random);
      children.add(child);
    }
    return children;
  }

  /** The algorithm finds the same costs at the same times, and uses as many random numbers. */
  void assertSameRunAs(String name, Map<String, ?> parameters, int selected, Breeder breeder) {
    compete(draw(Permutations::setUniform, POPULATION));
    for (int generation = 0, stagnant = 0; generation < GENERATIONS; generation++) {
      int gains = trace.size();
      List<int[]> best = population.stream().limit(selected).map(Solution::items).toList();
      compete(breeder.breed(best, POPULATION - 1, stagnant));
      stagnant = trace.size() > gains ? 0 : stagnant + 1;
    }
    Solver solver = Algorithms.standard().solver(name, parameters);
    Run run = Fixtures.run(INSTANCE, POPULATION + GENERATIONS * (POPULATION - 1));
    UniformRandomProvider its = Draws.generator(1);
    Outcome outcome =
        PrivateDoor.complete(run, () -> solver.algorithm().search(run, solver.settings(N), its));
    assertThat(outcome.trace()).isEqualTo(trace);
    assertThat(outcome.evaluations()).isEqualTo(evaluations);
    assertThat(its.nextLong()).isEqualTo(random.nextLong());
  }

  private void compete(List<int[]> children) {
    for (int[] child : children) {
      long cost = INSTANCE.cost(Permutations.inverse(child));
      evaluations++;
      if (trace.isEmpty() || cost < trace.get(trace.size() - 1).cost()) {
        trace.add(new Outcome.Improvement(evaluations, cost));
      }
      Solution member = new Solution(N);
      member.set(child, cost);
      population.add(member);
    }
    population.sort(Comparator.comparingLong(Solution::cost));
    population.subList(POPULATION, population.size()).clear();
  }
}

package org.qaplab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;

/** Local optima of the swap neighbourhood, and the change in cost around them. */
final class LocalOptima {
  private final Evaluator evaluator;
  private final List<Solution> optima = new ArrayList<>();
  private final Move move;
  private final int n;

  LocalOptima(Instance instance, int count, UniformRandomProvider random) {
    n = instance.size();
    evaluator = Evaluators.fastest(instance);
    move = new Move(n);
    while (optima.size() < count) {
      optima.add(descend(random));
    }
  }

  List<Solution> all() {
    return optima;
  }

  /** |f(σ) − f(σ₀)| / f(σ₀). */
  double relativeChange(Solution optimum, Move change) {
    double cost = (double) optimum.cost();
    return Math.abs((double) evaluator.costAfter(optimum, change) - cost)
        / Math.max(1, Math.abs(cost));
  }

  /**
   * What the paper calls best-first: scan the swaps in random order, and take the first that gains.
   */
  private Solution descend(UniformRandomProvider random) {
    Solution current = new Solution(n);
    Permutations.setUniform(current.edit(), random);
    current.setCost(evaluator.cost(current));
    int[] swaps = IntStream.range(0, n * n).filter(pair -> pair / n < pair % n).toArray();
    for (int tried = 0; tried < swaps.length; tried++) {
      Permutations.swap(swaps, tried, tried + Draws.below(swaps.length - tried, random));
      move.setSwap(current.items(), swaps[tried] / n, swaps[tried] % n);
      long cost = evaluator.costAfter(current, move);
      if (cost < current.cost()) {
        current.set(current, move, cost);
        tried = -1;
      }
    }
    return current;
  }
}

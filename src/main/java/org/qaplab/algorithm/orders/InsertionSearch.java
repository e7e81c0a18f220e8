package org.qaplab.algorithm.orders;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Insertions;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** Linear ordering's yardstick: the iterated local search of Schiavinotto and Stützle (2004). */
public final class InsertionSearch implements BuiltInAlgorithm {
  private static final Parameter SWAPS =
      Parameter.integer("swaps", "7", 1, 1_000_000, "random swaps between two descents");
  private static final Parameter TOLERANCE =
      Parameter.real(
          "tolerance", "0.0001", 0, 1e9, "the share of its value that a round may lose and count");

  @Override
  public String name() {
    return "insertion-search";
  }

  @Override
  public Feature needs() {
    return Feature.INSERTIONS;
  }

  @Override
  public String description() {
    return "Iterated local search by insertions, for linear ordering";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SWAPS, TOLERANCE);
  }

  @Override
  public double nanosPerEvaluation(int n) {
    return 0.3 + 30.0 / n;
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    int swaps = settings.integer(SWAPS);
    double tolerance = settings.real(TOLERANCE);
    Insertions order = run.insertions(Permutations.uniform(n, random));
    // By their numbers, since the places of items with adjacent numbers are worked out together.
    int[] turns = Permutations.identity(n);
    int turn = Descent.toLocalOptimum(order, turns, 0);
    int[] current = order.order();
    long currentCost = order.cost();
    while (run.hasBudget()) {
      int[] kicked = current.clone();
      for (int swap = 0; swap < swaps; swap++) {
        Permutations.swap(kicked, Draws.below(n, random), Draws.below(n, random));
      }
      order.jumpTo(kicked);
      turn = Descent.toLocalOptimum(order, turns, turn);
      if (order.cost() - currentCost <= (long) (tolerance * Math.abs((double) currentCost))) {
        current = order.order();
        currentCost = order.cost();
      }
    }
  }
}

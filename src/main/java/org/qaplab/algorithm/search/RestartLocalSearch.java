package org.qaplab.algorithm.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** Steepest descent by swaps, from one uniform permutation after another. */
public final class RestartLocalSearch implements BuiltInAlgorithm {
  @Override
  public String name() {
    return "restart-local-search";
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "Steepest descent with restarts";
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    SwapTable table = run.swapTable(Permutations.uniform(run.size(), random));
    while (run.hasBudget()) {
      SwapTable.Swap swap = table.cheapest();
      if (swap.cost() < table.cost()) {
        table.apply(swap);
      } else {
        table.jumpTo(Permutations.uniform(run.size(), random));
      }
    }
  }
}

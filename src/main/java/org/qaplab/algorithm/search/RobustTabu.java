package org.qaplab.algorithm.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** The yardstick from above: robust tabu search (Taillard, 1991). Each neighbour is charged. */
public final class RobustTabu implements BuiltInAlgorithm {
  private static final Parameter TENURE =
      Parameter.real("tenure", "n", 0, 1e9, "iterations a placement stays tabu, give or take 10 %");
  private static final Parameter ASPIRATION =
      Parameter.real(
          "aspiration", "2*n^2", 1, 1e15, "iterations until an unused placement is forced");

  @Override
  public String name() {
    return "robust-tabu";
  }

  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "Taillard's robust tabu search";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(TENURE, ASPIRATION);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    SwapTable table = run.swapTable(Permutations.uniform(run.size(), random));
    PlacementMemory memory =
        new PlacementMemory(table, run.size(), (long) settings.real(ASPIRATION));
    double tenure = settings.real(TENURE);
    while (run.hasBudget()) {
      SwapTable.Swap chosen = choose(table, memory, run.bestCost());
      long firstTenure = Math.round(tenure * random.nextDouble(0.9, 1.1));
      long secondTenure = Math.round(tenure * random.nextDouble(0.9, 1.1));
      memory.apply(chosen, firstTenure, secondTenure);
    }
  }

  /** A swap that beats the record, else an overdue one, else one that is not tabu, else any. */
  static SwapTable.Swap choose(SwapTable table, PlacementMemory memory, long recordCost) {
    SwapTable.Swap cheapest = table.cheapest();
    return cheapest.cost() < recordCost
        ? cheapest
        : memory.cheapestOverdue().or(table::cheapestAllowed).orElse(cheapest);
  }
}

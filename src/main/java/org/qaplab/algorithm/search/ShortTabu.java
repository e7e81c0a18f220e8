package org.qaplab.algorithm.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.problem.Solution;

/** The tabu search that other searches use to improve a solution. */
public final class ShortTabu {
  private ShortTabu() {}

  /** From where the table stands, until so many moves in a row have found nothing better. */
  public static Solution improve(
      SwapTable table, int patience, double tenure, UniformRandomProvider random) {
    int[] start = table.permutation();
    Solution best = new Solution(start.length);
    best.set(start, table.cost());
    for (int fruitless = 0; fruitless < patience; ) {
      SwapTable.Swap cheapest = table.cheapest();
      SwapTable.Swap swap =
          cheapest.cost() < best.cost() ? cheapest : table.cheapestAllowed().orElse(cheapest);
      table.apply(swap);
      table.forbid(swap.first(), swap.second(), 1 + (int) (tenure * random.nextDouble()));
      if (table.cost() < best.cost()) {
        best.set(table.permutation(), table.cost());
        fruitless = 0;
      } else {
        fruitless++;
      }
    }
    return best;
  }
}

package org.qaplab.algorithm.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Search;
import org.qaplab.algorithm.Settings;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.SwapTable;

/** The yardstick from above: robust tabu search (Taillard, 1991). Each neighbour is charged. */
public final class RobustTabu implements Search {
  private static final Parameter TENURE =
      Parameter.real("tenure", "n", 0, 1e9, "iterations a placement stays tabu, give or take 10 %");
  private static final Parameter ASPIRATION =
      Parameter.real(
          "aspiration", "2*n^2", 1, 1e15, "iterations until an unused placement is forced");

  private static final int ASPIRED = 0;
  private static final int ALLOWED = 1;
  private static final int TABU = 2;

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
    int n = run.size();
    Solution start = new Solution(n);
    Permutations.setUniform(start.edit(), random);
    run.evaluateInFull(start);
    SwapTable table = run.swapTable(start);
    // Staggered, so that placements never used do not all fall due in the same iteration.
    long[][] tabuUntil = new long[n][n];
    for (int i = 0; i < n * n; i++) {
      tabuUntil[i / n][i % n] = -i;
    }
    double tenure = settings.real(TENURE);
    long aspiration = (long) settings.real(ASPIRATION);
    for (long iteration = 1; run.hasBudget(); iteration++) {
      int swap = bestSwap(run, table, tabuUntil, iteration, aspiration);
      for (int position : new int[] {swap / n, swap % n}) {
        tabuUntil[position][table.current().items()[position]] =
            iteration + Math.round(tenure * random.nextDouble(0.9, 1.1));
      }
      table.swap(swap / n, swap % n);
    }
  }

  /** The cheapest swap of the best standing there is, as i·n + j. */
  private static int bestSwap(
      Run run, SwapTable table, long[][] tabuUntil, long iteration, long aspiration) {
    int[] items = table.current().items();
    long recordCost = run.bestCost();
    int best = 0;
    int bestStanding = Integer.MAX_VALUE;
    long bestCost = Long.MAX_VALUE;
    for (int i = 0; i < items.length; i++) {
      for (int j = i + 1; j < items.length; j++) {
        long cost = run.evaluateSwap(table, i, j);
        long freeSince = Math.min(tabuUntil[i][items[j]], tabuUntil[j][items[i]]);
        int standing =
            cost < recordCost || freeSince < iteration - aspiration
                ? ASPIRED
                : freeSince < iteration ? ALLOWED : TABU;
        if (standing < bestStanding || (standing == bestStanding && cost < bestCost)) {
          best = i * items.length + j;
          bestStanding = standing;
          bestCost = cost;
        }
      }
    }
    return best;
  }
}

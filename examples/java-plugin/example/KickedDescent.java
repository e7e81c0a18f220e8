package example;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Solution;

/**
 * Steepest descent on the swap table, restarted from the best of a few kicks to the best optimum.
 */
public final class KickedDescent implements Algorithm {
  private static final Parameter KICKS =
      Parameter.integer("kicks", "3", 1, 1000, "random moves to choose the next start from");

  @Override
  public String name() {
    return "kicked-descent";
  }

  @Override
  public String description() {
    return "Iterated steepest descent";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(KICKS);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    int[] identity = IntStream.range(0, n).toArray();
    SwapTable table = run.swapTable(ArraySampler.shuffle(random, identity.clone()));
    Solution best = new Solution(n);
    best.set(table.permutation(), table.cost());
    Move kick = new Move(n);
    while (run.hasBudget()) {
      // Each call of cheapest() is charged for all n(n - 1)/2 swaps, and takes microseconds.
      for (SwapTable.Swap swap = table.cheapest();
          swap.cost() < table.cost();
          swap = table.cheapest()) {
        table.apply(swap);
      }
      if (table.cost() <= best.cost()) {
        best.set(table.permutation(), table.cost());
      }
      int[] start = best.items();
      long lowest = Long.MAX_VALUE;
      for (int tried = 0; tried < settings.integer(KICKS); tried++) {
        int[] kicked = rotated(best.items(), ArraySampler.shuffle(random, identity));
        // A move of k positions from a known solution costs O(k n), and one evaluation.
        kick.setDifference(best.items(), kicked);
        long cost = run.evaluateMove(best, kick);
        if (cost < lowest) {
          lowest = cost;
          start = kicked;
        }
      }
      table.jumpTo(start);
    }
  }

  /** Passes the items round among the first two thirds of the given positions. */
  private static int[] rotated(int[] items, int[] positions) {
    int[] result = items.clone();
    int count = Math.max(2, 2 * items.length / 3);
    for (int t = 0; t < count; t++) {
      result[positions[t]] = items[positions[(t + 1) % count]];
    }
    return result;
  }
}

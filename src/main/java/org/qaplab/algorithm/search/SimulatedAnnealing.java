package org.qaplab.algorithm.search;

import java.util.DoubleSummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/**
 * Connolly's annealing (1990). Swaps are tried in turn while 1/T rises evenly over the budget. Once
 * a whole round of them is refused, T stays where the best solution was found.
 */
public final class SimulatedAnnealing implements BuiltInAlgorithm {
  private static final double PROBING_SHARE = 0.01;
  private static final int MOST_PROBES = 10_000;

  /** However slow they are: a pause of the machine can outlast that share of a short time limit. */
  private static final int LEAST_PROBES = 100;

  private record Temperatures(double first, double last) {
    double at(double progress) {
      return 1 / (1 / first + progress * (1 / last - 1 / first));
    }
  }

  @Override
  public String name() {
    return "simulated-annealing";
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "Connolly's simulated annealing";
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    SwapTable table = run.swapTable(Permutations.uniform(n, random));
    Temperatures temperatures = probe(run, table, random);
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    double temperatureOfBest = temperatures.first();
    boolean cooling = true;
    int refused = 0;
    for (int i = 0; run.hasBudget(); i = (i + 1) % (n - 1)) {
      double temperature = cooling ? temperatures.at(run.progress()) : temperatureOfBest;
      for (int j = i + 1; j < n; j++) {
        long bestBefore = run.bestCost();
        SwapTable.Swap swap = table.look(i, j);
        temperatureOfBest = swap.cost() < bestBefore ? temperature : temperatureOfBest;
        boolean frozen = refused == n * (n - 1) / 2;
        cooling &= !frozen;
        // An exponential draw exceeds x with probability e^(−x), which is the Metropolis rule.
        if (frozen
            || (double) swap.cost() - (double) table.cost() <= temperature * exponential.sample()) {
          table.apply(swap);
          refused = 0;
        } else {
          refused++;
        }
      }
    }
  }

  /** From the least and the largest rise in cost along a short random walk. */
  private static Temperatures probe(Run run, SwapTable table, UniformRandomProvider random) {
    DoubleSummaryStatistics rises = new DoubleSummaryStatistics();
    long least =
        Math.min(LEAST_PROBES, (long) (PROBING_SHARE * (double) run.budget().evaluations()) - 1);
    for (int probe = 0;
        probe < least || (probe < MOST_PROBES && run.progress() < PROBING_SHARE);
        probe++) {
      SwapTable.Swap swap = RandomSwaps.look(table, run.size(), random);
      if (swap.cost() > table.cost()) {
        rises.accept((double) (swap.cost() - table.cost()));
      }
      table.apply(swap);
    }
    return rises.getCount() == 0
        ? new Temperatures(1, 1)
        : new Temperatures(rises.getMin() + (rises.getMax() - rises.getMin()) / 10, rises.getMin());
  }
}

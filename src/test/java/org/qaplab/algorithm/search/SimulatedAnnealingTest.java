package org.qaplab.algorithm.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Run;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

class SimulatedAnnealingTest {
  /** The budgets give no probe, fewer than a timed run insists on, more, and the most. */
  @ParameterizedTest
  @CsvSource({"6, 90", "9, 700", "9, 9000", "12, 30000", "25, 40000", "5, 1010000"})
  void itFollowsConnollysRules(int n, long evaluations) {
    Spelled.assertSameRun(
        "simulated-annealing", Map.of(), n, evaluations, 1, SimulatedAnnealingTest::plain);
  }

  private static void plain(Run run, UniformRandomProvider random) {
    int n = run.size();
    int[] items = Permutations.uniform(n, random);
    long cost = run.evaluate(items);
    List<Long> rises = new ArrayList<>();
    for (int probe = 0; probe < 10_000 && run.progress() < 0.01; probe++) {
      int i = Draws.below(n, random);
      items = Spelled.swapped(items, i, Draws.otherThan(i, n, random));
      long after = run.evaluate(items);
      if (after > cost) {
        rises.add(after - cost);
      }
      cost = after;
    }
    double last = rises.isEmpty() ? 1 : (double) Collections.min(rises);
    double first = rises.isEmpty() ? 1 : last + ((double) Collections.max(rises) - last) / 10;
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    double ofBest = first;
    boolean hasFrozen = false;
    int refused = 0;
    for (int i = 0; run.hasBudget(); i = (i + 1) % (n - 1)) {
      double t = hasFrozen ? ofBest : 1 / (1 / first + run.progress() * (1 / last - 1 / first));
      for (int j = i + 1; j < n; j++) {
        long record = run.bestCost();
        long after = run.evaluate(Spelled.swapped(items, i, j));
        ofBest = after < record ? t : ofBest;
        hasFrozen |= 2 * refused == n * (n - 1);
        if (2 * refused++ == n * (n - 1) || (double) (after - cost) <= t * exponential.sample()) {
          items = Spelled.swapped(items, i, j);
          cost = after;
          refused = 0;
        }
      }
    }
  }
}

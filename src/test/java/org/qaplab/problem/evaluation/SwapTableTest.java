package org.qaplab.problem.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class SwapTableTest {

  @Property(tries = 30, seed = "1")
  void theSwapTableStaysCurrent(@ForAll @IntRange(min = 2, max = 9) int n, @ForAll long seed) {
    Instance instance = Fixtures.awkward(n, seed);
    Solution start = new Solution(n);
    start.setCost(instance.cost(start.items()));
    SwapTable table = new SwapTable(instance, Evaluators.fastest(instance), start);
    UniformRandomProvider random = Draws.generator(seed);
    for (int step = 0; step < 6; step++) {
      int r = random.nextInt(n - 1);
      table.swap(r, random.nextInt(r + 1, n));
    }
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        int[] swapped = table.current().items().clone();
        Permutations.swap(swapped, i, j);
        assertThat(table.costAfterSwap(i, j)).isEqualTo(BruteForce.cost(instance, swapped));
      }
    }
  }
}

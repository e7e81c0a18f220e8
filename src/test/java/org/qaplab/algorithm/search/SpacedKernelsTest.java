package org.qaplab.algorithm.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Solution;

class SpacedKernelsTest {
  private final SpacedKernels kernels = new SpacedKernels();

  private void offer(long cost, double niche, int... items) {
    Solution solution = new Solution(items.length);
    solution.set(items, cost);
    kernels.offer(solution, niche);
  }

  private Set<Long> costs() {
    UniformRandomProvider random = Draws.generator(1);
    return Stream.generate(() -> kernels.draw(random).cost())
        .limit(100)
        .collect(Collectors.toSet());
  }

  @Test
  void aNicheHoldsOnlyItsBest() {
    offer(5, 3, 0, 1, 2, 3);
    offer(6, 3, 1, 0, 2, 3);
    offer(7, 3, 1, 0, 3, 2);
    assertThat(costs()).containsOnly(5L, 7L);
    offer(8, 3, 1, 2, 0, 3);
    assertThat(costs()).containsOnly(5L, 7L, 8L);
    offer(4, 3, 0, 1, 3, 2);
    assertThat(costs()).containsOnly(4L, 8L);
  }

  @Test
  void withoutANicheOnlyCopiesAreKeptOutAndTheWorstGoFirst() {
    offer(6, 0, 0, 1, 2);
    offer(6, 0, 0, 1, 2);
    offer(9, 0, 2, 1, 0);
    offer(7, 0, 1, 0, 2);
    kernels.keepBest(2);
    assertThat(costs()).containsOnly(6L, 7L);
  }
}

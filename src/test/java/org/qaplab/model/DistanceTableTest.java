package org.qaplab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class DistanceTableTest {
  @Test
  void cachedDistancesGiveTheSameMedianAsFreshOnes() {
    UniformRandomProvider random = Draws.generator(1);
    List<int[]> set = Fixtures.draw(Permutations::setUniform, 4, 12, 1);
    DistanceTable table = new DistanceTable(Distance.KENDALL, 4, 12);
    ToIntFunction<int[]> total =
        centre -> set.stream().mapToInt(p -> Distance.KENDALL.between(p, centre)).sum();
    for (int step = 0; step < 200; step++) {
      set.add(random.nextInt(12), Permutations.uniform(4, random));
      set.remove(12);
      table.update(set);
      int[] expected = Collections.min(set, Comparator.comparingInt(total));
      assertThat(set.get(table.placeOf(table.median()))).isSameAs(expected);
      assertThat(table.meanDistanceTo(table.median()))
          .isCloseTo(total.applyAsInt(expected) / 12.0, within(1e-12));
    }
  }

  @Test
  void aWeightedMedianPassesOverOneMemberIfThereAreOthers() {
    UniformRandomProvider random = Draws.generator(1);
    List<int[]> set = BruteForce.permutations(3);
    DistanceTable table = new DistanceTable(Distance.CAYLEY, 3, 6);
    table.update(set);
    for (int trial = 0; trial < 70; trial++) {
      double[] weights = random.ints(6, 0, 4).asDoubleStream().toArray();
      int excluded = trial % 7 - 1;
      ToDoubleFunction<Integer> total =
          centre ->
              IntStream.range(0, 6)
                  .mapToDouble(
                      i -> weights[i] * Distance.CAYLEY.between(set.get(i), set.get(centre)))
                  .sum();
      List<Integer> allowed = IntStream.range(0, 6).filter(i -> i != excluded).boxed().toList();
      assertThat(table.weightedMedian(weights, excluded))
          .isEqualTo(Collections.min(allowed, Comparator.comparingDouble(total)));
    }
    table.update(List.of(set.get(0), set.get(0)));
    assertThat(table.weightedMedian(new double[] {2}, 0)).isZero();
  }
}

package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.population.Population;
import org.qaplab.permutation.Draws;

class KernelCentresTest {
  @Test
  void theObservedDistanceIsTheMeanOfTheLast32NearestNeighbours() {
    int[][] kernels = {{0, 1, 2, 3, 4}, {1, 0, 2, 3, 4}, {1, 2, 3, 4, 0}};
    int[] nearest = {2, 2, 4};
    Population population = new Population(5, 3, 0);
    for (int[] kernel : kernels) {
      population.vacancy().set(kernel, 0);
      population.admit();
    }
    population.select();
    KernelCentres centres = new KernelCentres(population, 5);
    UniformRandomProvider random = Draws.generator(1);
    UniformRandomProvider same = Draws.generator(1);
    List<Integer> newestFirst = new ArrayList<>();
    while (newestFirst.size() < 80) {
      newestFirst.add(0, nearest[Draws.below(3, same)]);
      assertThat(centres.observedDistance(random))
          .isEqualTo(newestFirst.stream().limit(32).mapToInt(k -> k).average().orElseThrow());
    }
  }
}

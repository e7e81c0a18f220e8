package org.qaplab.algorithm.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.hamming.HammingConsensus;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Fixtures;

class ConsensusCentreTest {

  @Test
  void theIncrementalConsensusEqualsAFreshOne() {
    UniformRandomProvider random = Draws.generator(1);
    Instance instance = Fixtures.awkward(4, 1);
    Run run = Fixtures.run(instance, 10_000);
    Population population = new Population(4, 9, 9);
    ConsensusCentre centre = new ConsensusCentre(population, run);
    for (int generation = 0; generation < 30; generation++) {
      population.addUniform(9, run, random);
      if (generation % 4 == 3) {
        population.purgeDuplicates(run, random);
      }
      centre.learn();
      HammingConsensus fresh = new HammingConsensus(4);
      population.best(9).forEach(fresh::add);
      int[] median = new int[4];
      fresh.findMedian(median);
      assertThat(centre.get(0).items()).isEqualTo(median);
      assertThat(centre.observedDistance(random)).isEqualTo(fresh.meanDistanceTo(median));
    }
  }
}

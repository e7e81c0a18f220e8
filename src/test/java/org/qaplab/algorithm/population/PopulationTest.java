package org.qaplab.algorithm.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Run;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.Fixtures;

class PopulationTest {
  private static final Instance TAI10 = TaillardGenerator.generate(10);

  @Property(tries = 100, seed = "1")
  void selectionIsAStableSort(
      @ForAll @IntRange(min = 1, max = 20) int survivors, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    Population population = new Population(2, survivors, 15);
    List<long[]> expected = new ArrayList<>();
    for (int generation = 0, born = 0; generation < 8; generation++) {
      for (int child = random.nextInt(16); child > 0; child--) {
        population.vacancy().setCost(random.nextInt(12));
        expected.add(new long[] {population.vacancy().cost(), ++born});
        population.admit();
      }
      population.select();
      expected.sort(Comparator.comparingLong(member -> member[0]));
      expected.subList(Math.min(survivors, expected.size()), expected.size()).clear();
      assertThat(
              IntStream.range(0, population.size())
                  .mapToObj(
                      rank -> new long[] {population.get(rank).cost(), population.birth(rank)}))
          .containsExactlyElementsOf(expected);
    }
  }

  @Test
  void aPurgeChargesItsReplacementsAndLetsRunnersUpBackIn() {
    Population population = new Population(10, 3, 2);
    for (long cost : new long[] {1, 1, 1, 2, 3}) {
      population.vacancy().set(Permutations.identity(10), cost);
      population.admit();
    }
    population.select();
    Run run = Fixtures.run(TAI10, 100);
    population.purgeDuplicates(run, Draws.generator(1));
    assertThat(IntStream.range(0, 3).mapToLong(rank -> population.get(rank).cost()))
        .containsExactly(1L, 2L, 3L);
    assertThat(run.remaining()).isEqualTo(98);
  }
}

package org.qaplab.algorithm.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Solver;
import org.qaplab.io.BadInputException;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.BruteForce;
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

  @Test
  void aPurgePutsNewSolutionsInThePlaceOfCopies() {
    Population population = new Population(10, 3, 0);
    for (int copy = 0; copy < 3; copy++) {
      population.vacancy().set(Permutations.identity(10), 1);
      population.admit();
    }
    population.select();
    population.purgeDuplicates(Fixtures.run(TAI10, 100), Draws.generator(1));
    assertThat(population.best(3).stream().map(BruteForce::asList)).doesNotHaveDuplicates();
  }

  @Test
  void aPurgeSparesDifferentSolutionsOfOneCost() {
    Population population = new Population(10, 3, 0);
    for (int[] member : Fixtures.draw(Permutations::setUniform, 10, 3, 1)) {
      population.vacancy().set(member, 1);
      population.admit();
    }
    population.select();
    Run run = Fixtures.run(TAI10, 100);
    population.purgeDuplicates(run, Draws.generator(1));
    assertThat(run.remaining()).isEqualTo(100);
  }

  @Test
  void aNewcomerMustBeatAMemberToChangeItsRank() {
    Population population = new Population(2, 3, 1);
    for (long cost : new long[] {10, 20, 30}) {
      assertThat(population.hasRoomFor(99)).isTrue();
      enter(population, cost);
    }
    assertThat(population.hasRoomFor(29)).isTrue();
    assertThat(population.hasRoomFor(30)).isFalse();
    enter(population, 10);
    assertThat(population.changedWithin(1)).isFalse();
    assertThat(population.changedWithin(2)).isTrue();
    population.select();
    assertThat(population.changedWithin(3)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "umda, 1000000, 50, 1000000, 51, population x n = 51000000",
    "hamming-kmm, 500000, 100, 500001, 100, population x n = 50000100",
    "kendall-mm, 40960, 10, 40970, 10, selection x population = 4097",
    "cayley-mgmm, 8192, 10, 8194, 10, selection x population = 4097",
    "kendall-mm, 25000, 2000, 25001, 2000, population x n = 50002000"
  })
  void aPopulationPastALimitIsRefused(
      String name, int largest, int n, int tooLarge, int atSize, String cause) {
    IntFunction<Solver> solver =
        size -> Algorithms.standard().solver(name, Map.of("population", size));
    assertThat(Population.sizeIn(solver.apply(largest).settings(n))).isEqualTo(largest);
    assertThatThrownBy(() -> solver.apply(tooLarge).settings(atSize))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static void enter(Population population, long cost) {
    population.vacancy().setCost(cost);
    population.admit();
    population.select();
  }
}

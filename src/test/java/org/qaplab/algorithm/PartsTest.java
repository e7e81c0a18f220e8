package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.model.HammingConsensus;
import org.qaplab.model.Stages;
import org.qaplab.model.StagewiseMallows;
import org.qaplab.model.ThetaRange;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Evaluators;
import org.qaplab.problem.Instance;
import org.qaplab.problem.TaillardGenerator;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class PartsTest {
  private static final Instance TAI10 = TaillardGenerator.generate(10);

  private static Run run(Instance instance, long budget) {
    return new Run(instance, Evaluators.scalar(instance), Budget.ofEvaluations(budget));
  }

  private static Outcome published(String name, long budget) {
    return Algorithms.standard()
        .solver(name, Map.of("as-published", true))
        .solve(TAI10, Budget.ofEvaluations(budget), 1);
  }

  @Test
  void thePublishedKmmEvaluatesAsMuchAsTheAuthorsProgram() {
    assertThat(published("hamming-kmm", 100_000).evaluations())
        .isCloseTo(250_000L, withinPercentage(3));
    assertThat(published("hamming-mm-linear", 100_000).evaluations()).isEqualTo(100_000);
  }

  @Test
  void sharedSlotsLetEighteenOfNinetyNineChildrenCompete() {
    assertThat(published("kendall-kmm", 100 + 5 * 99).evaluations()).isEqualTo(100 + 5 * 18);
    assertThat(published("cayley-mm", 100_000).evaluations()).isLessThan(50_000);
    assertThat(published("cayley-gmm", 100_000).evaluations()).isEqualTo(100_000);
  }

  @Test
  void publishedBoundsAreNotInterpolatedAndTheSolverOvershoots() {
    Quirks quirks = new PublishedQuirks();
    assertThat(quirks.thetaBounds(new StagewiseMallows(Stages.CAYLEY, 20, false), 20))
        .isEqualTo(new ThetaRange(5.5, 7.5));
    assertThat(quirks.thetaBounds(new StagewiseMallows(Stages.CAYLEY, 25, false), 25))
        .isEqualTo(new ThetaRange(3, 14));
    assertThat(quirks.mixtureCeiling(new StagewiseMallows(Stages.KENDALL, 20, true), 20))
        .isEqualTo(7.5);
    ThetaRange range = new ThetaRange(0.1, 5);
    DoubleUnaryOperator mean = theta -> Stages.KENDALL.expectedDistance(5, theta);
    assertThat(quirks.estimator(range).solve(mean, 6)).isEqualTo(5);
    assertThat(new Quirks().estimator(range).solve(mean, 6)).isEqualTo(0.1);
  }

  @Test
  void theScheduleFallsFromStartToEnd() {
    Schedule schedule = new Schedule(10, 0.25, 5.14);
    assertThat(
            new double[] {
              schedule.expectedDistance(0),
              schedule.expectedDistance(0.5),
              schedule.expectedDistance(1)
            })
        .containsExactly(
            new double[] {10, 0.25 + 9.75 / (1 + Math.exp(2.57)), 0.25}, within(1e-12));
    assertThat(new Schedule(10, 2, 0).expectedDistance(0.25)).isEqualTo(8);
  }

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
    Run run = run(TAI10, 100);
    population.purgeDuplicates(run, Draws.generator(1));
    assertThat(IntStream.range(0, 3).mapToLong(rank -> population.get(rank).cost()))
        .containsExactly(1L, 2L, 3L);
    assertThat(run.remaining()).isEqualTo(98);
  }

  @Test
  void theIncrementalConsensusEqualsAFreshOne() {
    UniformRandomProvider random = Draws.generator(1);
    Instance instance = Fixtures.awkward(4, 1);
    Run run = run(instance, 10_000);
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

  @Test
  void arcLengthsAreThoseOfUniformCuts() {
    // Each subset of the 7 other gaps, with the arc's own first cut, is a way to cut 8 gaps.
    int[] subsets =
        IntStream.range(0, 1 << 7).filter(bits -> Integer.bitCount(bits) == 3).toArray();
    for (int length : IntStream.rangeClosed(0, 8).toArray()) {
      double longer =
          (double)
              Arrays.stream(subsets)
                  .filter(bits -> Integer.numberOfTrailingZeros(bits) + 1 > length)
                  .count();
      assertThat(HistogramEda.arcSurvival(8, 4)[length])
          .isCloseTo(longer / subsets.length, within(1e-12));
    }
    assertThat(HistogramEda.arcSurvival(3, 1)).containsExactly(1, 1, 1, 0);
  }

  @Test
  void aRunRefusesNonPermutationsAndEndsAtItsBudget() {
    Run run = run(TAI10, 20);
    assertThatThrownBy(() -> run.evaluate(new int[10]))
        .isInstanceOf(IllegalArgumentException.class);
    int[] permutation = Permutations.identity(10);
    for (int i = 0; i < 20; i++) {
      Permutations.swap(permutation, i % 10, i * i % 10);
      assertThat(run.evaluate(permutation)).isEqualTo(BruteForce.cost(TAI10, permutation));
    }
    assertThatThrownBy(() -> run.evaluate(permutation)).isInstanceOf(Run.BudgetSpent.class);
  }

  @Test
  void aSampleAllocatesNothing() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Instance instance = TaillardGenerator.generate(20);
    Function<Long, Long> allocated =
        budget -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          InstrumentedKmm.run(
              instance,
              Evaluators.scalar(instance),
              Budget.ofEvaluations(budget),
              1,
              PhaseClock.NONE);
          return threads.getCurrentThreadAllocatedBytes() - before;
        };
    long shortRun = allocated.apply(100_000L);
    assertThat(allocated.apply(400_000L) - shortRun).isLessThan(30_000);
  }

  @ParameterizedTest
  @CsvSource({
    "1000*n^2, 1000*n^2",
    "1000 N², 1000*n^2",
    "1e3*n*n, 1000*n^2",
    "n/2, 0.5*n",
    "1_000_000, 1000000",
    "5.140, 5.14"
  })
  void formulasHaveOneSpelling(String written, String canonical) {
    assertThat(Formula.parse(written)).hasToString(canonical);
  }
}

package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Problem;
import org.qaplab.problem.TourObjective;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class TourTest {
  /** A plug-in's problem: the longest tour. Its clock ticks with each distance that is read. */
  private record Longest(int size, AtomicLong clock) implements Problem, TourObjective {
    @Override
    public String name() {
      return "longest";
    }

    @Override
    public String description() {
      return "The longest tour";
    }

    @Override
    public boolean maximises() {
      return true;
    }

    @Override
    public Objective read(InstanceFile file) {
      return this;
    }

    @Override
    public long distance(int from, int to) {
      clock.addAndGet(1000);
      return (31L * from * from + 17L * to + (long) from * to) % 101;
    }

    @Override
    public long value(int[] tour) {
      return IntStream.range(0, size).mapToLong(i -> distance(tour[i], tour[(i + 1) % size])).sum();
    }

    Instance instance() {
      return Instance.of("longest", this, this);
    }
  }

  @Property(tries = 150, seed = "1")
  void everyMoveGivesThePlainTourAndCost(
      @ForAll @IntRange(min = 2, max = 30) int n, @ForAll boolean symmetric, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    Instance instance =
        AnyProblem.read("tsp", AnyProblem.tsplib(Fixtures.matrix(n, 0, 999, symmetric, random)));
    int[] start = Permutations.uniform(n, random);
    Tour tour = InsertionsTest.open(instance).tour(start, 3);
    List<Integer> cities = new ArrayList<>(BruteForce.asList(start));
    for (int step = 0; step < 20; step++) {
      Collections.rotate(cities, random.nextInt(n));
      int count = 1 + random.nextInt(n);
      int first = cities.get(0);
      int last = cities.get(count - 1);
      int behind = random.nextInt(n);
      boolean legal = behind >= count && behind < n - 1;
      assertThat(tour.canShift(first, last, cities.get(behind))).isEqualTo(legal);
      boolean reversed = !legal || random.nextBoolean();
      if (legal) {
        tour.shift(first, last, cities.get(behind), reversed);
      } else {
        tour.reverse(first, last);
      }
      if (reversed) {
        Collections.reverse(cities.subList(0, count));
      }
      if (legal) {
        Collections.rotate(cities.subList(0, behind + 1), -count);
      }
      Collections.rotate(cities, -cities.indexOf(0));
      assertThat(BruteForce.asList(tour.permutation())).isEqualTo(cities);
      assertThat(tour.cost()).isEqualTo(instance.cost(tour.permutation()));
    }
  }

  @Test
  void aMoveIsChargedOnceAndReadingIsFree() {
    Run run = InsertionsTest.open(AnyProblem.random("tsp", 8, 1));
    LongConsumer charged = InsertionsTest.meter(run);
    assertThatThrownBy(() -> run.tour(Permutations.identity(8), -1)).hasMessageContaining("-1");
    Tour tour = run.tour(Permutations.identity(8), 100);
    long startCost = tour.cost();
    assertThat(tour.neighbours()).isEqualTo(7);
    assertThat(IntStream.range(0, 7).mapToLong(rank -> tour.distance(2, tour.nearestFrom(2, rank))))
        .isSorted();
    charged.accept(1);
    tour.costAfterReversal(1, 4);
    tour.reverse(1, 4);
    charged.accept(1);
    tour.costAfterShift(4, 3, 6, true);
    tour.shift(4, 3, 6, false);
    charged.accept(2);
    assertThatThrownBy(() -> tour.shift(2, 1, 0, false)).hasMessageContaining("just before");
    tour.returnToMark();
    charged.accept(0);
    assertThat(tour.permutation()).isEqualTo(Permutations.identity(8));
    assertThat(tour.cost()).isEqualTo(startCost);
  }

  @Test
  void aPlugInsProblemGetsTheYardstickInItsOwnDirection() {
    Instance instance = new Longest(7, new AtomicLong()).instance();
    Solver solver = Algorithms.standard().solver("two-opt", Map.of());
    assertThat(solver.solve(instance, Budget.ofEvaluations(20_000), 1).cost())
        .isEqualTo(BruteForce.permutations(7).stream().mapToLong(instance::cost).min().orElse(0));
  }

  /** The lists of 2000 cities take 8 s by this clock. */
  @Test
  void theListsStopWithTheRunAndProgressStartsAfterThem() {
    List<Double> progress = new ArrayList<>();
    assertThat(listsWithin(1, progress).seconds()).isBetween(1.0, 1.02);
    assertThat(progress).isEmpty();
    listsWithin(10, progress);
    assertThat(progress).singleElement().matches(share -> share < 1e-9);
  }

  private static Outcome listsWithin(double seconds, List<Double> progress) {
    AtomicLong clock = new AtomicLong();
    Instance instance = new Longest(2000, clock).instance();
    Budget budget = Budget.ofSeconds(seconds);
    Run run = new Run(instance, Evaluators.fastest(instance), budget, RunWatcher.NONE, clock::get);
    return run.complete(
        () -> {
          run.tour(Permutations.identity(2000), 5);
          progress.add(run.progress());
        });
  }
}

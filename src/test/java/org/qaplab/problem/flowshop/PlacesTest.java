package org.qaplab.problem.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.InsertionObjective.Places;
import org.qaplab.problem.kernel.Kernels;

/** The fast ways to value a flow shop, against its recurrence. */
class PlacesTest {
  /** A walk, because places keep what they worked out for the order before. */
  @Property(tries = 150, seed = "1")
  void everyPlaceHasThePlainValue(
      @ForAll boolean summed,
      @ForAll @IntRange(min = 2, max = 36) int n,
      @ForAll @IntRange(min = 1, max = 12) int machines,
      @ForAll @IntRange(min = 1, max = 34) int bits,
      @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    long[][] byJob = new long[n][];
    Arrays.setAll(byJob, job -> random.longs(machines, 0, 1L << bits).toArray());
    Times times = new Times(byJob, 0);
    InsertionObjective shop = summed ? new FlowTime(times) : new Makespan(times);
    List<Places> twins =
        List.of(
            shop.places(),
            summed ? new PlainPlaces.FlowTimes(times) : new PlainPlaces.Makespans(times));
    int[] order = Permutations.uniform(n, random);
    for (int step = 0; step < 10; step++) {
      if (random.nextBoolean()) {
        Permutations.swap(order, random.nextInt(n), random.nextInt(n));
      }
      assertThat(shop.forOneRun().value(order)).isEqualTo(recurrence(byJob, order, summed));
      int length = random.nextBoolean() ? n : 1 + random.nextInt(n);
      int from = random.nextInt(length);
      long[] expected =
          IntStream.range(0, length)
              .mapToLong(place -> recurrence(byJob, moved(order, length, from, place), summed))
              .toArray();
      for (Places places : twins) {
        assertThat(places.scan(order, length, from))
            .isEqualTo(Arrays.stream(expected).min().orElseThrow());
        assertThat(IntStream.range(0, length).mapToLong(places::valueAt).toArray())
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void lanesServeWhereThereAreAnyAndTheValuesFit() {
    Times small = new Times(new long[][] {{1, 2}, {3, 4}}, 0);
    assertThat(List.of(new Makespan(small).places(), new FlowTime(small).places()))
        .allMatch(places -> places instanceof PlainPlaces == Kernels.orders().isEmpty());
    // Each finishing time fits 32 bits, but their sum does not.
    long[][] byJob = new long[8][];
    Arrays.fill(byJob, new long[] {1 << 27});
    Places places = new FlowTime(new Times(byJob, 0)).places();
    assertThat(places.scan(Permutations.identity(8), 8, 0)).isEqualTo(36L << 27);
  }

  private static int[] moved(int[] order, int length, int from, int to) {
    List<Integer> jobs = new ArrayList<>(Arrays.stream(order, 0, length).boxed().toList());
    jobs.add(to, jobs.remove(from));
    return jobs.stream().mapToInt(job -> job).toArray();
  }

  private static long recurrence(long[][] byJob, int[] order, boolean summed) {
    int machines = byJob[0].length;
    long[][] c = new long[order.length + 1][machines + 1];
    long sum = 0;
    for (int i = 1; i <= order.length; i++) {
      for (int k = 1; k <= machines; k++) {
        c[i][k] = Math.max(c[i - 1][k], c[i][k - 1]) + byJob[order[i - 1]][k - 1];
      }
      sum += c[i][machines];
    }
    return summed ? sum : c[order.length][machines];
  }
}

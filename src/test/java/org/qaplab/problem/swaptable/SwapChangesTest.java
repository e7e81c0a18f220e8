package org.qaplab.problem.swaptable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.kernel.ContiguousKernel;
import org.qaplab.problem.kernel.Kernels;
import org.qaplab.testing.Fixtures;

class SwapChangesTest {
  @Provide
  Arbitrary<Integer> sizesAroundLaneCounts() {
    return Arbitraries.of(2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33);
  }

  /** Small entries make ties, and large ones pass 32 bits and then wrap round 64. */
  @Provide
  Arbitrary<Long> largestEntries() {
    return Arbitraries.of(0L, 1L, 3L, 99L, 4000L, 1L << 24);
  }

  @Property(tries = 200, seed = "1")
  void everyTableAnswersAsTheFullSumDoes(
      @ForAll("sizesAroundLaneCounts") int n,
      @ForAll("largestEntries") long largestA,
      @ForAll("largestEntries") long largestB,
      @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    long[][] a =
        Fixtures.matrix(
            n, random.nextBoolean() ? -largestA : 0, largestA, random.nextBoolean(), random);
    long[][] b =
        Fixtures.matrix(
            n, random.nextBoolean() ? -largestB : 0, largestB, random.nextBoolean(), random);
    Instance instance =
        random.nextBoolean()
            ? Instance.of("two", a, b)
            : Instance.withLinearCosts(
                "three", a, b, Fixtures.matrix(n, -largestA, largestB, false, random));
    assertExact(instance, Permutations.uniform(n, random), random);
  }

  /**
   * One swap moves a heavy cross of A from zeros of B onto its largest entries, and another back.
   */
  @ParameterizedTest
  @CsvSource({
    "134217727, true",
    "134217728, false",
    "268435456, false",
    "576460752303423487, false"
  })
  void theWidthFollowsTheBoundAndHoldsAtItsEdge(long weight, boolean fitsLanes) {
    long[][] a = new long[5][5];
    long[][] b = new long[5][5];
    for (int j = 1; j < 5; j++) {
      a[0][j] = a[j][0] = weight;
      b[1][j] = b[j][1] = 1;
    }
    for (int j = 2; j < 5; j++) {
      a[1][j] = a[j][1] = -weight;
    }
    Instance instance = Instance.of("edge", a, b);
    assertThat(LaneSwapChanges.isExactFor(Matrices.of(instance))).isEqualTo(fitsLanes);
    assertExact(instance, Permutations.identity(5), Draws.generator(1));
  }

  /** The quadratic part is nothing here, and a swap changes two linear costs. */
  @ParameterizedTest
  @CsvSource({"1073741823, true", "1073741824, false", "1099511627776, false"})
  void linearCostsCountTowardsTheWidth(long range, boolean fitsLanes) {
    long[][] c = new long[5][5];
    c[0][1] = c[1][0] = range;
    Instance instance = Instance.withLinearCosts("edge", new long[5][5], new long[5][5], c);
    assertThat(LaneSwapChanges.isExactFor(Matrices.of(instance))).isEqualTo(fitsLanes);
    assertExact(instance, Permutations.identity(5), Draws.generator(1));
  }

  @Test
  void bansOutlastAnEpoch() {
    Optional<ContiguousKernel> kernel = Kernels.contiguous();
    assumeTrue(kernel.isPresent(), "needs vector instructions");
    Instance instance = Fixtures.awkward(6, 1);
    walk(
        instance,
        new LaneSwapChanges(Matrices.of(instance), Permutations.identity(6), kernel.get(), 3),
        Draws.generator(1));
  }

  /** A collection moves the arrays, and most tables then shift within theirs to stay aligned. */
  @Test
  void tablesOutlastACollection() {
    UniformRandomProvider random = Draws.generator(1);
    List<Instance> instances =
        IntStream.range(5, 15).mapToObj(n -> Fixtures.awkward(n, n)).toList();
    List<SwapChanges> tables =
        instances.stream()
            .map(instance -> SwapChanges.fastest(instance, Permutations.identity(instance.size())))
            .toList();
    System.gc();
    for (int i = 0; i < tables.size(); i++) {
      walk(instances.get(i), tables.get(i), random);
    }
  }

  private static void assertExact(Instance instance, int[] start, UniformRandomProvider random) {
    walk(instance, new PlainSwapChanges(Matrices.of(instance), start), random);
    walk(instance, SwapChanges.fastest(instance, start), random);
  }

  private static void walk(Instance instance, SwapChanges table, UniformRandomProvider random) {
    int n = instance.size();
    int[] bannedUntil = new int[n * n];
    for (int made = 0; made < (n < 10 ? 30 : 6); made++) {
      int r = random.nextInt(n);
      int s = (r + random.nextInt(1, n)) % n;
      int[] bans = random.ints(n, 0, 8).toArray();
      table.forbidAll(r, bans);
      bans[s] = random.nextInt(3);
      table.forbid(s, r, bans[s]);
      for (int j = 0; j < n; j++) {
        bannedUntil[Math.min(r, j) * n + Math.max(r, j)] = made + bans[j];
      }
      if (random.nextInt(4) > 0) {
        int now = made;
        assertScan(instance, table, swap -> bannedUntil[swap] <= now);
      }
      table.swap(r, s);
    }
  }

  private static void assertScan(Instance instance, SwapChanges table, IntPredicate allowed) {
    int n = instance.size();
    long cost = instance.cost(table.items());
    long[] after = new long[n * n];
    int[] swaps = IntStream.range(0, n * n).filter(swap -> swap / n < swap % n).toArray();
    table.scan(cost);
    for (int swap : swaps) {
      int[] swapped = table.items().clone();
      Permutations.swap(swapped, swap / n, swap % n);
      after[swap] = instance.cost(swapped);
    }
    assertThat(
            Arrays.stream(swaps)
                .allMatch(
                    swap ->
                        cost + table.change(swap / n, swap % n) == after[swap]
                            && table.lowestCostFrom(swap / n) <= after[swap]))
        .isTrue();
    ToIntFunction<IntPredicate> cheapest =
        wanted ->
            Arrays.stream(swaps)
                .filter(wanted)
                .reduce((first, next) -> after[next] < after[first] ? next : first)
                .orElse(SwapChanges.NONE);
    assertThat(table.cheapest()).isEqualTo(cheapest.applyAsInt(swap -> true));
    assertThat(table.cheapestAllowed()).isEqualTo(cheapest.applyAsInt(allowed));
    for (long avoided :
        new long[] {after[table.cheapest()], after[Math.max(1, table.cheapestAllowed())]}) {
      assertThat(table.cheapestAllowedExcept(avoided - cost))
          .isEqualTo(cheapest.applyAsInt(allowed.and(swap -> after[swap] != avoided)));
    }
  }
}

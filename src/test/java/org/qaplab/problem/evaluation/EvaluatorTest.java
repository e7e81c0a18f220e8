package org.qaplab.problem.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Solution;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.kernel.Kernels;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class EvaluatorTest {
  @Provide
  Arbitrary<Integer> sizesAroundLaneCounts() {
    return Arbitraries.of(
        2, 3, 7, 8, 9, 15, 16, 17, 31, 32, 33, 47, 48, 49, 63, 64, 65, 95, 96, 97, 127, 128, 129);
  }

  @Provide
  Arbitrary<Long> entriesAroundLaneWidths() {
    return Arbitraries.of(
        0L, 1L, 9L, 63L, 64L, 99L, 127L, 128L, 129L, 255L, 256L, 8191L, 16383L, 16384L, 32767L,
        32768L, 100_000L);
  }

  @Property(tries = 400, seed = "1")
  void everyEvaluatorGivesTheExactSum(
      @ForAll("sizesAroundLaneCounts") int n,
      @ForAll("entriesAroundLaneWidths") long largestA,
      @ForAll("entriesAroundLaneWidths") long largestB,
      @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    long[][] a =
        Fixtures.matrix(
            n, random.nextInt(4) == 0 ? -largestA : 0, largestA, random.nextBoolean(), random);
    long[][] b =
        Fixtures.matrix(
            n, random.nextInt(4) == 0 ? -largestB : 0, largestB, random.nextBoolean(), random);
    a = random.nextInt(4) == 0 ? thinned(a, 15, random) : a;
    b = random.nextInt(4) == 0 ? thinned(b, 15, random) : b;
    assertExact(
        random.nextInt(4) > 0
            ? Instance.of("random", a, b)
            : Instance.withLinearCosts("random", a, b, Fixtures.matrix(n, -99, 999, false, random)),
        random);
  }

  /** Blocks of the largest entries meet, so every lane and accumulator gets its largest sum. */
  @ParameterizedTest
  @CsvSource({
    "128, 127, 128",
    "128, 127, 129",
    "128, 127, 130",
    "128, 1, 16382",
    "128, 1, 16383",
    "128, 1, 16384",
    "64, 127, 128",
    "64, 127, 129",
    "32, 16383, 2048",
    "64, 1000, 16777",
    "64, 1000, 16778",
    "64, 1000, 33554",
    "64, 1000, 33555",
    "64, 1000, 100000",
    "2, 16383, 65540",
    "2, 16383, 32770",
    "128, 100000, 100000"
  })
  void accumulatorsHoldTheirWorstCase(int n, long largestA, long largestB) {
    long[][] a = new long[n][n];
    long[][] b = new long[n][n];
    for (int i = 0; i < n * n; i++) {
      boolean inBlock = i / n < n / 2 && i % n < n / 2;
      a[i / n][i % n] = inBlock ? largestA : 0;
      b[i / n][i % n] = inBlock ? largestB : 0;
    }
    int[] reversed = IntStream.range(0, n).map(i -> n - 1 - i).toArray();
    assertExactBothWays(Instance.of("blocks", a, b), reversed);
    for (int i = 0; i < n; i++) {
      Arrays.fill(a[i], largestA);
      Arrays.fill(b[i], largestB);
    }
    a[0][0] = 0;
    b[0][0] = 0;
    assertExactBothWays(Instance.of("full", a, b), reversed);
  }

  @Test
  void largeAndWideInstancesAreExact() {
    UniformRandomProvider random = Draws.generator(1);
    assertExact(Fixtures.awkward(343, 1), random);
    assertExact(
        Instance.of(
            "wide",
            Fixtures.matrix(9, -(1L << 52), 1L << 52, false, random),
            Fixtures.matrix(9, -20, 20, true, random)),
        random);
  }

  @Test
  void theEvaluatorIsChosenBySizeRangeAndDensity() {
    UniformRandomProvider random = Draws.generator(1);
    assumeTrue(
        Evaluators.fastest(TaillardGenerator.generate(10)).name().matches(".*(bytes|shorts)"),
        "needs AVX2 or AVX-512");
    assertThat(Evaluators.fastest(TaillardGenerator.generate(50)).name())
        .matches(".*(bytes|shorts)");
    assertThat(Evaluators.fastest(Fixtures.awkward(30, 1)).name()).endsWith("-shorts");
    assertThat(Evaluators.fastest(TaillardGenerator.generate(300)).name()).endsWith("-row-pairs");
    long[][] wide = Fixtures.matrix(200, 0, 1 << 20, false, random);
    assertThat(Evaluators.fastest(Instance.of("wide", wide, wide)).name()).isEqualTo("scalar");
    assertThat(Evaluators.fastest(Instance.of("sparse", wide, thinned(wide, 10, random))).name())
        .isEqualTo("sparse");
  }

  /**
   * Two rows go from the lowest entries to the highest and back, so both halves of a lane and the
   * sum are at their ends.
   */
  @ParameterizedTest
  @CsvSource({"32767, 1, true", "32768, 1, false", "32767, 4096, true", "32767, 4097, false"})
  void rowPairsHoldAtTheEdgesOfTheirWidths(long range, long weight, boolean fits) {
    assumeTrue(Kernels.contiguous().isPresent(), "needs vector instructions");
    long[][] a = new long[6][6];
    long[][] b = new long[6][6];
    for (int j = 0; j < 6; j++) {
      a[0][j] = a[1][j] = j < 2 ? 0 : 2 * weight;
      b[2][j] = b[3][j] = range;
    }
    // Too wide to serve as the permuted matrix in place of B.
    a[5][4] = weight == 1 ? -20000 : 0;
    a[3][2] = -a[5][4];
    Instance instance = Instance.of("edge", a, b);
    assertThat(RowPairEvaluator.create(instance, Kernels.contiguous().orElseThrow()).isPresent())
        .isEqualTo(fits);
    assertExactBothWays(instance, new int[] {2, 3, 0, 1, 4, 5});
  }

  private static long[][] thinned(long[][] matrix, int percent, UniformRandomProvider random) {
    return Arrays.stream(matrix)
        .map(
            row ->
                Arrays.stream(row)
                    .map(entry -> random.nextInt(100) < percent ? entry : 0)
                    .toArray())
        .toArray(long[][]::new);
  }

  private static void assertExactBothWays(Instance instance, int[] other) {
    assertExact(instance, Permutations.identity(other.length), other);
    assertExact(instance, other, Permutations.identity(other.length));
  }

  private static void assertExact(Instance instance, UniformRandomProvider random) {
    int n = instance.size();
    int[] parent = Permutations.uniform(n, random);
    Move move = new Move(n);
    for (int k : new int[] {2, random.nextInt(2, n + 1), n}) {
      new HammingSampler(n).sample(parent, k, move, random);
      int[] child = parent.clone();
      move.applyTo(child);
      assertExact(instance, parent, child);
    }
  }

  private static void assertExact(Instance instance, int[] from, int[] to) {
    long before = costOf(instance, from);
    long after = costOf(instance, to);
    Move move = new Move(from.length);
    move.setDifference(from, to);
    List<Evaluator> evaluators =
        new ArrayList<>(
            List.of(
                Evaluators.scalar(instance),
                Evaluators.fastest(instance),
                new PaperEvaluator(instance)));
    Stream.concat(
            Stream.concat(
                Stream.of(new SparseEvaluator(Matrices.of(instance))),
                RowPairEvaluator.create(instance, null).stream()),
            Kernels.contiguous()
                .flatMap(kernel -> RowPairEvaluator.create(instance, kernel))
                .stream())
        .forEach(quadratic -> evaluators.add(LinearCostEvaluator.around(quadratic, instance)));
    for (Evaluator evaluator : evaluators) {
      Solution parent = new Solution(from.length);
      parent.set(from, before);
      assertThat(
              new long[] {
                evaluator.cost(parent),
                evaluator.costByDelta(parent, move),
                evaluator.costInFull(parent, move)
              })
          .as(evaluator.name())
          .containsExactly(before, after, after);
    }
  }

  private static long costOf(Instance instance, int[] p) {
    return BruteForce.cost(instance, p)
        + IntStream.range(0, p.length).mapToLong(i -> instance.c(i, p[i])).sum();
  }
}

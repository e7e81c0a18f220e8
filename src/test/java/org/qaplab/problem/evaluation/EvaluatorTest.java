package org.qaplab.problem.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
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
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.catalogue.TaillardGenerator;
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
    assertExact(
        random.nextInt(4) > 0
            ? Instance.of("random", a, b)
            : Instance.withLinearCosts("random", a, b, Fixtures.matrix(n, -99, 999, false, random)),
        random);
  }

  /** Blocks of the largest entries meet, so every lane and accumulator gets its largest sum. */
  @ParameterizedTest
  @CsvSource({
    "128, 127, 129",
    "128, 127, 130",
    "128, 1, 16383",
    "128, 1, 16384",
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
  void theVectorEvaluatorIsChosenByValueRange() {
    assumeTrue(
        Evaluators.vector(TaillardGenerator.generate(10)).isPresent(), "needs AVX2 or AVX-512");
    assertThat(Evaluators.fastest(TaillardGenerator.generate(50)).name()).startsWith("vector-");
    assertThat(Evaluators.fastest(Fixtures.awkward(30, 1)).name()).endsWith("-shorts");
    assertThat(Evaluators.fastest(TaillardGenerator.generate(300)).name()).isEqualTo("scalar");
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
    for (Evaluator evaluator :
        List.of(
            Evaluators.scalar(instance),
            Evaluators.fastest(instance),
            new PaperEvaluator(instance))) {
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

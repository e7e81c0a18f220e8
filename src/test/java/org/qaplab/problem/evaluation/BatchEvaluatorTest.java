package org.qaplab.problem.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.permutation.Samples;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.kernel.Kernels;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

/** Whole generations, and the bounds that stand in for costs, against the plain sum. */
class BatchEvaluatorTest {
  private static final int COUNT = 40;
  private static final long[] LARGEST = {9, 99, 127, 300, 2000, 16000, 100_000};

  /** Samples of every size around three centres, with their true costs. */
  private static final class Generation {
    final SampleGroup groups;
    final long[] costs;

    Generation(Instance instance, int[][] centres, Move... ofIdentity) {
      int n = instance.size();
      Solution[] solutions = new Solution[centres.length];
      for (int c = 0; c < centres.length; c++) {
        solutions[c] = new Solution(n);
        solutions[c].set(centres[c], BruteForce.cost(instance, centres[c]));
      }
      Samples samples = new Samples(ofIdentity.length, n);
      costs = new long[ofIdentity.length];
      for (int i = 0; i < costs.length; i++) {
        int[] centre = centres[i % centres.length];
        samples.set(i, i % centres.length, ofIdentity[i]);
        int[] sample = centre.clone();
        for (int t = 0; t < ofIdentity[i].size(); t++) {
          sample[ofIdentity[i].positions()[t]] = centre[ofIdentity[i].items()[t]];
        }
        costs[i] = BruteForce.cost(instance, sample);
      }
      groups = new SampleGroup(samples, c -> solutions[c], n);
    }

    static Generation random(Instance instance, UniformRandomProvider random) {
      int n = instance.size();
      int[][] centres = new int[3][];
      Arrays.setAll(centres, c -> Permutations.uniform(n, random));
      Move[] moves = new Move[COUNT];
      for (int i = 0; i < COUNT; i++) {
        moves[i] = new Move(n);
        int k = random.nextInt(2, 1 + (i % 2 == 0 ? n : Math.min(n, 5)));
        new HammingSampler(n).sample(Permutations.identity(n), k, moves[i], random);
      }
      return new Generation(instance, centres, moves);
    }

    /** Holds the evaluator to its contract, and returns how many samples got only a bound. */
    long boundsAt(Evaluator evaluator, long cutoff) {
      long[] given = new long[costs.length];
      groups.evaluateAll((BatchEvaluator) evaluator, cutoff, given);
      for (int i = 0; i < costs.length; i++) {
        assertThat(given[i]).isBetween(Math.min(cutoff, costs[i]), costs[i]);
      }
      return IntStream.range(0, costs.length).filter(i -> given[i] != costs[i]).count();
    }
  }

  /** The lowest cutoff has every bound returned, and so shows one that is too high. */
  @Property(tries = 150, seed = "1")
  void aCostBelowTheCutoffIsExactAndNoBoundIsAboveItsCost(
      @ForAll @IntRange(min = 2, max = 128) int n, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    Instance instance = Instance.of("random", matrix(n, random), matrix(n, random));
    Evaluator evaluator = Evaluators.fastest(instance);
    Generation generation = Generation.random(instance, random);
    if (evaluator instanceof BatchEvaluator) {
      generation.boundsAt(evaluator, Long.MIN_VALUE);
      generation.boundsAt(evaluator, generation.costs[0]);
      assertThat(generation.boundsAt(evaluator, Long.MAX_VALUE)).isZero();
    }
  }

  /**
   * One weight meets one entry, and rounding errs against the bound in both by as much as it can:
   * the term falls from where it is overrated to where it is underrated, and back.
   */
  @ParameterizedTest
  @CsvSource({"12649, 1264, 5", "12650, 1265, 4", "12651, 1264, 0", "49, 1270, 0", "50, 1270, 0"})
  void theBoundHoldsWhereRoundingIsAtItsWorst(long weight, long high, long low) {
    assumeBytes();
    int n = 66;
    long[][] a = new long[n][n];
    long[][] b = new long[n][n];
    for (int j = 2; j < n; j++) {
      a[0][j] = a[j][0] = weight;
      b[0][j] = b[j][0] = high;
      b[1][j] = b[j][1] = low;
      Arrays.fill(a[j], 2, n, 100);
      Arrays.fill(b[j], 2, n, 600);
    }
    a[2][3] = a[3][2] = 12700;
    b[2][3] = b[3][2] = 1270;
    Instance instance = Instance.of("worst", a, b);
    int[] identity = Permutations.identity(n);
    int[] swapped = identity.clone();
    Permutations.swap(swapped, 0, 1);
    Move swap = new Move(n);
    swap.setSwap(identity, 0, 1);
    Generation generation = new Generation(instance, new int[][] {identity, swapped}, swap, swap);
    Evaluator evaluator = Evaluators.fastest(instance);
    assertThat(evaluator.name()).startsWith("screened");
    generation.boundsAt(evaluator, Long.MIN_VALUE);
  }

  @Test
  void theBoundSparesWorkAndIsSetAsideWhileItDoesNot() {
    assumeBytes();
    UniformRandomProvider random = Draws.generator(1);
    Instance instance =
        Instance.of(
            "wide",
            Fixtures.matrix(70, 0, 2000, true, random),
            Fixtures.matrix(70, 0, 8000, false, random));
    Evaluator evaluator = Evaluators.fastest(instance);
    Generation generation = Generation.random(instance, random);
    long far = Arrays.stream(generation.costs).min().orElseThrow() / 10 * 9;
    assertThat(generation.boundsAt(evaluator, far)).isEqualTo(COUNT);
    for (int useless = 0; useless < 20; useless++) {
      generation.boundsAt(evaluator, 2 * far);
    }
    assertThat(generation.boundsAt(evaluator, far)).isZero();
    for (int useful = 0; useful < 40; useful++) {
      generation.boundsAt(evaluator, far);
    }
    assertThat(generation.boundsAt(evaluator, far)).isEqualTo(COUNT);
  }

  private static void assumeBytes() {
    assumeTrue(
        Kernels.shuffling().filter(kernels -> kernels.byteLanes() > 0).isPresent(),
        "needs AVX2, or AVX-512 with VBMI");
  }

  /** Half of them have a few large entries among many small ones, as the flows of tai*b do. */
  private static long[][] matrix(int n, UniformRandomProvider random) {
    long largest = LARGEST[random.nextInt(LARGEST.length)];
    long[][] matrix =
        Fixtures.matrix(
            n, random.nextInt(4) == 0 ? -largest : 0, largest, random.nextBoolean(), random);
    if (random.nextBoolean()) {
      for (long[] row : matrix) {
        Arrays.setAll(row, j -> row[j] * row[j] / largest * row[j] / largest);
      }
    }
    return matrix;
  }
}

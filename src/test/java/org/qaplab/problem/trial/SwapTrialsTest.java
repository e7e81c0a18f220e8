package org.qaplab.problem.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.qap.Families;
import org.qaplab.testing.Fixtures;

class SwapTrialsTest {
  /** Most entries are one value that need not be 0. The largest pass 32 bits. */
  private static long[][] matrix(int n, UniformRandomProvider random) {
    long largest = new long[] {1, 99, 4000, 1 << 24}[random.nextInt(4)];
    boolean symmetric = random.nextBoolean();
    long[][] matrix = Fixtures.matrix(n, -largest, largest, symmetric, random);
    long common = random.nextLong(-largest, largest + 1);
    double density = random.nextDouble();
    boolean flatDiagonal = random.nextBoolean();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        boolean plain = i == j ? flatDiagonal : random.nextDouble() > density;
        matrix[i][j] = symmetric && j < i ? matrix[j][i] : plain ? common : matrix[i][j];
      }
    }
    return matrix;
  }

  @Property(tries = 400, seed = "1")
  void everyWayGivesTheChangeOfTheFullSum(
      @ForAll @IntRange(min = 2, max = 35) int n, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    long[][] a = matrix(n, random);
    long[][] b = matrix(n, random);
    Instance instance =
        random.nextBoolean()
            ? Instance.of("two", a, b)
            : Instance.withLinearCosts("three", a, b, matrix(n, random));
    int[] start = Permutations.uniform(n, random);
    for (SwapTrials trials :
        Stream.concat(
                Stream.of(SwapTrials.sparse(instance, start)),
                SwapTrials.inLanes(instance, start).stream())
            .toList()) {
      int[] items = start.clone();
      for (int step = 0; step < 8; step++) {
        int i = random.nextInt(n);
        int j = (i + random.nextInt(1, n)) % n;
        long before = instance.cost(items);
        Permutations.swap(items, i, j);
        assertThat(trials.change(i, j)).isEqualTo(instance.cost(items) - before);
        trials.swap(i, j);
        assertThat(trials.items())
            .isEqualTo(items)
            .isEqualTo(Permutations.inverse(trials.positions()));
      }
    }
  }

  @Test
  void theComplementOfASparseGraphIsSparse() {
    Matrices matching = Families.named("matching-60-1").orElseThrow();
    assertThat(SparseRows.density(matching.b()))
        .isEqualTo(SparseRows.density(matching.a()))
        .isCloseTo(0.1, within(0.02));
  }
}

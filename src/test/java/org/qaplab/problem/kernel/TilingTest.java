package org.qaplab.problem.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.Fixtures;

/** The tiles for both vector widths, whichever this machine has. */
class TilingTest {
  private static final int RANGE = 127;

  @Property(tries = 150, seed = "1")
  void theTilesGiveTheSumButForAConstantAndNoLaneCanOverflow(
      @ForAll @IntRange(min = 2, max = 128) int n,
      @ForAll boolean symmetric,
      @ForAll boolean zeroDiagonal,
      @ForAll boolean wide,
      @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    int lanes = wide ? 64 : 32;
    int[][] w = matrix(n, 128, symmetric, zeroDiagonal, random);
    int[][] p = matrix(n, RANGE, symmetric, false, random);
    Tiling tiling = Tiling.of(w, symmetric, RANGE, lanes);
    Set<Long> constants = new HashSet<>();
    for (int trial = 0; trial < 3; trial++) {
      int[] sigma = Permutations.uniform(n, random);
      long difference = 0;
      for (int cell = 0; cell < n * n; cell++) {
        difference -= (long) w[cell / n][cell % n] * p[sigma[cell / n]][sigma[cell % n]];
      }
      for (Tiling.Tile tile : tiling.tiles()) {
        for (int lane = 0; lane < lanes; lane++) {
          int least = tile.bias(lane, RANGE);
          int most = least;
          for (int row = 0; row < tile.weights().size(); row++) {
            int weight = tile.weights().get(row)[lane];
            int entry = p[sigma[tile.firstRow() + row]][sigma[(tile.firstColumn() + lane) % n]];
            difference += (long) tiling.factor() * weight * entry;
            least += Math.min(0, weight * RANGE);
            most += Math.max(0, weight * RANGE);
          }
          assertThat(least >= 0 && most <= 0xFFFF).isTrue();
        }
      }
      constants.add(difference);
    }
    assertThat(constants).hasSize(1);
  }

  @Test
  void aHundredSymmetricRowsAreEachReadOnce() {
    int[][] w = matrix(100, 99, true, true, Draws.generator(1));
    assertThat(Tiling.of(w, true, 99, 64).rows()).isEqualTo(100);
  }

  private static int[][] matrix(
      int n, int largest, boolean symmetric, boolean zeroDiagonal, UniformRandomProvider random) {
    int[][] matrix =
        Arrays.stream(Fixtures.matrix(n, 0, largest, symmetric, random))
            .map(row -> Arrays.stream(row).mapToInt(Math::toIntExact).toArray())
            .toArray(int[][]::new);
    for (int i = 0; zeroDiagonal && i < n; i++) {
      matrix[i][i] = 0;
    }
    return matrix;
  }
}

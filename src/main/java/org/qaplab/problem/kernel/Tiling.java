package org.qaplab.problem.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts the full sum Σ W[i][j]·P[σ(i)][σ(j)] into tiles. A tile is some consecutive rows of one
 * register's worth of columns, few enough that each column's sum fits 16 bits.
 *
 * <p>Every permutation meets each entry of P once, and keeps the diagonal on the diagonal. So a
 * number taken from all weights on the diagonal, or from all off it, changes the sum by a constant.
 * Taking the median makes the weights small, and so the tiles long.
 *
 * @param factor the whole sum is this times the sum over the tiles, plus a constant
 */
record Tiling(List<Tile> tiles, int factor) {
  /** What starting and ending a tile costs, in rows. */
  private static final int ROWS_PER_START = 4;

  private static final int MOST_GROUPS = 9;
  private static final int LARGEST_SUM = 0xFFFF;

  /**
   * The weights by row and lane. Lane l stands for the column (firstColumn + l) mod n, and has the
   * weight 0 where another tile has the term.
   */
  record Tile(int firstColumn, int firstRow, List<int[]> weights) {
    /** What a lane's sum must start from, so that no entries up to the range make it negative. */
    int bias(int lane, int range) {
      int bias = 0;
      for (int[] row : weights) {
        bias -= range * Math.min(0, row[lane]);
      }
      return bias;
    }
  }

  /** The rows that share one window of columns, before they are cut to fit 16 bits. */
  private record Strip(int firstColumn, int firstRow, int endRow) {
    boolean meets(int row, int column, int n, int lanes) {
      return row >= firstRow && row < endRow && Math.floorMod(column - firstColumn, n) < lanes;
    }
  }

  /** The shortest tiling, for entries of P from 0 to the range. A single row must fit 16 bits. */
  static Tiling of(int[][] weights, boolean symmetric, int range, int lanes) {
    int n = weights.length;
    int[][] terms = centred(weights);
    int factor = symmetric && hasZeroDiagonal(terms) ? 2 : 1;
    for (int i = 0; symmetric && factor == 1 && i < n; i++) {
      for (int j = 0; j < n; j++) {
        terms[i][j] *= i == j ? 1 : 2;
      }
    }
    List<Tile> best = cut(columnBlocks(n, lanes, symmetric), terms, symmetric, range, lanes);
    for (int groups = 3; symmetric && n > lanes && groups <= MOST_GROUPS; groups += 2) {
      int size = (n + groups - 1) / groups;
      if (size * (groups + 1) / 2 <= lanes) {
        List<Tile> tiles = cut(ring(n, size), terms, true, range, lanes);
        best = work(tiles) < work(best) ? tiles : best;
      }
    }
    return new Tiling(best, factor);
  }

  int rows() {
    return rows(tiles);
  }

  private static int rows(List<Tile> tiles) {
    int rows = 0;
    for (Tile tile : tiles) {
      rows += tile.weights.size();
    }
    return rows;
  }

  private static int work(List<Tile> tiles) {
    return rows(tiles) + ROWS_PER_START * tiles.size();
  }

  /** Under symmetry a block of columns needs only the rows from its first column on. */
  private static List<Strip> columnBlocks(int n, int lanes, boolean symmetric) {
    List<Strip> strips = new ArrayList<>();
    for (int column = 0; column < n; column += lanes) {
      strips.add(new Strip(column, symmetric ? column : 0, n));
    }
    return strips;
  }

  /**
   * Puts an odd number of groups of rows on a ring. If each meets its own columns and those of the
   * next half of the others, every two groups meet, and a row is read only once.
   */
  private static List<Strip> ring(int n, int groupSize) {
    List<Strip> strips = new ArrayList<>();
    for (int row = 0; row < n; row += groupSize) {
      strips.add(new Strip(row, row, Math.min(n, row + groupSize)));
    }
    return strips;
  }

  /** Each term goes to the first strip that meets it, or under symmetry its mirror image. */
  private static List<Tile> cut(
      List<Strip> strips, int[][] terms, boolean symmetric, int range, int lanes) {
    int n = terms.length;
    boolean[][] taken = new boolean[n][n];
    List<Tile> tiles = new ArrayList<>();
    int[] spans = new int[lanes];
    for (Strip strip : strips) {
      for (int i = strip.firstRow; i < strip.endRow; i++) {
        int[] row = new int[lanes];
        boolean fits = i > strip.firstRow;
        for (int lane = 0; lane < Math.min(lanes, n); lane++) {
          int j = (strip.firstColumn + lane) % n;
          // Leaving every other term to its mirror image spreads the weights evenly over the lanes.
          boolean left = symmetric && i < j && (i + j) % 2 == 1 && strip.meets(j, i, n, lanes);
          if (!left && !taken[i][j]) {
            row[lane] = terms[i][j];
            taken[i][j] = true;
            taken[j][i] |= symmetric;
          }
          fits &= spans[lane] + range * Math.abs(row[lane]) <= LARGEST_SUM;
        }
        if (!fits) {
          tiles.add(new Tile(strip.firstColumn, i, new ArrayList<>()));
          Arrays.fill(spans, 0);
        }
        tiles.get(tiles.size() - 1).weights.add(row);
        for (int lane = 0; lane < lanes; lane++) {
          spans[lane] += range * Math.abs(row[lane]);
        }
      }
    }
    return tiles;
  }

  private static int[][] centred(int[][] weights) {
    int n = weights.length;
    int[] on = new int[n];
    int[] off = new int[n * (n - 1)];
    for (int i = 0; i < n; i++) {
      on[i] = weights[i][i];
      System.arraycopy(weights[i], 0, off, i * (n - 1), i);
      System.arraycopy(weights[i], i + 1, off, i * n, n - 1 - i);
    }
    Arrays.sort(on);
    Arrays.sort(off);
    int[][] centred = new int[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        centred[i][j] = weights[i][j] - (i == j ? on[on.length / 2] : off[off.length / 2]);
      }
    }
    return centred;
  }

  private static boolean hasZeroDiagonal(int[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i][i] != 0) {
        return false;
      }
    }
    return true;
  }
}

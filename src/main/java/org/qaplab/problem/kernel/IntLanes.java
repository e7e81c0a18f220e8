package org.qaplab.problem.kernel;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/**
 * Matrices in 32-bit lanes. Sums there wrap round, and so are exact whenever their true value fits.
 */
public final class IntLanes {
  private IntLanes() {}

  /**
   * A bound on the change in cost when one row of the weights gets another target. Only the terms
   * of that row and column change, each by at most its weight times the range of the other matrix.
   */
  public static double largestStep(Matrix weights, Matrix other) {
    double[] crosses = new double[weights.size()];
    for (int i = 0; i < crosses.length; i++) {
      for (int j = 0; j < crosses.length; j++) {
        double magnitude = Math.abs((double) weights.row(i)[j]);
        crosses[i] += magnitude;
        crosses[j] += magnitude;
      }
    }
    return Arrays.stream(crosses).max().orElseThrow() * range(other);
  }

  /** The same for whichever matrix, seen as the weights, gives the lower bound. */
  public static double largestStep(Matrices matrices) {
    return Math.min(
        largestStep(matrices.a(), matrices.b()), largestStep(matrices.b(), matrices.a()));
  }

  public static double range(Matrix matrix) {
    long range = matrix.maximum() - matrix.minimum();
    return range < 0 ? 0x1p64 : (double) range;
  }

  public static int padded(int n, ContiguousKernel kernel) {
    return (n + kernel.lanes() - 1) / kernel.lanes() * kernel.lanes();
  }

  /** The low 32 bits of n rows, with zeros up to the given length. */
  public static int[][] narrowed(IntFunction<long[]> rowOf, int n, int length) {
    int[][] rows = new int[n][length];
    for (int i = 0; i < n; i++) {
      long[] wide = rowOf.apply(i);
      for (int j = 0; j < n; j++) {
        rows[i][j] = (int) wide[j];
      }
    }
    return rows;
  }
}

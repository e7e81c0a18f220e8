package org.qaplab.model.linkage;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.qaplab.io.system.Checkpoint;

/**
 * How much two items belong together in a population: (1 − H₂(share with key i < key j)) · (1 −
 * mean (key i − key j)²), where H₂ is the binary entropy.
 */
public final class Dependencies {
  private static final double LN_2 = FastMath.log(2);

  private final int n;
  private final int[][] before;
  private final double[][] matrix;
  private final double[] fractions;

  public Dependencies(int n) {
    this.n = n;
    before = new int[n][n];
    matrix = new double[n][n];
    fractions = new double[n];
  }

  /** From the keys of each member. The next call overwrites the symmetric matrix. */
  public double[][] of(int[][] members) {
    for (int i = 0; i < n; i++) {
      Arrays.fill(before[i], 0);
      Arrays.fill(matrix[i], 0);
    }
    for (int[] keys : members) {
      Checkpoint.before((long) n * n);
      add(keys);
    }
    for (int i = 0; i < n; i++) {
      Checkpoint.before(50L * n);
      for (int j = 0; j < i; j++) {
        double agreement = 1 - entropy((double) before[i][j] / members.length);
        matrix[i][j] = agreement * (1 - matrix[i][j] / members.length);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Sums the squared gaps in the lower triangle, until {@link #of} replaces them. */
  private void add(int[] keys) {
    for (int i = 0; i < n; i++) {
      int key = keys[i];
      double fraction = (double) key / Keys.ONE;
      fractions[i] = fraction;
      int[] counts = before[i];
      double[] squares = matrix[i];
      for (int j = 0; j < i; j++) {
        counts[j] += (key - keys[j]) >>> 31;
        double gap = fraction - fractions[j];
        squares[j] += gap * gap;
      }
    }
  }

  private static double entropy(double share) {
    return share == 0 || share == 1
        ? 0
        : -(share * FastMath.log(share) + (1 - share) * FastMath.log(1 - share)) / LN_2;
  }
}

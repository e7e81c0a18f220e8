package org.qaplab.algorithm.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.problem.Matrix;

/** For each row of a matrix, the other rows from the most alike to the least. */
final class Likeness {
  private static final int SAMPLED_ROWS = 16;

  private final int[][] alike;

  Likeness(Matrix matrix) {
    int n = matrix.size();
    alike = new int[n][];
    for (int i = 0; i < n; i++) {
      Checkpoint.before((long) n * n);
      int row = i;
      double[] apart = new double[n];
      Arrays.setAll(apart, other -> distance(matrix, row, other));
      alike[i] =
          IntStream.range(0, n)
              .filter(other -> other != row)
              .boxed()
              .sorted(Comparator.comparingDouble(other -> apart[other]))
              .mapToInt(other -> other)
              .toArray();
    }
  }

  /** Apart from the entries that the two rows have for themselves and each other. */
  private static double distance(Matrix matrix, int i, int j) {
    long[] first = matrix.row(i);
    long[] second = matrix.row(j);
    long sum = -Math.abs(first[i] - second[i]) - Math.abs(first[j] - second[j]);
    for (int k = 0; k < first.length; k++) {
      sum += Math.abs(first[k] - second[k]);
    }
    return (double) sum;
  }

  /** How far a row is from its nearest, as a share of how far it is from a typical one. */
  static double tightness(Matrix matrix) {
    int n = matrix.size();
    double nearest = 0;
    double typical = 0;
    for (int i = 0; i < n; i += Math.max(1, n / SAMPLED_ROWS)) {
      int row = i;
      double[] apart =
          IntStream.range(0, n)
              .filter(other -> other != row)
              .mapToDouble(other -> distance(matrix, row, other))
              .sorted()
              .toArray();
      nearest += apart[0];
      typical += apart[apart.length / 2];
    }
    return typical == 0 ? 1 : nearest / typical;
  }

  int other(int row, int rank) {
    return alike[row][rank];
  }
}

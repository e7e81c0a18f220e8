package org.qaplab.problem.trial;

import java.util.Arrays;
import org.qaplab.problem.Matrix;

/** The entries off a matrix's diagonal that differ from its common value, less that value. */
public final class SparseRows {
  private final int[][] columns;
  private final long[][] weights;

  public SparseRows(Matrix matrix) {
    int n = matrix.size();
    long common = commonValue(matrix);
    columns = new int[n][];
    weights = new long[n][];
    int[] found = new int[n];
    for (int i = 0; i < n; i++) {
      long[] row = matrix.row(i);
      int count = 0;
      for (int j = 0; j < n; j++) {
        if (j != i && row[j] != common) {
          found[count++] = j;
        }
      }
      columns[i] = Arrays.copyOf(found, count);
      weights[i] = Arrays.stream(columns[i]).mapToLong(j -> row[j] - common).toArray();
    }
  }

  /** The value of most entries off the diagonal, if one has a majority (Boyer and Moore's vote). */
  public static long commonValue(Matrix matrix) {
    long candidate = 0;
    int lead = 0;
    for (int i = 0; i < matrix.size(); i++) {
      long[] row = matrix.row(i);
      for (int j = 0; j < row.length; j++) {
        if (j != i) {
          candidate = lead == 0 ? row[j] : candidate;
          lead += row[j] == candidate ? 1 : -1;
        }
      }
    }
    return candidate;
  }

  /** The share of the entries off the diagonal that would be listed. */
  public static double density(Matrix matrix) {
    long common = commonValue(matrix);
    int n = matrix.size();
    long count = 0;
    for (int i = 0; i < n; i++) {
      long[] row = matrix.row(i);
      for (int j = 0; j < n; j++) {
        count += j != i && row[j] != common ? 1 : 0;
      }
    }
    return (double) count / n / (n - 1);
  }

  public int[] columns(int row) {
    return columns[row];
  }

  /** In the order of the columns. */
  public long[] weights(int row) {
    return weights[row];
  }
}

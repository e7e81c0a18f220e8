package org.qaplab.problem.text;

import java.util.Arrays;
import org.qaplab.problem.Matrix;

/** Numbers as integers that stand for value / 10^decimals. */
public final class Scaled {
  private final long[] values;
  private int decimals;

  /** Takes over the array, and drops the places that no value needs, as reading it again would. */
  public Scaled(long[] values, int decimals) {
    this.values = values;
    this.decimals = decimals;
    while (this.decimals > 0 && Arrays.stream(values).allMatch(value -> value % 10 == 0)) {
      Arrays.setAll(values, at -> values[at] / 10);
      this.decimals--;
    }
  }

  public long get(int index) {
    return values[index];
  }

  public int decimals() {
    return decimals;
  }

  /** The n² values, row by row. */
  public Matrix square(int n) {
    long[][] rows = new long[n][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * n, (row + 1) * n));
    return new Matrix(rows, decimals);
  }
}

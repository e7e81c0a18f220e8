package org.qaplab.problem;

import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;

/** The way from an {@link Instance} down to its numbers and back, for readers and evaluators. */
public record Matrices(Matrix a, Matrix b) {
  public static Matrices of(Instance instance) {
    return instance.matrices();
  }

  public Instance named(String name) {
    return new Instance(name, a, b);
  }

  /** The objective as it is defined: all n² terms. */
  public long fullSum(int[] permutation) {
    long sum = 0;
    for (int i = 0; i < permutation.length; i++) {
      sum += dot(a.row(i), b.row(permutation[i]), permutation, permutation.length);
    }
    return sum;
  }

  /** Σ weights[j]·row[columns[j]] over j below the length. */
  public static long dot(long[] weights, long[] row, int[] columns, int length) {
    long sum = 0;
    for (int j = 0; j < length; j++) {
      sum += weights[j] * row[columns[j]];
    }
    return sum;
  }

  public static void requireSize(long n) {
    if (n < 2 || n > Limits.SIZE) {
      throw new BadInputException("n = " + n + " is outside the limits of 2 to " + Limits.SIZE);
    }
  }
}

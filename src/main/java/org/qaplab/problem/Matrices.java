package org.qaplab.problem;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;

/**
 * The objective of a QAP.
 *
 * @param linear the cost of each item at each position, in the units of a product of A and B
 */
public record Matrices(Matrix a, Matrix b, @Nullable Matrix linear) implements QuadraticObjective {
  public Matrices(Matrix a, Matrix b) {
    this(a, b, null);
  }

  public static Matrices of(Instance instance) {
    return instance.matrices();
  }

  /** Adds Σ C[i][σ(i)] to the cost. Whichever side has fewer decimals is scaled up. */
  public Matrices withLinear(Matrix c) {
    int decimals = Math.max(c.decimals(), a.decimals() + b.decimals());
    return new Matrices(a.withDecimals(decimals - b.decimals()), b, c.withDecimals(decimals));
  }

  /** Refuses matrices that make no instance. */
  public Instance named(String name) {
    for (Matrix other : linear == null ? List.of(b) : List.of(b, linear)) {
      if (a.size() != other.size()) {
        throw new BadInputException(
            "the matrices differ in size: " + a.size() + " and " + other.size() + " rows");
      }
    }
    requireSize(a.size());
    Matrix.requireCostsFit(a, b, linear);
    return definition().named(name);
  }

  Definition definition() {
    return new Definition(Problems.QAP, this, null);
  }

  public static void requireSize(long n) {
    if (n < 2 || n > Limits.SIZE) {
      throw new BadInputException("n = " + n + " is outside the limits of 2 to " + Limits.SIZE);
    }
  }

  @Override
  public int size() {
    return a.size();
  }

  @Override
  public int decimals() {
    return a.decimals() + b.decimals();
  }

  @Override
  public Instance quadraticForm() {
    return definition().named("qap");
  }

  @Override
  public Optional<String> canonicalText() {
    return Optional.of(toText());
  }

  String toText() {
    return size()
        + "\n\n"
        + a.toText()
        + "\n"
        + b.toText()
        + (linear == null ? "" : "\n" + linear.toText());
  }

  /** The objective as it is defined: all n² terms, and the linear ones. */
  @Override
  public long value(int[] permutation) {
    long sum = 0;
    for (int i = 0; i < permutation.length; i++) {
      sum +=
          dot(a.row(i), b.row(permutation[i]), permutation, permutation.length)
              + (linear == null ? 0 : linear.row(i)[permutation[i]]);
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

  /**
   * A change in cost sums over (A, B) and over (Aᵀ, Bᵀ). With one symmetric matrix, one pass does
   * both.
   */
  public List<Matrices> passes() {
    if (a.isSymmetric()) {
      return List.of(new Matrices(a, b.plusTransposed()));
    }
    if (b.isSymmetric()) {
      return List.of(new Matrices(a.plusTransposed(), b));
    }
    return List.of(new Matrices(a, b), new Matrices(a.transposed(), b.transposed()));
  }

  public Matrices exchanged() {
    return new Matrices(b, a, linear == null ? null : linear.transposed());
  }

  Matrices negated() {
    return new Matrices(a.negated(), b, linear == null ? null : linear.negated());
  }

  Matrices leading(int n) {
    return new Matrices(a.leading(n), b.leading(n), linear == null ? null : linear.leading(n));
  }
}

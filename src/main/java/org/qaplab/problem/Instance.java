package org.qaplab.problem;

import java.math.BigDecimal;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Permutations;

/**
 * A Quadratic Assignment Problem: minimise f(σ) = Σ A[i][j]·B[σ(i)][σ(j)]. Immutable.
 *
 * <p>Costs are exact 64-bit integers. An instance with decimal entries is held scaled to integers;
 * {@link #inUserUnits} turns a cost back.
 */
public final class Instance {
  private final String name;
  private final Matrix a;
  private final Matrix b;

  Instance(String name, Matrix a, Matrix b) {
    if (a.size() != b.size()) {
      throw new BadInputException(
          "the matrices differ in size: " + a.size() + " and " + b.size() + " rows");
    }
    Matrices.requireSize(a.size());
    Matrix.requireCostsFit(a, b);
    this.name = name;
    this.a = a;
    this.b = b;
  }

  /** An instance with copies of two square matrices. */
  public static Instance of(String name, long[][] a, long[][] b) {
    return new Instance(name, Matrix.copyOf(a), Matrix.copyOf(b));
  }

  public String name() {
    return name;
  }

  public int size() {
    return a.size();
  }

  public long a(int row, int column) {
    return a.row(row)[column];
  }

  public long b(int row, int column) {
    return b.row(row)[column];
  }

  /** The plain double sum, for a permutation numbered from 0. */
  public long cost(int[] permutation) {
    if (!Permutations.isPermutation(permutation, size())) {
      throw new IllegalArgumentException("not a permutation of 0.." + (size() - 1));
    }
    return matrices().fullSum(permutation);
  }

  /** How many decimal places the integer costs stand for. */
  public int decimals() {
    return a.decimals() + b.decimals();
  }

  public BigDecimal inUserUnits(long cost) {
    return BigDecimal.valueOf(cost, decimals());
  }

  public Instance named(String newName) {
    return new Instance(newName, a, b);
  }

  /** The instance whose cost at σ is this one's cost at σ⁻¹. */
  public Instance withMatricesExchanged() {
    return new Instance(name, b, a);
  }

  /** The instance made of the first n rows and columns of both matrices. */
  public Instance leading(int n) {
    return new Instance(name + "-" + n, a.leading(n), b.leading(n));
  }

  /** The QAPLIB layout: n, then both matrices with one row a line. */
  public String toQaplibText() {
    return size() + "\n\n" + a.toText() + "\n" + b.toText();
  }

  /** SHA-256 of the numbers, whatever the layout of the file they came from. */
  public String checksum() {
    return Hashes.sha256(toQaplibText());
  }

  Matrices matrices() {
    return new Matrices(a, b);
  }
}

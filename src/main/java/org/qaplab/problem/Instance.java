package org.qaplab.problem;

import java.math.BigDecimal;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Permutations;

/**
 * A Quadratic Assignment Problem: minimise f(σ) = Σ A[i][j]·B[σ(i)][σ(j)], plus Σ C[i][σ(i)] if it
 * has linear costs. Immutable.
 *
 * <p>Costs are exact 64-bit integers. An instance with decimal entries is held scaled to integers;
 * {@link #inUserUnits} turns a cost back.
 */
public final class Instance {
  private final String name;
  private final Matrices matrices;
  private final Runnable onCost;

  Instance(String name, Matrices matrices, Runnable onCost) {
    this.name = name;
    this.matrices = matrices;
    this.onCost = onCost;
  }

  /** An instance with copies of two square matrices. */
  public static Instance of(String name, long[][] a, long[][] b) {
    return new Matrices(Matrix.copyOf(a), Matrix.copyOf(b)).named(name);
  }

  /** The same with linear costs, by position and item. */
  public static Instance withLinearCosts(String name, long[][] a, long[][] b, long[][] c) {
    return new Matrices(Matrix.copyOf(a), Matrix.copyOf(b), Matrix.copyOf(c)).named(name);
  }

  public String name() {
    return name;
  }

  public int size() {
    return matrices.size();
  }

  public long a(int row, int column) {
    return matrices.a().row(row)[column];
  }

  public long b(int row, int column) {
    return matrices.b().row(row)[column];
  }

  /** The linear cost of an item at a position; 0 if the instance has none. */
  public long c(int position, int item) {
    Matrix linear = matrices.linear();
    return linear == null ? 0 : linear.row(position)[item];
  }

  /** The plain double sum, for a permutation numbered from 0. */
  public long cost(int[] permutation) {
    if (!Permutations.isPermutation(permutation, size())) {
      throw new IllegalArgumentException("not a permutation of 0.." + (size() - 1));
    }
    onCost.run();
    return matrices.fullSum(permutation);
  }

  /** How many decimal places the integer costs stand for. */
  public int decimals() {
    return matrices.a().decimals() + matrices.b().decimals();
  }

  public BigDecimal inUserUnits(long cost) {
    return BigDecimal.valueOf(cost, decimals());
  }

  public Instance named(String newName) {
    return new Instance(newName, matrices, onCost);
  }

  /** The instance whose cost at σ is this one's cost at σ⁻¹. */
  public Instance withMatricesExchanged() {
    return new Instance(name, matrices.exchanged(), onCost);
  }

  /** The instance made of the first n rows and columns of the matrices. */
  public Instance leading(int n) {
    Matrices.requireSize(n);
    return new Instance(name + "-" + n, matrices.leading(n), onCost);
  }

  /** The QAPLIB layout: n, then the matrices with one row a line. */
  public String toQaplibText() {
    Matrix linear = matrices.linear();
    return size()
        + "\n\n"
        + matrices.a().toText()
        + "\n"
        + matrices.b().toText()
        + (linear == null ? "" : "\n" + linear.toText());
  }

  /** SHA-256 of the numbers, whatever the layout of the file they came from. */
  public String checksum() {
    return Hashes.sha256(toQaplibText());
  }

  Matrices matrices() {
    return matrices;
  }
}

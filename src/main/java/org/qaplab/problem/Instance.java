package org.qaplab.problem;

import java.math.BigDecimal;
import java.util.Optional;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Constraints;
import org.qaplab.permutation.Demands;
import org.qaplab.permutation.Permutations;

/**
 * One instance of a {@link Problem}, with a cost to minimise for each permutation. Immutable.
 *
 * <p>Most are Quadratic Assignment Problems: f(σ) = Σ A[i][j]·B[σ(i)][σ(j)], plus Σ C[i][σ(i)] if
 * there are linear costs. The methods that speak of matrices refuse any other.
 *
 * <p>Costs are exact 64-bit integers. Decimals are held scaled to integers, and a value that is
 * maximised is held negated; {@link #inUserUnits} turns a cost back.
 */
public final class Instance {
  private final String name;
  private final Definition definition;
  private final int size;
  private final Runnable onCost;

  Instance(String name, Definition definition, Runnable onCost) {
    this.name = name;
    this.definition = definition;
    this.onCost = onCost;
    size = definition.objective().size();
  }

  /** An instance of any problem. */
  public static Instance of(String name, Problem problem, Objective objective) {
    return new Definition(problem, objective, null).named(name);
  }

  /** A QAP with copies of two square matrices. */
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
    return size;
  }

  public Problem problem() {
    return definition.problem();
  }

  public boolean has(Feature feature) {
    return feature.isSuppliedBy(definition.objective());
  }

  public long a(int row, int column) {
    return matrices().a().row(row)[column];
  }

  public long b(int row, int column) {
    return matrices().b().row(row)[column];
  }

  /** The linear cost of an item at a position; 0 if the instance has none. */
  public long c(int position, int item) {
    Matrix linear = matrices().linear();
    return linear == null ? 0 : linear.row(position)[item];
  }

  /** The cost as it is defined, for a permutation numbered from 0. */
  public long cost(int[] permutation) {
    if (!Permutations.isPermutation(permutation, size())) {
      throw new IllegalArgumentException("not a permutation of 0.." + (size() - 1));
    }
    onCost.run();
    return definition.sign() * definition.objective().value(permutation);
  }

  /** How many decimal places the integer costs stand for. */
  public int decimals() {
    return definition.objective().decimals();
  }

  public BigDecimal inUserUnits(long cost) {
    return BigDecimal.valueOf(definition.sign() * cost, decimals());
  }

  /** The QAP in which the sum is to be as high as possible. Its costs are the negated sums. */
  public Instance maximised() {
    return with(new Demands(true, definition.demands().constraints()));
  }

  /**
   * The QAP whose solutions must keep these constraints, in place of any earlier ones. Refuses them
   * if they leave no solution. {@link #cost} stays that of any permutation, allowed or not.
   */
  public Instance subjectTo(Constraints constraints) {
    return with(
        new Demands(
            definition.demands().maximised(), constraints.isEmpty() ? null : constraints.copy()));
  }

  private Instance with(Demands demands) {
    return new Instance(name, definition.with(demands), onCost);
  }

  /** The first constraint that a permutation breaks, in words. */
  public Optional<String> violation(int[] permutation) {
    return Optional.ofNullable(definition.demands().constraints())
        .flatMap(constraints -> constraints.violation(permutation));
  }

  public Instance named(String newName) {
    return new Instance(newName, definition, onCost);
  }

  /** The instance whose cost at σ is this one's cost at σ⁻¹. */
  public Instance withMatricesExchanged() {
    return new Instance(name, plainMatrices().exchanged().definition(), onCost);
  }

  /** The instance made of the first n rows and columns of the matrices. */
  public Instance leading(int n) {
    Matrices.requireSize(n);
    return new Instance(name + "-" + n, plainMatrices().leading(n).definition(), onCost);
  }

  /** The QAPLIB layout: n, then the matrices with one row a line. */
  public String toQaplibText() {
    return matrices().toText();
  }

  /** SHA-256 of the numbers, whatever the layout of the file they came from. */
  public String checksum() {
    return Hashes.sha256(definition.text());
  }

  Matrices matrices() {
    if (definition.objective() instanceof Matrices matrices) {
      return matrices;
    }
    throw new BadInputException(
        name + " is an instance of " + problem().name() + ", and has no matrices of a QAP");
  }

  private Matrices plainMatrices() {
    if (!definition.demands().isNone()) {
      throw new BadInputException(
          name + " would lose its constraints or its direction; add them afterwards");
    }
    return matrices();
  }

  Definition definition() {
    return definition;
  }
}

package org.qaplab.algorithm.relaxation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.trial.SparseRows;

/**
 * The gradient of a QAP's cost at a doubly stochastic matrix P: A·P·Bᵀ + Aᵀ·P·B + C. It is linear
 * in P, so only those at permutations and at the flat matrix are ever needed.
 *
 * <p>A constant taken from all entries of A adds a constant to each column of the gradient, which
 * no assignment notices. So its commonest value is skipped like a zero.
 */
final class Gradient {
  /** A with its diagonal, and Bᵀ. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pass(SparseRows a, long[] diagonal, double[][] columnsOfB) {
    static Pass of(Matrices pass) {
      long common = SparseRows.commonValue(pass.a());
      double[][] columns = new double[pass.size()][pass.size()];
      for (int v = 0; v < pass.size(); v++) {
        for (int w = 0; w < pass.size(); w++) {
          columns[w][v] = (double) pass.b().row(v)[w];
        }
      }
      return new Pass(
          new SparseRows(pass.a()),
          Arrays.stream(pass.a().diagonal()).map(entry -> entry - common).toArray(),
          columns);
    }
  }

  private final int n;
  private final List<Pass> passes;
  private final @Nullable Matrix linear;

  Gradient(Matrices matrices) {
    n = matrices.size();
    passes = matrices.passes().stream().map(Pass::of).toList();
    linear = matrices.linear();
  }

  /** Where every entry of P is 1/n. */
  void atFlat(double[][] result) {
    for (int i = 0; i < n; i++) {
      start(i, result[i]);
    }
    for (Pass pass : passes) {
      double[] means = new double[n];
      for (double[] column : pass.columnsOfB) {
        add(means, column, 1);
      }
      for (int i = 0; i < n; i++) {
        add(
            result[i],
            means,
            ((double) pass.diagonal[i] + Arrays.stream(pass.a.weights(i)).asDoubleStream().sum())
                / n);
      }
    }
  }

  /** Row i of the gradient at a permutation. */
  void rowAt(int[] permutation, int i, double[] result) {
    start(i, result);
    for (Pass pass : passes) {
      int[] columns = pass.a.columns(i);
      long[] weights = pass.a.weights(i);
      double[][] b = pass.columnsOfB;
      Checkpoint.before((long) n * (columns.length + 1));
      add(result, b[permutation[i]], (double) pass.diagonal[i]);
      int at = 0;
      for (; at + 1 < columns.length; at += 2) {
        addTwo(
            result,
            b[permutation[columns[at]]],
            (double) weights[at],
            b[permutation[columns[at + 1]]],
            (double) weights[at + 1]);
      }
      if (at < columns.length) {
        add(result, b[permutation[columns[at]]], (double) weights[at]);
      }
    }
  }

  /** Entry (i, v) of the gradient at a permutation. */
  double entryAt(int[] permutation, int i, int v) {
    double entry = linearAt(i, v);
    for (Pass pass : passes) {
      int[] columns = pass.a.columns(i);
      entry += (double) pass.diagonal[i] * pass.columnsOfB[permutation[i]][v];
      for (int at = 0; at < columns.length; at++) {
        entry += (double) pass.a.weights(i)[at] * pass.columnsOfB[permutation[columns[at]]][v];
      }
    }
    return entry;
  }

  double linearAt(int i, int v) {
    return linear == null ? 0 : (double) linear.row(i)[v];
  }

  private void start(int i, double[] row) {
    Arrays.setAll(row, v -> linearAt(i, v));
  }

  private static void add(double[] sums, double[] values, double factor) {
    for (int v = 0; factor != 0 && v < sums.length; v++) {
      sums[v] += factor * values[v];
    }
  }

  private static void addTwo(double[] sums, double[] first, double a, double[] second, double b) {
    for (int v = 0; v < sums.length; v++) {
      sums[v] += a * first[v] + b * second[v];
    }
  }
}

package org.qaplab.problem.evaluation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.kernel.LaneKernel;

/**
 * An instance in the form that the lane kernels take: 2^doublings times its quadratic cost is
 * offset + Σ_i Σ_j W[i][j]·P[σ(i)][σ(j)], and no entry is negative.
 *
 * <p>Three rewrites keep costs exact. Subtracting a matrix's minimum shifts all costs by one
 * constant. If only one matrix is symmetric, the other becomes M + Mᵀ, which doubles all costs. And
 * A can be the permuted matrix P if σ⁻¹ takes the place of σ, so P is the one of smaller range.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LaneForm(
    int[][] weights,
    int[][] permuted,
    boolean symmetric,
    boolean inverse,
    int doublings,
    long offset) {
  private static final double LARGEST_ENTRY = 0x1p28;

  /** Empty if no kernel could take the matrices, or if sums over them could pass 64 bits. */
  static Optional<LaneForm> of(Matrices matrices) {
    Matrix a = matrices.a();
    Matrix b = matrices.b();
    int n = a.size();
    if (n > LaneKernel.MOST_ROWS
        || a.largestMagnitude() * b.largestMagnitude() * n * n > 0x1p56
        || Math.max(a.largestMagnitude(), b.largestMagnitude()) > LARGEST_ENTRY) {
      return Optional.empty();
    }
    long identityCost = new Matrices(a, b).value(Permutations.identity(n));
    boolean symmetric = a.isSymmetric() || b.isSymmetric();
    int doublings = a.isSymmetric() == b.isSymmetric() ? 0 : 1;
    if (doublings == 1) {
      a = a.isSymmetric() ? a : a.plusTransposed();
      b = b.isSymmetric() ? b : b.plusTransposed();
    }
    boolean inverse = a.maximum() - a.minimum() < b.maximum() - b.minimum();
    int[][] weights = shifted(inverse ? b : a);
    int[][] permuted = shifted(inverse ? a : b);
    long offset = (identityCost << doublings) - dot(weights, permuted);
    return Optional.of(new LaneForm(weights, permuted, symmetric, inverse, doublings, offset));
  }

  int size() {
    return weights.length;
  }

  /** The sum for the identity, without the offset. */
  long identitySum() {
    return dot(weights, permuted);
  }

  /** If either diagonal is constant, the terms on it add up to the same for every permutation. */
  boolean diagonalMatters() {
    return diagonalVaries(weights) && diagonalVaries(permuted);
  }

  private static boolean diagonalVaries(int[][] matrix) {
    return IntStream.range(0, matrix.length).anyMatch(i -> matrix[i][i] != matrix[0][0]);
  }

  static int[][] transposed(int[][] matrix) {
    int[][] result = new int[matrix.length][matrix.length];
    for (int i = 0; i < result.length; i++) {
      for (int j = 0; j < result.length; j++) {
        result[i][j] = matrix[j][i];
      }
    }
    return result;
  }

  private static long dot(int[][] first, int[][] second) {
    long sum = 0;
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < first.length; j++) {
        sum += (long) first[i][j] * second[i][j];
      }
    }
    return sum;
  }

  private static int[][] shifted(Matrix matrix) {
    long minimum = matrix.minimum();
    int[][] result = new int[matrix.size()][matrix.size()];
    for (int i = 0; i < result.length; i++) {
      for (int j = 0; j < result.length; j++) {
        result[i][j] = Math.toIntExact(matrix.row(i)[j] - minimum);
      }
    }
    return result;
  }
}

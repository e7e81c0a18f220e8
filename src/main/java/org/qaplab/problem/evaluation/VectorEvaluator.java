package org.qaplab.problem.evaluation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Solution;
import org.qaplab.problem.kernel.LaneKernel;

/**
 * Brings an instance into the form that a {@link LaneKernel} takes, and applies the delta formula
 * of {@link ScalarEvaluator} with it.
 *
 * <p>Three rewrites keep costs exact. Subtracting a matrix's minimum shifts all costs by one
 * constant. If only one matrix is symmetric, the other becomes M + Mᵀ, which doubles all costs. And
 * A can be the permuted matrix if σ⁻¹ takes the place of σ.
 */
final class VectorEvaluator implements Evaluator {
  private static final double LARGEST_ENTRY = 0x1p28;
  private static final int LARGEST_SIZE = 256;

  private final LaneKernel kernel;

  /** For the transposed matrices, when neither is symmetric. */
  private final @Nullable LaneKernel transposedKernel;

  private final int doublings;
  private final long offset;
  private final int deltaLimit;
  private final ChildMap child;

  private VectorEvaluator(
      Instance instance,
      LaneKernel kernel,
      @Nullable LaneKernel transposedKernel,
      boolean inverse,
      int doublings) {
    this.kernel = kernel;
    this.transposedKernel = transposedKernel;

    this.doublings = doublings;
    child = new ChildMap(kernel.paddedSize(), inverse);
    // Where the two cross in EvaluatorBenchmark.
    deltaLimit = Math.max(2, instance.size() / 4);
    Solution identity = new Solution(instance.size());
    long sum = kernel.sum(child.of(identity));
    offset =
        (new Matrices(Matrices.of(instance).a(), Matrices.of(instance).b()).value(identity.items())
                << doublings)
            - sum;
  }

  static Optional<Evaluator> create(Instance instance, LaneKernel.Factory kernels) {
    Matrix a = Matrices.of(instance).a();
    Matrix b = Matrices.of(instance).b();
    double largestCost = a.largestMagnitude() * b.largestMagnitude() * a.size() * a.size();
    if (a.size() > LARGEST_SIZE
        || largestCost > 0x1p60
        || Math.max(a.largestMagnitude(), b.largestMagnitude()) > LARGEST_ENTRY) {
      return Optional.empty();
    }
    boolean symmetric = a.isSymmetric() || b.isSymmetric();
    int doublings = a.isSymmetric() == b.isSymmetric() ? 0 : 1;
    if (doublings == 1) {
      a = a.isSymmetric() ? a : a.plusTransposed();
      b = b.isSymmetric() ? b : b.plusTransposed();
    }
    boolean inverse = a.maximum() - a.minimum() < b.maximum() - b.minimum();
    Matrix weights = inverse ? b : a;
    Matrix permuted = inverse ? a : b;
    Optional<LaneKernel> kernel = kernels.create(shifted(weights), shifted(permuted), symmetric);
    Optional<LaneKernel> transposed =
        symmetric
            ? Optional.empty()
            : kernels.create(shifted(weights.transposed()), shifted(permuted.transposed()), false);
    if (kernel.isEmpty() || (!symmetric && transposed.isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new VectorEvaluator(instance, kernel.get(), transposed.orElse(null), inverse, doublings));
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

  @Override
  public String name() {
    return kernel.name();
  }

  @Override
  public int deltaLimit() {
    return deltaLimit;
  }

  @Override
  public long cost(Solution solution) {
    return (kernel.sum(child.of(solution)) + offset) >> doublings;
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    return (kernel.sum(child.setTo(parent, move)) + offset) >> doublings;
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    short[] old = child.of(parent);
    short[] now = child.setTo(parent, move);
    int[] rows = child.rows(move);
    if (transposedKernel == null) {
      return parent.cost() + (kernel.change(rows, move.size(), now, old, now, old) >> doublings);
    }
    long twice =
        kernel.change(rows, move.size(), now, old, now, now)
            + transposedKernel.change(rows, move.size(), now, old, old, old);
    return parent.cost() + (twice >> 1);
  }
}

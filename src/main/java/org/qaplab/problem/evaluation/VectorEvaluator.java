package org.qaplab.problem.evaluation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Solution;
import org.qaplab.problem.kernel.LaneKernel;
import org.qaplab.problem.kernel.Steps;

/**
 * Evaluates with a {@link LaneKernel}. Like {@link SparseEvaluator}, it makes a move one position
 * at a time, through maps that need not be permutations. Each such step changes one row and one
 * column of terms, which under symmetry have the same sum.
 */
final class VectorEvaluator implements BatchEvaluator {
  /** One of the methods of {@link LaneKernel.Factory}. */
  interface KernelMaker {
    Optional<LaneKernel> make(int[][] weights, int[][] permuted, boolean symmetric);
  }

  private final LaneForm form;
  private final LaneKernel kernel;

  /** For the columns, when neither matrix is symmetric. */
  private final @Nullable LaneKernel transposedKernel;

  /** What turns the kernel's full sum into 2^doublings times the cost. */
  private final long offset;

  private final int deltaLimit;
  private final boolean diagonalMatters;
  private final ChildMap child;
  private final int[] steps;

  private VectorEvaluator(LaneForm form, LaneKernel kernel, @Nullable LaneKernel transposedKernel) {
    this.form = form;
    this.kernel = kernel;
    this.transposedKernel = transposedKernel;
    int n = form.size();
    child = new ChildMap(n, form.inverse());
    steps = new int[n];
    // Without symmetry a delta takes twice as long, and so does a sum over several registers.
    boolean onlyDeltaDoubles = transposedKernel != null && n <= kernel.lanes();
    deltaLimit = Math.max(2, kernel.deltaLimit() / (onlyDeltaDoubles ? 2 : 1));
    diagonalMatters = form.diagonalMatters();
    offset = form.offset() + form.identitySum() - kernel.sum(child.startAt(new Solution(n)));
  }

  static Optional<VectorEvaluator> create(LaneForm form, KernelMaker kernels) {
    Optional<LaneKernel> kernel = kernels.make(form.weights(), form.permuted(), form.symmetric());
    if (kernel.isEmpty() || form.symmetric()) {
      return kernel.map(only -> new VectorEvaluator(form, only, null));
    }
    return kernels
        .make(LaneForm.transposed(form.weights()), LaneForm.transposed(form.permuted()), false)
        .map(transposed -> new VectorEvaluator(form, kernel.get(), transposed));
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
    return (kernel.sum(child.startAt(solution)) + offset) >> form.doublings();
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    return (kernel.sum(child.setTo(parent, move)) + offset) >> form.doublings();
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    short[] old = child.of(parent);
    int[] rows = child.rows(move);
    int[] targets = child.targets(move);
    for (int t = 0; t < move.size(); t++) {
      steps[t] = Steps.of(rows[t], targets[t], old[rows[t]]);
    }
    return parent.cost() + (changeBySteps(move.size(), old) >> form.doublings());
  }

  @Override
  public void costsOrBounds(SampleGroup group, long cutoff, long[] costs) {
    if (group.size() > deltaLimit) {
      costsInFull(group, costs);
      return;
    }
    changes(group, costs);
    for (int index = 0; index < group.count(); index++) {
      costs[group.sample(index)] += group.centreOf(group.sample(index)).cost();
    }
  }

  /** Stores the cost of each sample by its number. */
  void costsInFull(SampleGroup group, long[] costs) {
    for (int index = 0; index < group.count(); index++) {
      int sample = group.sample(index);
      short[] map = child.setTo(group.centreOf(sample), group.samples(), sample);
      costs[sample] = (kernel.sum(map) + offset) >> form.doublings();
    }
  }

  /** Stores by its number how much more each sample costs than its centre. */
  void changes(SampleGroup group, long[] changes) {
    for (int index = 0; index < group.count(); index++) {
      int sample = group.sample(index);
      Solution centre = group.centreOf(sample);
      child.listSteps(centre, group.samples(), sample, steps);
      changes[sample] = changeBySteps(group.size(), child.of(centre)) >> form.doublings();
    }
  }

  private long changeBySteps(int count, short[] old) {
    long inRows = kernel.change(steps, count, old);
    long inColumns = transposedKernel == null ? inRows : transposedKernel.change(steps, count, old);
    return inRows + inColumns + (diagonalMatters ? changeOnDiagonal(count) : 0);
  }

  private long changeOnDiagonal(int count) {
    int[][] permuted = form.permuted();
    long change = 0;
    for (int t = 0; t < count; t++) {
      int i = Steps.row(steps[t]);
      int gained = Steps.gained(steps[t]);
      int lost = Steps.lost(steps[t]);
      change += (long) form.weights()[i][i] * (permuted[gained][gained] - permuted[lost][lost]);
    }
    return change;
  }
}

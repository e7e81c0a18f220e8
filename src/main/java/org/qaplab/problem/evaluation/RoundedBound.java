package org.qaplab.problem.evaluation;

import java.util.Arrays;
import org.qaplab.permutation.Samples;
import org.qaplab.problem.Solution;
import org.qaplab.problem.kernel.LaneKernel;

/**
 * A lower bound on a cost, from the matrices rounded until they fit the byte kernel.
 *
 * <p>Write W = a·W' + E and P = b·P' + F, where W' and P' are the rounded matrices. Each term of
 * the sum is then W·P = a·b·W'·P' + (W·F + E·b·P'), and the bracket is its error.
 *
 * <ul>
 *   <li>A permutation pairs each cell of one matrix with one cell of the other. No pairing has a
 *       lower sum than the one that puts the largest against the smallest. That bounds the errors
 *       of a full sum from below.
 *   <li>A move changes only the terms in the rows and columns that it moves. Whichever cell of P a
 *       term meets, its error stays within a span of W·(the range of F) + |E|·b·(the largest of
 *       P'). So the errors of a delta are at most the spans of those rows and columns.
 * </ul>
 */
final class RoundedBound {
  /** With entries up to this in both matrices, the byte kernel is exact. */
  private static final int LARGEST_ENTRY = 127;

  private final VectorEvaluator rounded;
  private final boolean inverse;
  private final long scale;
  private final int doublings;

  /** The form's offset plus the least error of a full sum. */
  private final long leastRest;

  /** By row of W: the spans of that row and of the column of the same number. */
  private final long[] spans;

  /** The entries of a matrix in units of a step, and what that leaves out of each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Rounding(int step, int[][] units, int[][] errors) {
    static Rounding of(int[][] matrix) {
      int n = matrix.length;
      int step = Math.max(1, (sorted(matrix)[n * n - 1] + LARGEST_ENTRY - 1) / LARGEST_ENTRY);
      Rounding rounding = new Rounding(step, new int[n][n], new int[n][n]);
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          rounding.units[i][j] = (matrix[i][j] + step / 2) / step;
          rounding.errors[i][j] = matrix[i][j] - step * rounding.units[i][j];
        }
      }
      return rounding;
    }
  }

  /** The CPU must have the byte kernel. */
  RoundedBound(LaneForm form, LaneKernel.Factory kernels) {
    Rounding w = Rounding.of(form.weights());
    Rounding p = Rounding.of(form.permuted());
    rounded =
        VectorEvaluator.create(
                new LaneForm(w.units, p.units, form.symmetric(), form.inverse(), 0, 0),
                kernels::ofBytes)
            .orElseThrow();
    int n = form.size();
    inverse = form.inverse();
    scale = (long) w.step * p.step;
    doublings = form.doublings();
    int[] errorsOfP = sorted(p.errors);
    int[] unitsOfP = sorted(p.units);
    leastRest =
        form.offset()
            + leastPairing(sorted(form.weights()), errorsOfP)
            + p.step * leastPairing(sorted(w.errors), unitsOfP);
    long errorRange = (long) errorsOfP[n * n - 1] - errorsOfP[0];
    long roundedRange = (long) p.step * unitsOfP[n * n - 1];
    spans = new long[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        long span = form.weights()[i][j] * errorRange + Math.abs(w.errors[i][j]) * roundedRange;
        spans[i] += span;
        spans[j] += span;
      }
    }
  }

  /** Stores for each sample of the group, by its number, what it costs at least. */
  void bound(SampleGroup group, long[] bounds) {
    if (group.size() > rounded.deltaLimit()) {
      rounded.costsInFull(group, bounds);
      for (int index = 0; index < group.count(); index++) {
        int sample = group.sample(index);
        bounds[sample] = (scale * bounds[sample] + leastRest) >> doublings;
      }
    } else {
      rounded.changes(group, bounds);
      for (int index = 0; index < group.count(); index++) {
        int sample = group.sample(index);
        Solution centre = group.centreOf(sample);
        long leastChange = scale * bounds[sample] - spanOf(group.samples(), sample, centre);
        bounds[sample] = centre.cost() + (leastChange >> doublings);
      }
    }
  }

  private long spanOf(Samples samples, int sample, Solution centre) {
    long span = 0;
    for (int at = samples.start(sample), end = at + samples.size(sample); at < end; at++) {
      int position = samples.positions()[at];
      span += spans[inverse ? centre.items()[position] : position];
    }
    return span;
  }

  private static long leastPairing(int[] rising, int[] alsoRising) {
    long sum = 0;
    for (int i = 0; i < rising.length; i++) {
      sum += (long) rising[i] * alsoRising[rising.length - 1 - i];
    }
    return sum;
  }

  private static int[] sorted(int[][] matrix) {
    int n = matrix.length;
    int[] entries = new int[n * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix[i], 0, entries, i * n, n);
    }
    Arrays.sort(entries);
    return entries;
  }
}

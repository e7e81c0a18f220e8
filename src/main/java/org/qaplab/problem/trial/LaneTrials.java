package org.qaplab.problem.trial;

import java.util.Arrays;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.kernel.ContiguousKernel;
import org.qaplab.problem.kernel.IntLanes;

/**
 * Sums over whole rows in 32-bit vector lanes. The columns of B are kept in the order of σ, so a
 * trial reads four contiguous rows, and a swap exchanges two columns.
 */
final class LaneTrials extends SwapTrials {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pass(int[][] a, int[][] placedB) {}

  private final ContiguousKernel kernel;
  private final Pass[] passes;

  /** A swap is two steps, whichever matrix is seen as the weights. */
  static boolean isExactFor(Matrices matrices) {
    return 2 * IntLanes.largestStep(matrices) < Integer.MAX_VALUE;
  }

  LaneTrials(Matrices matrices, int[] start, ContiguousKernel kernel) {
    super(matrices, false, start);
    this.kernel = kernel;
    int n = start.length;
    int padded = IntLanes.padded(n, kernel);
    passes =
        matrices.passes().stream()
            .map(
                pass ->
                    new Pass(
                        IntLanes.narrowed(pass.a()::row, n, padded),
                        IntLanes.narrowed(item -> placed(pass.b().row(item)), n, padded)))
            .toArray(Pass[]::new);
  }

  private long[] placed(long[] row) {
    long[] placed = new long[row.length];
    Arrays.setAll(placed, position -> row[map[position]]);
    return placed;
  }

  @Override
  long termsWithOthers(int r, int s) {
    // In 32 bits throughout: the terms may have wrapped, and only their sum is known to fit.
    int change = 0;
    for (Pass pass : passes) {
      int[] first = pass.a[r];
      int[] second = pass.a[s];
      int[] gained = pass.placedB[map[s]];
      int[] lost = pass.placedB[map[r]];
      change +=
          kernel.dotOfDifferences(first, second, gained, lost)
              - (first[r] - second[r]) * (gained[r] - lost[r])
              - (first[s] - second[s]) * (gained[s] - lost[s]);
    }
    return change;
  }

  @Override
  void swapped(int r, int s) {
    for (Pass pass : passes) {
      for (int[] row : pass.placedB) {
        Permutations.swap(row, r, s);
      }
    }
  }
}

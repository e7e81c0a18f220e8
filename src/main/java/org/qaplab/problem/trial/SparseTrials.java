package org.qaplab.problem.trial;

import java.util.List;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/** Sums over the listed entries of two rows of A, in 64 bits. It runs everywhere. */
final class SparseTrials extends SwapTrials {
  private record Pass(SparseRows a, Matrix b) {}

  private final Pass[] passes;

  SparseTrials(Matrices matrices, boolean exchanged, int[] start) {
    super(matrices, exchanged, start);
    // Folding the sparse matrix, where that will do, spares a copy of the dense one.
    List<Matrices> folded =
        matrices.b().isSymmetric()
            ? List.of(new Matrices(matrices.a().plusTransposed(), matrices.b()))
            : matrices.passes();
    passes =
        folded.stream()
            .map(pass -> new Pass(new SparseRows(pass.a()), pass.b()))
            .toArray(Pass[]::new);
  }

  @Override
  long termsWithOthers(int r, int s) {
    long change = 0;
    for (Pass pass : passes) {
      long[] ofFirst = pass.b.row(map[r]);
      long[] ofSecond = pass.b.row(map[s]);
      change += moving(pass.a, r, s, ofFirst, ofSecond) + moving(pass.a, s, r, ofSecond, ofFirst);
    }
    return change;
  }

  private long moving(SparseRows a, int row, int partner, long[] lost, long[] gained) {
    int[] columns = a.columns(row);
    long[] weights = a.weights(row);
    long change = 0;
    for (int at = 0; at < columns.length; at++) {
      if (columns[at] != partner) {
        int item = map[columns[at]];
        change += weights[at] * (gained[item] - lost[item]);
      }
    }
    return change;
  }

  @Override
  void swapped(int r, int s) {}
}

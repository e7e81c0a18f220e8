package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Solution;

/** A solution and the cost change of each of its swaps, kept current as in Taillard (1991). */
public final class SwapTable {
  private final Matrix a;
  private final Matrix b;
  private final Evaluator evaluator;
  private final Solution current;
  private final Move move;
  private final long[][] changes;
  private final long[] aRows;
  private final long[] aColumns;
  private final long[] bRows;
  private final long[] bColumns;

  /** Starts from a copy of a solution whose cost is known. */
  public SwapTable(Instance instance, Evaluator evaluator, Solution start) {
    int n = instance.size();
    a = Matrices.of(instance).a();
    b = Matrices.of(instance).b();
    this.evaluator = evaluator;
    current = new Solution(n);
    current.set(start.items(), start.cost());
    move = new Move(n);
    changes = new long[n][n];
    aRows = new long[n];
    aColumns = new long[n];
    bRows = new long[n];
    bColumns = new long[n];
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        measure(i, j);
      }
    }
  }

  public Solution current() {
    return current;
  }

  /** For positions i < j. */
  public long costAfterSwap(int i, int j) {
    return current.cost() + changes[i][j];
  }

  /** The swap as a move; valid until the next call. */
  public Move swapAsMove(int i, int j) {
    move.setSwap(current.items(), i, j);
    return move;
  }

  /** Swaps r < s. A swap of two other positions is updated in O(1), the rest in O(n) each. */
  public void swap(int r, int s) {
    current.setCost(costAfterSwap(r, s));
    int[] p = current.edit();
    Permutations.swap(p, r, s);
    int n = p.length;
    for (int i = 0; i < n; i++) {
      aRows[i] = a.row(r)[i] - a.row(s)[i];
      aColumns[i] = a.row(i)[r] - a.row(i)[s];
      bRows[i] = b.row(p[s])[p[i]] - b.row(p[r])[p[i]];
      bColumns[i] = b.row(p[i])[p[s]] - b.row(p[i])[p[r]];
    }
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        changes[i][j] +=
            (aRows[i] - aRows[j]) * (bRows[i] - bRows[j])
                + (aColumns[i] - aColumns[j]) * (bColumns[i] - bColumns[j]);
      }
    }
    for (int i = 0; i < n; i++) {
      if (i != r) {
        measure(Math.min(i, r), Math.max(i, r));
      }
      if (i != r && i != s) {
        measure(Math.min(i, s), Math.max(i, s));
      }
    }
  }

  private void measure(int i, int j) {
    changes[i][j] = evaluator.costByDelta(current, swapAsMove(i, j)) - current.cost();
  }
}

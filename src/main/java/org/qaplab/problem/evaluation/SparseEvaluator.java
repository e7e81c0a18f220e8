package org.qaplab.problem.evaluation;

import java.util.Arrays;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Solution;

/**
 * Sums over the non-zero entries of the sparser matrix only. That is B if σ⁻¹ takes the place of σ.
 *
 * <p>The sum is defined for any map, permutation or not. So a move is made one position at a time,
 * and each step changes just that position's row and column.
 */
final class SparseEvaluator implements Evaluator {
  /**
   * The non-zeros of each row apart from the diagonal, by rising column, and how many are left of
   * it.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pass(int[][] columns, long[][] weights, int[] belowDiagonal, Matrix other) {
    static Pass of(Matrices matrices) {
      int n = matrices.size();
      Pass pass = new Pass(new int[n][], new long[n][], new int[n], matrices.b());
      for (int i = 0; i < n; i++) {
        long[] row = matrices.a().row(i);
        int[] columns = new int[n];
        long[] weights = new long[n];
        int count = 0;
        for (int j = 0; j < n; j++) {
          if (j == i) {
            pass.belowDiagonal[i] = count;
          } else if (row[j] != 0) {
            columns[count] = j;
            weights[count++] = row[j];
          }
        }
        pass.columns[i] = Arrays.copyOf(columns, count);
        pass.weights[i] = Arrays.copyOf(weights, count);
      }
      return pass;
    }
  }

  private final int n;

  private final long[] diagonal;
  private final long[] otherDiagonal;
  private final Pass[] passes;

  private final ChildMap child;

  /** The share of non-zeros in the sparser matrix. */
  static double density(Matrices matrices) {
    return (double) Math.min(nonZeros(matrices.a()), nonZeros(matrices.b()))
        / matrices.size()
        / matrices.size();
  }

  SparseEvaluator(Matrices matrices) {
    boolean inverse = nonZeros(matrices.b()) < nonZeros(matrices.a());

    n = matrices.size();
    Matrices sparseFirst = inverse ? matrices.exchanged() : matrices;
    diagonal = sparseFirst.a().diagonal();
    otherDiagonal = sparseFirst.b().diagonal();
    passes = sparseFirst.passes().stream().map(Pass::of).toArray(Pass[]::new);
    child = new ChildMap(n, inverse);
  }

  private static long nonZeros(Matrix matrix) {
    long count = 0;
    for (int i = 0; i < matrix.size(); i++) {
      for (long entry : matrix.row(i)) {
        count += entry == 0 ? 0 : 1;
      }
    }
    return count;
  }

  @Override
  public String name() {
    return "sparse";
  }

  @Override
  public int deltaLimit() {
    return Math.max(2, n / 3);
  }

  @Override
  public long cost(Solution solution) {
    return sum(child.of(solution));
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    return sum(child.setTo(parent, move));
  }

  /** Between them the passes hold both terms of each pair, so their triangles are enough. */
  private long sum(short[] map) {
    long sum = 0;
    for (Pass pass : passes) {
      for (int i = 0; i < n; i++) {
        int[] columns = pass.columns[i];
        long[] weights = pass.weights[i];
        long[] other = pass.other.row(map[i]);
        for (int at = 0, end = pass.belowDiagonal[i]; at < end; at++) {
          sum += weights[at] * other[map[columns[at]]];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      sum += diagonal[i] * otherDiagonal[map[i]];
    }
    return sum;
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    short[] map = child.startAt(parent);
    int[] rows = child.rows(move);
    int[] targets = child.targets(move);
    long cost = parent.cost();
    for (int t = 0; t < move.size(); t++) {
      int i = rows[t];
      cost += diagonal[i] * (otherDiagonal[targets[t]] - otherDiagonal[map[i]]);
      for (Pass pass : passes) {
        cost +=
            change(
                pass.columns[i],
                pass.weights[i],
                pass.other.row(targets[t]),
                pass.other.row(map[i]),
                map);
      }
      map[i] = (short) targets[t];
    }
    return cost;
  }

  private static long change(
      int[] columns, long[] weights, long[] gained, long[] lost, short[] map) {
    long change = 0;
    for (int at = 0; at < columns.length; at++) {
      int item = map[columns[at]];
      change += weights[at] * (gained[item] - lost[item]);
    }
    return change;
  }
}

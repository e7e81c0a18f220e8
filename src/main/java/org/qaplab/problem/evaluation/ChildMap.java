package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Lanes;
import org.qaplab.problem.Solution;

/**
 * A child as a map from the rows of one matrix to those of the other: σ, or σ⁻¹ if B's rows come
 * first.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ChildMap(short[] values, boolean inverse) {
  ChildMap(int length, boolean inverse) {
    this(new short[length], inverse);
  }

  /** The same view of a solution, to be read only. */
  short[] of(Solution solution) {
    return Lanes.of(solution, values.length, inverse);
  }

  /** Becomes a copy of the parent, and returns its own values. */
  short[] startAt(Solution parent) {
    System.arraycopy(of(parent), 0, values, 0, values.length);
    return values;
  }

  short[] setTo(Solution parent, Move move) {
    startAt(parent);
    int[] rows = rows(move);
    int[] targets = targets(move);
    for (int t = 0; t < move.size(); t++) {
      values[rows[t]] = (short) targets[t];
    }
    return values;
  }

  int[] rows(Move move) {
    return inverse ? move.items() : move.positions();
  }

  int[] targets(Move move) {
    return inverse ? move.positions() : move.items();
  }
}

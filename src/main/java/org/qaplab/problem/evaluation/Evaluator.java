package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Solution;

/** Computes exact costs. Every evaluator gives the same ones; each serves one thread. */
public interface Evaluator {
  String name();

  /** The full sum, in O(n²). */
  long cost(Solution solution);

  /** The cost of the parent after a move of k positions, from the parent's cost, in O(k·n). */
  long costByDelta(Solution parent, Move move);

  /** The same cost by the full sum. */
  long costInFull(Solution parent, Move move);

  /** The largest move for which the delta is the cheaper of the two. */
  int deltaLimit();

  default long costAfter(Solution parent, Move move) {
    return move.size() <= deltaLimit() ? costByDelta(parent, move) : costInFull(parent, move);
  }
}

package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Solution;

/** Gives σ the cost of σ⁻¹, for any problem. A QAP does that for nothing by exchanging matrices. */
final class InverseEvaluator implements Evaluator {
  private final Evaluator direct;
  private final Solution inverse;
  private final Move inverseMove;

  InverseEvaluator(Evaluator direct, int n) {
    this.direct = direct;
    inverse = new Solution(n);
    inverseMove = new Move(n);
  }

  @Override
  public String name() {
    return direct.name();
  }

  @Override
  public int deltaLimit() {
    return direct.deltaLimit();
  }

  @Override
  public long cost(Solution solution) {
    return direct.cost(inverted(solution));
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    return direct.costByDelta(inverted(parent), inverted(move));
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    return direct.costInFull(inverted(parent), inverted(move));
  }

  private Solution inverted(Solution solution) {
    Permutations.invert(solution.items(), inverse.edit());
    inverse.setCost(solution.cost());
    return inverse;
  }

  private Move inverted(Move move) {
    System.arraycopy(move.items(), 0, inverseMove.positions(), 0, move.size());
    System.arraycopy(move.positions(), 0, inverseMove.items(), 0, move.size());
    inverseMove.setSize(move.size());
    return inverseMove;
  }
}

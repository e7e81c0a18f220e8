package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Solution;

/** Evaluates any problem through its own objective. */
final class ObjectiveEvaluator implements Evaluator {
  private final String name;
  private final Objective objective;
  private final int sign;
  private final int deltaLimit;
  private final int[] child;

  /** For an objective that serves this thread alone. */
  ObjectiveEvaluator(String name, Objective objective, int sign) {
    this.name = name;
    this.objective = objective;
    this.sign = sign;
    deltaLimit = objective.deltaLimit();
    child = new int[objective.size()];
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int deltaLimit() {
    return deltaLimit;
  }

  @Override
  public long cost(Solution solution) {
    return sign * objective.value(solution.items());
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    return sign * objective.valueAfter(parent.items(), sign * parent.cost(), move);
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    System.arraycopy(parent.items(), 0, child, 0, child.length);
    move.applyTo(child);
    return sign * objective.value(child);
  }
}

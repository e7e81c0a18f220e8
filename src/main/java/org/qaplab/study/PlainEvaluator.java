package org.qaplab.study;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;

/** Evaluates every sample in full by the problem's definition, without its faster twin. */
final class PlainEvaluator implements Evaluator {
  private final Definition definition;
  private final Solution child;

  PlainEvaluator(Instance instance) {
    definition = Definition.of(instance);
    child = new Solution(instance.size());
  }

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public long cost(Solution solution) {
    return definition.sign() * definition.objective().value(solution.items());
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    return costInFull(parent, move);
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    child.set(parent, move, 0);
    return cost(child);
  }

  @Override
  public int deltaLimit() {
    return 0;
  }
}

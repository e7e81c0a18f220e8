package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Solution;

/** Evaluates as the paper's program does: all n² terms, and a delta only for a swap. */
public final class PaperEvaluator implements Evaluator {
  private final Instance instance;
  private final Evaluator deltas;
  private final Solution child;

  public PaperEvaluator(Instance instance) {
    this.instance = instance;
    deltas = Evaluators.scalar(instance);
    child = new Solution(instance.size());
  }

  @Override
  public String name() {
    return "full-sum";
  }

  @Override
  public long cost(Solution solution) {
    return Matrices.of(instance).value(solution.items());
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    return deltas.costByDelta(parent, move);
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    child.set(parent, move, 0);
    return cost(child);
  }

  @Override
  public int deltaLimit() {
    return 2;
  }
}

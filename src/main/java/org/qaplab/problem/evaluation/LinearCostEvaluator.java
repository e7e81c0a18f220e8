package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Solution;

/** Adds linear costs to an evaluator of the quadratic ones, which so never has to test for them. */
record LinearCostEvaluator(Evaluator quadratic, Matrix linear) implements Evaluator {
  static Evaluator around(Evaluator quadratic, Instance instance) {
    Matrix linear = Matrices.of(instance).linear();
    return linear == null ? quadratic : new LinearCostEvaluator(quadratic, linear);
  }

  @Override
  public String name() {
    return quadratic.name();
  }

  @Override
  public int deltaLimit() {
    return quadratic.deltaLimit();
  }

  @Override
  public long cost(Solution solution) {
    return quadratic.cost(solution) + sum(solution.items());
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    return quadratic.costByDelta(parent, move) + change(parent.items(), move);
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    return quadratic.costInFull(parent, move) + sum(parent.items()) + change(parent.items(), move);
  }

  private long sum(int[] items) {
    long sum = 0;
    for (int i = 0; i < items.length; i++) {
      sum += linear.row(i)[items[i]];
    }
    return sum;
  }

  private long change(int[] items, Move move) {
    long change = 0;
    for (int t = 0; t < move.size(); t++) {
      int position = move.positions()[t];
      change += linear.row(position)[move.items()[t]] - linear.row(position)[items[position]];
    }
    return change;
  }
}

package org.qaplab.algorithm;

import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;

/**
 * What the paper's algorithms and the timing studies need of a {@link Run} beyond the API. A fair
 * algorithm has no use for it, and it may change in any release.
 */
public final class PrivateDoor {
  private PrivateDoor() {}

  /** A run with a chosen evaluator. */
  public static Run open(Instance instance, Evaluator evaluator, Budget budget) {
    return new Run(instance, evaluator, budget, RunWatcher.NONE, System::nanoTime);
  }

  /** Lets a search run until it returns or its budget is spent. */
  public static Outcome complete(Run run, Runnable search) {
    return run.complete(search);
  }

  /** Counts the evaluation, but does not charge it. */
  public static long evaluateUncharged(Run run, Solution parent, Move move) {
    return run.evaluateMove(parent, move, 0);
  }

  /** Charges a sample that is thrown away unevaluated. */
  public static void chargeUnevaluated(Run run) {
    run.allowance().charge(1);
  }

  /** Gives deltas a base at a centre that is no candidate: it is neither counted nor recorded. */
  public static void evaluateUnrecorded(Run run, Solution centre) {
    run.evaluateUnrecorded(centre);
  }

  /** From now on σ stands for the solution σ⁻¹. Call before the first evaluation. */
  public static void scoreInverses(Run run) {
    run.scoreInverses();
  }
}

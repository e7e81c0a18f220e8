package org.qaplab.algorithm;

import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.SampleGroup;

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

  /**
   * Evaluates a generation in order, and charges each sample that changes at least so many
   * positions. One that costs the cutoff or more may get a lower bound in place of its cost, which
   * is itself not below the cutoff.
   */
  public static void evaluateSamples(
      Run run, SampleGroup groups, int smallestCharged, long cutoff, long[] costs) {
    run.evaluateSamples(groups, smallestCharged, cutoff, costs);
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

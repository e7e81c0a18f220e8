package org.qaplab.problem.evaluation;

/**
 * An evaluator so quick that a whole generation may be evaluated before any of it is charged. It
 * takes the samples by their size, since the processor predicts loops of steady length.
 */
public interface BatchEvaluator extends Evaluator {
  /**
   * Stores the cost of each sample of the group, by its number. A cost below the cutoff is exact.
   * For any other it may store a lower bound, which is itself not below the cutoff.
   */
  void costsOrBounds(SampleGroup group, long cutoff, long[] costs);
}

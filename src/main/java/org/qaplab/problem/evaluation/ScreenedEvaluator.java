package org.qaplab.problem.evaluation;

import org.jspecify.annotations.Nullable;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Solution;
import org.qaplab.problem.kernel.LaneKernel;

/**
 * Tries a {@link RoundedBound} before the exact cost. Most samples of an EDA only have to be shown
 * to be no better than its worst member, and the bound does that in about half the time or less.
 */
final class ScreenedEvaluator implements BatchEvaluator {
  /** A bound that rules a sample out earns this much credit, and one that does not loses it. */
  private static final int STAKE = 32;

  private static final int MOST_CREDIT = 16 * STAKE;

  private final Evaluator exact;
  private final LaneForm form;
  private final LaneKernel.Factory kernels;
  private final Move move;

  /**
   * By the size of a sample. The bound is skipped while the credit is negative, and each skip earns
   * one back. So a bound that seldom helps is seldom tried.
   */
  private final int[] credits;

  /** Made on first use, since a local search never needs it. */
  private @Nullable RoundedBound bound;

  /** The exact evaluator itself, unless a row takes fewer registers in bytes than in shorts. */
  static Evaluator around(Evaluator exact, LaneForm form, LaneKernel.Factory kernels) {
    return kernels.byteLanes() > 0 && form.size() > kernels.byteLanes() / 2
        ? new ScreenedEvaluator(exact, form, kernels)
        : exact;
  }

  private ScreenedEvaluator(Evaluator exact, LaneForm form, LaneKernel.Factory kernels) {
    this.exact = exact;
    this.form = form;
    this.kernels = kernels;
    move = new Move(form.size());
    credits = new int[form.size() + 1];
  }

  @Override
  public void costsOrBounds(SampleGroup group, long cutoff, long[] costs) {
    int size = group.size();
    int count = group.count();
    if (credits[size] < 0) {
      credits[size] += count;
    } else if (cutoff < Long.MAX_VALUE) {
      bound = bound == null ? new RoundedBound(form, kernels) : bound;
      bound.bound(group, costs);
      group.keepBelow(cutoff, costs);
      credits[size] = Math.min(MOST_CREDIT, credits[size] + STAKE * (count - 2 * group.count()));
    }
    if (exact instanceof BatchEvaluator batches) {
      batches.costsOrBounds(group, cutoff, costs);
      return;
    }
    for (int index = 0; index < group.count(); index++) {
      int sample = group.sample(index);
      Solution centre = group.centreOf(sample);
      costs[sample] = exact.costAfter(centre, group.samples().asMove(sample, centre.items(), move));
    }
  }

  @Override
  public String name() {
    return "screened-" + exact.name();
  }

  @Override
  public int deltaLimit() {
    return exact.deltaLimit();
  }

  @Override
  public long cost(Solution solution) {
    return exact.cost(solution);
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    return exact.costByDelta(parent, move);
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    return exact.costInFull(parent, move);
  }
}

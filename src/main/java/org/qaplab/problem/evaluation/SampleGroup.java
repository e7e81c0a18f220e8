package org.qaplab.problem.evaluation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.qaplab.permutation.Samples;
import org.qaplab.problem.Solution;

/** The samples of a generation that change the same number of positions, one group at a time. */
public final class SampleGroup {
  private final Samples samples;
  private final IntFunction<Solution> centres;

  /** The numbers of all samples by size, and where each size ends among them. */
  private final int[] bySize;

  private final int[] ends;
  private int size;
  private int from;
  private int to;

  /** The centres are asked for by their numbers in the samples. */
  public SampleGroup(Samples samples, IntFunction<Solution> centres, int n) {
    this.samples = samples;
    this.centres = centres;
    bySize = new int[samples.count()];
    ends = new int[n + 2];
  }

  public Samples samples() {
    return samples;
  }

  public Solution centreOf(int sample) {
    return centres.apply(samples.centre(sample));
  }

  /** Becomes each group in turn, and has it evaluated. */
  public void evaluateAll(BatchEvaluator evaluator, long cutoff, long[] costs) {
    sortBySize();
    for (size = 0; size < ends.length; size++) {
      from = size == 0 ? 0 : ends[size - 1];
      to = ends[size];
      if (from < to) {
        evaluator.costsOrBounds(this, cutoff, costs);
      }
    }
  }

  /** A counting sort. */
  private void sortBySize() {
    Arrays.fill(ends, 0);
    for (int sample = 0; sample < bySize.length; sample++) {
      ends[samples.size(sample) + 1]++;
    }
    for (int k = 1; k < ends.length; k++) {
      ends[k] += ends[k - 1];
    }
    for (int sample = 0; sample < bySize.length; sample++) {
      bySize[ends[samples.size(sample)]++] = sample;
    }
  }

  /** The positions that each sample of the group changes. */
  int size() {
    return size;
  }

  int count() {
    return to - from;
  }

  /** The number of the group's sample at this index. */
  int sample(int index) {
    return bySize[from + index];
  }

  /** Drops from the group the samples whose value is the cutoff or more. */
  void keepBelow(long cutoff, long[] values) {
    int kept = from;
    for (int at = from; at < to; at++) {
      int sample = bySize[at];
      bySize[kept] = sample;
      kept += values[sample] < cutoff ? 1 : 0;
    }
    to = kept;
  }
}

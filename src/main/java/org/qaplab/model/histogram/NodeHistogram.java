package org.qaplab.model.histogram;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.UnusedItems;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

/** How often each item stands at each position (NHBSA). */
public final class NodeHistogram implements HistogramModel {
  private final Histogram histogram;
  private final UnusedItems unused;
  private final int[] positions;

  public NodeHistogram(int n, int members, double biasRatio) {
    histogram = new Histogram(n, members, biasRatio * members / n);
    unused = new UnusedItems(n);
    positions = Permutations.identity(n);
  }

  @Override
  public void setMember(int member, int[] permutation) {
    for (int i = 0; i < permutation.length; i++) {
      histogram.observe(i, member, permutation[i]);
    }
  }

  /** The positions are scattered uniformly, and filled in a uniform order. */
  @Override
  public void sample(int[] template, int length, int[] result, UniformRandomProvider random) {
    int n = template.length;
    System.arraycopy(template, 0, result, 0, n);
    boolean whole = length == n;
    if (whole) {
      unused.fill();
    } else {
      unused.clear();
    }
    for (int t = 0; t < length; t++) {
      Permutations.swap(positions, t, t + Draws.below(n - t, random));
      if (!whole) {
        unused.add(template[positions[t]]);
      }
    }
    for (int t = 0; t < length; t++) {
      result[positions[t]] = unused.take(histogram.draw(positions[t], unused, random));
    }
  }
}

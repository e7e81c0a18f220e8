package org.qaplab.model.histogram;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.UnusedItems;
import org.qaplab.permutation.Draws;

/** How often two items are neighbours on the circle of positions, in either order (EHBSA). */
public final class EdgeHistogram implements HistogramModel {
  private final Histogram histogram;
  private final UnusedItems unused;

  public EdgeHistogram(int n, int members, double biasRatio) {
    histogram = new Histogram(n, 2 * members, biasRatio * 2 * members / (n - 1));
    unused = new UnusedItems(n);
  }

  @Override
  public void setMember(int member, int[] permutation) {
    int previous = permutation[permutation.length - 1];
    for (int item : permutation) {
      histogram.observe(item, 2 * member, previous);
      histogram.observe(previous, 2 * member + 1, item);
      previous = item;
    }
  }

  /** The positions are an arc with a uniform start, filled from left to right. */
  @Override
  public void sample(int[] template, int length, int[] result, UniformRandomProvider random) {
    int n = template.length;
    System.arraycopy(template, 0, result, 0, n);
    int before = Draws.below(n, random);
    unused.clear();
    for (int t = 0, at = before; t < length; t++) {
      at = at + 1 < n ? at + 1 : 0;
      unused.add(template[at]);
    }
    for (int t = 0, at = before; t < length; t++) {
      int previous = result[at];
      at = at + 1 < n ? at + 1 : 0;
      result[at] = unused.take(histogram.draw(previous, unused, random));
    }
  }
}

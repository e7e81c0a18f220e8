package org.qaplab.model.histogram;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.UnusedItems;
import org.qaplab.permutation.Draws;

/** Rows of counts over n items, each smoothed by ε, from which unused items are drawn. */
final class Histogram {
  /** One try by rejection costs about as much as scanning this many items. */
  private static final int ITEMS_PER_TRY = 6;

  private final int n;
  private final int[][] counts;

  /** The counted items of each row. A uniform one of them is a draw by count, in O(1). */
  private final short[][] observations;

  private final double smoothing;
  private final double countedShare;
  private final int[] runningTotals;

  /** Every slot of every row starts as an observation of item 0. */
  Histogram(int n, int slots, double smoothing) {
    this.n = n;
    this.smoothing = smoothing;
    counts = new int[n][n];
    observations = new short[n][slots];
    countedShare = slots / (slots + n * smoothing);
    runningTotals = new int[n];
    for (int[] row : counts) {
      row[0] = slots;
    }
  }

  void observe(int row, int slot, int item) {
    counts[row][observations[row][slot]]--;
    counts[row][item]++;
    observations[row][slot] = (short) item;
  }

  int draw(int row, UnusedItems unused, UniformRandomProvider random) {
    short[] seen = observations[row];
    int left = unused.count();
    if (left == 1) {
      return unused.get(0);
    }
    for (int tries = left / ITEMS_PER_TRY; tries > 0; tries--) {
      long bits = random.nextLong();
      int item =
          Draws.fraction(bits, seen.length) * 0x1p-63 < countedShare
              ? seen[Draws.scale(bits, seen.length)]
              : Draws.below(n, random);
      if (unused.contains(item)) {
        return item;
      }
    }
    int[] rowCounts = counts[row];
    int total = 0;
    for (int i = 0; i < left; i++) {
      total += rowCounts[unused.get(i)];
      runningTotals[i] = total;
    }
    double u = random.nextDouble() * (total + left * smoothing);
    if (u >= total) {
      return unused.get(Draws.below(left, random));
    }
    // Counting the totals up to u has no exit to mispredict.
    int index = 0;
    for (int i = 0; i < left; i++) {
      index += (runningTotals[i] - (int) u - 1) >>> 31;
    }
    return unused.get(index);
  }
}

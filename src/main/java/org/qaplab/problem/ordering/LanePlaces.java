package org.qaplab.problem.ordering;

import java.util.Arrays;
import org.qaplab.problem.InsertionObjective;

/**
 * The places of {@link PlainOrdering}, for a whole block of items in one pass. The block's other
 * items are then answered at once, as long as the order stays the same.
 */
final class LanePlaces implements InsertionObjective.Places {
  private final LaneMargins margins;
  private final int lanes;
  private final int[] scanned;
  private final int[] sums;
  private final int[] highest;
  private int block;
  private int lane;
  private int from;

  LanePlaces(LaneMargins margins) {
    this.margins = margins;
    lanes = margins.kernel().lanes();
    scanned = new int[margins.size()];
    sums = new int[(margins.size() + 1) * lanes];
    highest = new int[lanes];
  }

  @Override
  public long scan(int[] order, int length, int from) {
    this.from = from;
    lane = order[from] - block;
    if (lane < 0 || lane >= lanes || !Arrays.equals(order, scanned)) {
      lane = order[from] % lanes;
      block = order[from] - lane;
      System.arraycopy(order, 0, scanned, 0, length);
      margins
          .kernel()
          .runningSumsOfBlock(margins.entries(), margins.startOf(block), order, sums, highest);
    }
    return highest[lane];
  }

  /** The item's own row adds nothing, but is one of the rows. */
  @Override
  public long valueAt(int place) {
    return sums[(place <= from ? place : place + 1) * lanes + lane];
  }
}

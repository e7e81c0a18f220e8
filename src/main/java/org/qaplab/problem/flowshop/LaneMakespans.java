package org.qaplab.problem.flowshop;

import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.kernel.OrderKernel;

/** The makespans of {@link PlainPlaces}, with a place in each lane. They must fit 32 bits. */
final class LaneMakespans implements InsertionObjective.Places {
  private final NarrowTimes times;
  private final OrderKernel kernel;
  private final Heads heads;
  private final Tails tails;
  private final int[] spans;

  LaneMakespans(NarrowTimes times, OrderKernel kernel) {
    this.times = times;
    this.kernel = kernel;
    heads = new Heads(times, kernel.lanes());
    tails = new Tails(times, kernel.lanes());
    spans = new int[times.jobs() + kernel.lanes()];
  }

  @Override
  public long scan(int[] order, int length, int from) {
    heads.setWithout(order, length, from);
    tails.set(heads.jobs(), length - 1);
    int[] moved = times.of(order[from]);
    for (int place = 0; place < length; place += kernel.lanes()) {
      kernel.spansOfBlock(heads.rows(), tails.rows(), tails.shift(), moved, place, spans);
    }
    int least = Integer.MAX_VALUE;
    for (int place = 0; place < length; place++) {
      least = Math.min(least, spans[place]);
    }
    return least;
  }

  @Override
  public long valueAt(int place) {
    return spans[place];
  }
}

package org.qaplab.problem.flowshop;

import static org.qaplab.problem.kernel.OrderKernel.MACHINES_PER_PASS;

import java.util.Arrays;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.kernel.OrderKernel;

/** The flow times of {@link PlainPlaces}, with a place in each lane. They must fit 32 bits. */
final class LaneFlowTimes implements InsertionObjective.Places {
  private final NarrowTimes times;
  private final OrderKernel kernel;
  private final int lanes;
  private final Heads heads;
  private final int[] ends;
  private final int[] done;
  private final int[] sums;

  LaneFlowTimes(NarrowTimes times, OrderKernel kernel) {
    this.times = times;
    this.kernel = kernel;
    lanes = kernel.lanes();
    heads = new Heads(times, lanes);
    ends = new int[times.machines() * lanes];
    done = new int[times.jobs() * lanes];
    sums = new int[times.jobs() + lanes];
  }

  @Override
  public long scan(int[] order, int length, int from) {
    heads.setWithout(order, length, from);
    int[] lastMachine = heads.rows()[times.machines()];
    int earlier = 0;
    int least = Integer.MAX_VALUE;
    for (int block = 0; block < length; block += lanes) {
      sumLaterJobs(order[from], block, length - 1);
      for (int place = block; place < Math.min(length, block + lanes); place++) {
        earlier += lastMachine[place];
        sums[place] += earlier + ends[ends.length - lanes + place - block];
        least = Math.min(least, sums[place]);
      }
    }
    return least;
  }

  @Override
  public long valueAt(int place) {
    return sums[place];
  }

  private void sumLaterJobs(int moved, int block, int count) {
    Checkpoint.before((long) (count - block) * times.machines());
    kernel.endsOfBlock(heads.rows(), times.of(moved), block, ends);
    Arrays.fill(done, 0, (count - block) * lanes, 0);
    for (int k = 0; k < times.machines(); k += MACHINES_PER_PASS) {
      kernel.passOfBlock(ends, k, times.passFrom(k), heads.jobs(), block, count, done);
    }
    kernel.sumsOfBlock(done, block, count, sums);
  }
}

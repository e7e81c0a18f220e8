package org.qaplab.problem.flowshop;

import static org.qaplab.problem.kernel.OrderKernel.MACHINES_PER_PASS;

import java.util.Arrays;
import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.kernel.Aligned;
import org.qaplab.problem.kernel.OrderKernel;

/**
 * The makespans of {@link PlainPlaces}, which must fit 32 bits, for a whole block of jobs in one
 * go. Each lane has the heads and tails of the order without its own job. The block's other jobs
 * are then answered at once, as long as the order stays the same.
 */
final class LaneMakespans implements InsertionObjective.Places {
  private final NarrowTimes times;
  private final OrderKernel kernel;
  private final int lanes;
  private final int n;

  /** By block, then machine, then lane. */
  private final int[][] ownTimes;

  /** Read from n − l on, it has all bits set in every lane but l. */
  private final int[] others;

  /** Tables of one length: zeros, what the passes carry on, and then each pass's tails. */
  private final Aligned<int[]> scratch;

  private final int tableLength;
  private final int passes;
  private final int[] least;
  private final int[] scanned;
  private int carried;
  private int scannedLength;
  private int block;
  private int lane;
  private int from;

  LaneMakespans(NarrowTimes times, OrderKernel kernel) {
    this.times = times;
    this.kernel = kernel;
    lanes = kernel.lanes();
    n = times.jobs();
    ownTimes = new int[(n + lanes - 1) / lanes][times.machines() * lanes];
    for (int job = 0; job < n; job++) {
      for (int k = 0; k < times.machines(); k++) {
        ownTimes[job / lanes][k * lanes + job % lanes] = times.of(job)[k];
      }
    }
    others = new int[2 * n + lanes];
    Arrays.fill(others, -1);
    others[n] = 0;
    tableLength = (n + 1) * MACHINES_PER_PASS * lanes;
    passes = times.machines() / MACHINES_PER_PASS;
    scratch = Aligned.ints((2 + passes) * tableLength);
    least = new int[lanes];
    scanned = new int[n];
  }

  @Override
  public long scan(int[] order, int length, int from) {
    this.from = from;
    lane = order[from] - block;
    if (lane < 0 || lane >= lanes || !Arrays.equals(order, 0, length, scanned, 0, scannedLength)) {
      lane = order[from] % lanes;
      block = order[from] - lane;
      System.arraycopy(order, 0, scanned, 0, length);
      scannedLength = length;
      scanBlock(length);
    }
    return least[lane];
  }

  /** The gaps before and after the job itself are the same place. */
  @Override
  public long valueAt(int place) {
    return scratch
        .array()[
        carried + (place <= from ? place : place + 1) * OrderKernel.CARRIED * lanes + lane];
  }

  private void scanBlock(int length) {
    int zeros = scratch.start();
    carried = zeros + tableLength;
    int tails = carried + tableLength;
    for (int pass = passes - 1; pass >= 0; pass--) {
      kernel.tailsOfBlock(
          times.passFrom(pass * MACHINES_PER_PASS),
          scanned,
          length,
          others,
          n + block,
          scratch.array(),
          pass + 1 < passes ? tails + (pass + 1) * tableLength : zeros,
          tails + pass * tableLength);
    }
    for (int pass = 0; pass < passes; pass++) {
      kernel.spansOfBlock(
          times.passFrom(pass * MACHINES_PER_PASS),
          scanned,
          length,
          others,
          n + block,
          ownTimes[block / lanes],
          pass * MACHINES_PER_PASS,
          scratch.array(),
          tails + pass * tableLength,
          pass == 0 ? zeros : carried,
          carried);
    }
    kernel.leastOfBlock(scratch.array(), carried, length, least);
  }
}

package org.qaplab.problem.flowshop;

import static org.qaplab.problem.kernel.OrderKernel.MACHINES_PER_PASS;

import java.util.Arrays;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Objective;

/**
 * Either objective for one thread, in 32 bits. All jobs pass five machines at a time, whose times
 * stay in registers. A change delays all that follows it, so there is no delta worth having.
 */
final class BlockedShop implements Objective {
  private final NarrowTimes times;
  private final boolean summed;
  private final int[] done;

  private BlockedShop(NarrowTimes times, boolean summed) {
    this.times = times;
    this.summed = summed;
    done = new int[times.jobs()];
  }

  /** The twin of the sum of the finishing times, or of the last; none if they need 64 bits. */
  static Objective orElse(Objective plain, Times times, boolean summed) {
    return times.endBy(Integer.MAX_VALUE) ? new BlockedShop(new NarrowTimes(times), summed) : plain;
  }

  @Override
  public int size() {
    return done.length;
  }

  @Override
  public long value(int[] permutation) {
    Arrays.fill(done, 0);
    for (int k = 0; k < times.machines(); k += MACHINES_PER_PASS) {
      pass(times.passFrom(k), permutation, done);
    }
    if (!summed) {
      return done[done.length - 1];
    }
    long sum = 0;
    for (int time : done) {
      sum += time;
    }
    return sum;
  }

  @Override
  public long valueAfter(int[] permutation, long value, Move move) {
    return move.size() == 0 ? value : Objective.super.valueAfter(permutation, value, move);
  }

  @Override
  public int deltaLimit() {
    return 0;
  }

  private static void pass(int[] times, int[] order, int[] done) {
    int first = 0;
    int second = 0;
    int third = 0;
    int fourth = 0;
    int fifth = 0;
    for (int i = 0; i < done.length; i++) {
      int at = MACHINES_PER_PASS * order[i];
      first = Math.max(first, done[i]) + times[at];
      second = Math.max(second, first) + times[at + 1];
      third = Math.max(third, second) + times[at + 2];
      fourth = Math.max(fourth, third) + times[at + 3];
      fifth = Math.max(fifth, fourth) + times[at + 4];
      done[i] = fifth;
    }
  }
}

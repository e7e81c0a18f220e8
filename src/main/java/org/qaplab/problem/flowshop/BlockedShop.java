package org.qaplab.problem.flowshop;

import java.util.Arrays;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Objective;

/**
 * Either objective for one thread, in 32 bits. All jobs pass five machines at a time, whose times
 * stay in registers. A change delays all that follows it, so there is no delta worth having.
 */
final class BlockedShop implements Objective {
  private static final int BLOCK = 5;

  private final Objective plain;
  private final boolean summed;

  /** By block, then job, then machine. Machines that take no time fill up the first block. */
  private final int[][] blocks;

  private final int[] done;

  private BlockedShop(Objective plain, Times times, boolean summed) {
    this.plain = plain;
    this.summed = summed;
    done = new int[times.jobs()];
    blocks = new int[(times.machines() + BLOCK - 1) / BLOCK][BLOCK * times.jobs()];
    int idle = blocks.length * BLOCK - times.machines();
    for (int job = 0; job < times.jobs(); job++) {
      for (int machine = 0; machine < times.machines(); machine++) {
        int slot = idle + machine;
        blocks[slot / BLOCK][BLOCK * job + slot % BLOCK] = (int) times.of(job)[machine];
      }
    }
  }

  /** The twin of the sum of the finishing times, or of the last; none if they need 64 bits. */
  static Objective orElse(Objective plain, Times times, boolean summed) {
    return times.endBy(Integer.MAX_VALUE) ? new BlockedShop(plain, times, summed) : plain;
  }

  @Override
  public int size() {
    return done.length;
  }

  @Override
  public int decimals() {
    return plain.decimals();
  }

  @Override
  public long value(int[] permutation) {
    Arrays.fill(done, 0);
    for (int[] block : blocks) {
      pass(block, permutation, done);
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
      int at = BLOCK * order[i];
      first = Math.max(first, done[i]) + times[at];
      second = Math.max(second, first) + times[at + 1];
      third = Math.max(third, second) + times[at + 2];
      fourth = Math.max(fourth, third) + times[at + 3];
      fifth = Math.max(fifth, fourth) + times[at + 4];
      done[i] = fifth;
    }
  }
}

package org.qaplab.problem.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Contiguous lanes and no shuffle, so any vector width serves. Laid out like {@link
 * ByteLaneKernel}, for the reason given there.
 */
final class OrderLaneKernel implements OrderKernel {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = INTS.length();
  private static final int GAP = MACHINES_PER_PASS * LANES;

  /** Read from LANES − 1 − s on, it has all bits set in the lanes 0 to s. */
  private static final int[] BEGUN =
      IntStream.range(0, 2 * LANES).map(lane -> lane < LANES ? -1 : 0).toArray();

  @Override
  public int lanes() {
    return LANES;
  }

  /** A job that takes no time changes nothing, and so a lane skips it. */
  @Override
  public void tailsOfBlock(
      int[] times,
      int[] order,
      int length,
      int[] others,
      int own,
      int[] scratch,
      int next,
      int tails) {
    Arrays.fill(scratch, tails + length * GAP, tails + (length + 1) * GAP, 0);
    IntVector first = IntVector.zero(INTS);
    IntVector second = IntVector.zero(INTS);
    IntVector third = IntVector.zero(INTS);
    IntVector fourth = IntVector.zero(INTS);
    IntVector fifth = IntVector.zero(INTS);
    for (int gap = length - 1; gap >= 0; gap--) {
      int at = MACHINES_PER_PASS * order[gap];
      IntVector runs = IntVector.fromArray(INTS, others, own - order[gap]);
      fifth =
          IntVector.fromArray(INTS, scratch, next + gap * GAP)
              .max(fifth)
              .add(IntVector.broadcast(INTS, times[at + 4]).and(runs));
      fourth = fifth.max(fourth).add(IntVector.broadcast(INTS, times[at + 3]).and(runs));
      third = fourth.max(third).add(IntVector.broadcast(INTS, times[at + 2]).and(runs));
      second = third.max(second).add(IntVector.broadcast(INTS, times[at + 1]).and(runs));
      first = second.max(first).add(IntVector.broadcast(INTS, times[at]).and(runs));
      first.intoArray(scratch, tails + gap * GAP);
      second.intoArray(scratch, tails + gap * GAP + LANES);
      third.intoArray(scratch, tails + gap * GAP + 2 * LANES);
      fourth.intoArray(scratch, tails + gap * GAP + 3 * LANES);
      fifth.intoArray(scratch, tails + gap * GAP + 4 * LANES);
    }
  }

  @Override
  public void spansOfBlock(
      int[] times,
      int[] order,
      int length,
      int[] others,
      int own,
      int[] ownTimes,
      int machine,
      int[] scratch,
      int tails,
      int earlier,
      int carried) {
    IntVector first = IntVector.zero(INTS);
    IntVector second = IntVector.zero(INTS);
    IntVector third = IntVector.zero(INTS);
    IntVector fourth = IntVector.zero(INTS);
    IntVector fifth = IntVector.zero(INTS);
    for (int gap = 0; gap <= length; gap++) {
      int row = gap * CARRIED * LANES;
      IntVector span = IntVector.fromArray(INTS, scratch, earlier + row);
      IntVector end = IntVector.fromArray(INTS, scratch, earlier + row + LANES);
      end = end.max(first).add(IntVector.fromArray(INTS, ownTimes, machine * LANES));
      span = IntVector.fromArray(INTS, scratch, tails + gap * GAP).add(end).max(span);
      end = end.max(second).add(IntVector.fromArray(INTS, ownTimes, (machine + 1) * LANES));
      span = IntVector.fromArray(INTS, scratch, tails + gap * GAP + LANES).add(end).max(span);
      end = end.max(third).add(IntVector.fromArray(INTS, ownTimes, (machine + 2) * LANES));
      span = IntVector.fromArray(INTS, scratch, tails + gap * GAP + 2 * LANES).add(end).max(span);
      end = end.max(fourth).add(IntVector.fromArray(INTS, ownTimes, (machine + 3) * LANES));
      span = IntVector.fromArray(INTS, scratch, tails + gap * GAP + 3 * LANES).add(end).max(span);
      end = end.max(fifth).add(IntVector.fromArray(INTS, ownTimes, (machine + 4) * LANES));
      span = IntVector.fromArray(INTS, scratch, tails + gap * GAP + 4 * LANES).add(end).max(span);
      span.intoArray(scratch, carried + row);
      end.intoArray(scratch, carried + row + LANES);
      // The heads after the last gap are never read, so any job will do there.
      int job = order[Math.min(gap, length - 1)];
      int at = MACHINES_PER_PASS * job;
      IntVector runs = IntVector.fromArray(INTS, others, own - job);
      first =
          IntVector.fromArray(INTS, scratch, earlier + row + 2 * LANES)
              .max(first)
              .add(IntVector.broadcast(INTS, times[at]).and(runs));
      second = first.max(second).add(IntVector.broadcast(INTS, times[at + 1]).and(runs));
      third = second.max(third).add(IntVector.broadcast(INTS, times[at + 2]).and(runs));
      fourth = third.max(fourth).add(IntVector.broadcast(INTS, times[at + 3]).and(runs));
      fifth = fourth.max(fifth).add(IntVector.broadcast(INTS, times[at + 4]).and(runs));
      fifth.intoArray(scratch, carried + row + 2 * LANES);
    }
  }

  @Override
  public void leastOfBlock(int[] scratch, int carried, int length, int[] least) {
    IntVector lowest = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int gap = 0; gap <= length; gap++) {
      lowest = IntVector.fromArray(INTS, scratch, carried + gap * CARRIED * LANES).min(lowest);
    }
    IntVector.zero(INTS).add(lowest).intoArray(least, 0);
  }

  @Override
  public void endsOfBlock(int[][] heads, int[] times, int place, int[] ends) {
    IntVector end = IntVector.zero(INTS);
    for (int k = 0; k < times.length; k++) {
      end =
          IntVector.fromArray(INTS, heads[k + 1], place)
              .max(end)
              .add(IntVector.broadcast(INTS, times[k]));
      end.intoArray(ends, k * LANES);
    }
  }

  @Override
  public void passOfBlock(
      int[] ends, int machine, int[] times, int[] jobs, int place, int count, int[] done) {
    IntVector first = IntVector.fromArray(INTS, ends, machine * LANES);
    IntVector second = IntVector.fromArray(INTS, ends, (machine + 1) * LANES);
    IntVector third = IntVector.fromArray(INTS, ends, (machine + 2) * LANES);
    IntVector fourth = IntVector.fromArray(INTS, ends, (machine + 3) * LANES);
    IntVector fifth = IntVector.fromArray(INTS, ends, (machine + 4) * LANES);
    for (int step = 0; step < count - place; step++) {
      int at = MACHINES_PER_PASS * jobs[place + step];
      IntVector begun = IntVector.fromArray(INTS, BEGUN, Math.max(0, LANES - 1 - step));
      first =
          IntVector.fromArray(INTS, done, step * LANES)
              .max(first)
              .add(IntVector.broadcast(INTS, times[at]).and(begun));
      second = first.max(second).add(IntVector.broadcast(INTS, times[at + 1]).and(begun));
      third = second.max(third).add(IntVector.broadcast(INTS, times[at + 2]).and(begun));
      fourth = third.max(fourth).add(IntVector.broadcast(INTS, times[at + 3]).and(begun));
      fifth = fourth.max(fifth).add(IntVector.broadcast(INTS, times[at + 4]).and(begun));
      fifth.intoArray(done, step * LANES);
    }
  }

  @Override
  public void sumsOfBlock(int[] done, int place, int count, int[] sums) {
    IntVector sum = IntVector.zero(INTS);
    for (int step = 0; step < count - place; step++) {
      sum =
          IntVector.fromArray(INTS, done, step * LANES)
              .and(IntVector.fromArray(INTS, BEGUN, Math.max(0, LANES - 1 - step)))
              .add(sum);
    }
    IntVector.zero(INTS).add(sum).intoArray(sums, place);
  }

  @Override
  public void runningSumsOfBlock(int[] rows, int at, int[] order, int[] sums, int[] highest) {
    IntVector sum = IntVector.zero(INTS);
    IntVector most = IntVector.zero(INTS);
    for (int i = 0; i < order.length; i++) {
      sum = IntVector.fromArray(INTS, rows, at + order[i] * LANES).add(sum);
      sum.intoArray(sums, (i + 1) * LANES);
      most = sum.max(most);
    }
    IntVector.zero(INTS).add(most).intoArray(highest, 0);
  }

  @Override
  public void earlierOfBlock(
      int[] rows, int at, int from, int to, int[] keys, int column, int[] sums) {
    IntVector own = IntVector.fromArray(INTS, keys, column);
    IntVector sum = IntVector.zero(INTS);
    for (int u = from; u < to; u++) {
      sum =
          IntVector.broadcast(INTS, keys[u])
              .sub(own)
              .lanewise(VectorOperators.ASHR, 31)
              .and(IntVector.fromArray(INTS, rows, at + u * LANES))
              .add(sum);
    }
    IntVector.zero(INTS).add(sum).intoArray(sums, 0);
  }

  @Override
  public int changeOfRow(int[] rows, int at, int stride, int[] keys, int oldKey, int newKey) {
    IntVector sum = IntVector.zero(INTS);
    for (int block = 0; block < keys.length / LANES; block++) {
      IntVector others = IntVector.fromArray(INTS, keys, block * LANES);
      IntVector entries = IntVector.fromArray(INTS, rows, at + block * stride);
      sum =
          IntVector.broadcast(INTS, newKey)
              .sub(others)
              .lanewise(VectorOperators.ASHR, 31)
              .and(entries)
              .sub(
                  IntVector.broadcast(INTS, oldKey)
                      .sub(others)
                      .lanewise(VectorOperators.ASHR, 31)
                      .and(entries))
              .add(sum);
    }
    return IntVector.zero(INTS).add(sum).reduceLanes(VectorOperators.ADD);
  }
}

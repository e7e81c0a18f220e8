package org.qaplab.problem.kernel;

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

  /** Read from LANES − 1 − s on, it has all bits set in the lanes 0 to s. */
  private static final int[] BEGUN =
      IntStream.range(0, 2 * LANES).map(lane -> lane < LANES ? -1 : 0).toArray();

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void spansOfBlock(
      int[][] heads, int[][] tails, int shift, int[] times, int place, int[] spans) {
    IntVector end = IntVector.zero(INTS);
    IntVector span = IntVector.zero(INTS);
    for (int k = 0; k < times.length; k++) {
      end =
          IntVector.fromArray(INTS, heads[k + 1], place)
              .max(end)
              .add(IntVector.broadcast(INTS, times[k]));
      span = IntVector.fromArray(INTS, tails[k], place + shift).add(end).max(span);
    }
    IntVector.zero(INTS).add(span).intoArray(spans, place);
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

  /** A job that takes no time changes nothing, and so a lane skips it. */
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

package org.qaplab.problem.flowshop;

import java.util.Arrays;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.problem.InsertionObjective;

/**
 * All places of one job, in plain loops and 64 bits. The jobs before a place are scheduled once for
 * all places: that is its head, the time at which each machine falls free.
 */
abstract class PlainPlaces implements InsertionObjective.Places {
  final Times times;
  final int[] jobs;
  private final long[] head;
  private final long[] free;
  private final long[] values;

  private PlainPlaces(Times times) {
    this.times = times;
    jobs = new int[times.jobs()];
    head = new long[times.machines()];
    free = new long[times.machines()];
    values = new long[times.jobs()];
  }

  /** Called once the jobs that stay are known. */
  void prepare(int count) {}

  /**
   * The value, given when the machines fall free after the moved job, and the sum of the finishing
   * times so far. The array may be used up.
   */
  abstract long finish(long[] free, long sum, int place, int count);

  @Override
  public long scan(int[] order, int length, int from) {
    int count = length - 1;
    System.arraycopy(order, 0, jobs, 0, from);
    System.arraycopy(order, from + 1, jobs, from, count - from);
    prepare(count);
    Arrays.fill(head, 0);
    long earlier = 0;
    long least = Long.MAX_VALUE;
    for (int place = 0; place <= count; place++) {
      earlier += place == 0 ? 0 : times.append(jobs[place - 1], head);
      System.arraycopy(head, 0, free, 0, head.length);
      values[place] = finish(free, earlier + times.append(order[from], free), place, count);
      least = Math.min(least, values[place]);
    }
    return least;
  }

  @Override
  public long valueAt(int place) {
    return values[place];
  }

  /**
   * Taillard's acceleration, in O(n·m). The tail of a place is how long the later jobs take from
   * each machine on, and the makespan is the largest sum of a machine's free time and its tail.
   */
  static final class Makespans extends PlainPlaces {
    private final long[][] tails;

    Makespans(Times times) {
      super(times);
      tails = new long[times.jobs()][times.machines()];
    }

    @Override
    void prepare(int count) {
      Arrays.fill(tails[count], 0);
      for (int place = count - 1; place >= 0; place--) {
        long[] own = times.of(jobs[place]);
        long tail = 0;
        for (int machine = own.length - 1; machine >= 0; machine--) {
          tail = Times.later(tail, tails[place + 1][machine]) + own[machine];
          tails[place][machine] = tail;
        }
      }
    }

    @Override
    long finish(long[] free, long sum, int place, int count) {
      long span = 0;
      for (int machine = 0; machine < free.length; machine++) {
        span = Times.later(span, free[machine] + tails[place][machine]);
      }
      return span;
    }
  }

  /** Every later job counts, and so each place schedules them again: O(n²·m). */
  static final class FlowTimes extends PlainPlaces {
    FlowTimes(Times times) {
      super(times);
    }

    @Override
    long finish(long[] free, long sum, int place, int count) {
      Checkpoint.before((long) (count - place) * free.length);
      long total = sum;
      for (int later = place; later < count; later++) {
        total += times.append(jobs[later], free);
      }
      return total;
    }
  }
}

package org.qaplab.problem.flowshop;

import static org.qaplab.problem.kernel.OrderKernel.MACHINES_PER_PASS;

/**
 * The mirror of {@link Heads}: how long the jobs after each place take from each machine on. The
 * last place is always in column n − 1, so that a shared end stays where it is.
 */
final class Tails {
  private final NarrowTimes times;
  private final int[][] rows;
  private final int[] jobs;
  private int shift;

  Tails(NarrowTimes times, int lanes) {
    this.times = times;
    rows = new int[times.machines() + 1][times.jobs() + lanes];
    jobs = new int[times.jobs() - 1];
    shift = jobs.length;
  }

  /** Row k is of machine k, and the last row is all zeros. */
  int[][] rows() {
    return rows;
  }

  /** The column of place 0. */
  int shift() {
    return shift;
  }

  void set(int[] next, int count) {
    int nextShift = jobs.length - count;
    int shared = jobs.length;
    int limit = Math.max(shift, nextShift);
    while (shared > limit && jobs[shared - 1] == next[shared - 1 - nextShift]) {
      shared--;
    }
    shift = nextShift;
    System.arraycopy(next, 0, jobs, shift, count);
    for (int k = times.machines() - MACHINES_PER_PASS; k >= 0; k -= MACHINES_PER_PASS) {
      pass(k, shared);
    }
  }

  private void pass(int machine, int start) {
    int[] time = times.passFrom(machine);
    int[] firsts = rows[machine];
    int[] seconds = rows[machine + 1];
    int[] thirds = rows[machine + 2];
    int[] fourths = rows[machine + 3];
    int[] fifths = rows[machine + 4];
    int[] beyond = rows[machine + 5];
    int first = firsts[start];
    int second = seconds[start];
    int third = thirds[start];
    int fourth = fourths[start];
    int fifth = fifths[start];
    for (int column = start - 1; column >= shift; column--) {
      int at = MACHINES_PER_PASS * jobs[column];
      fifth = Math.max(fifth, beyond[column]) + time[at + 4];
      fourth = Math.max(fourth, fifth) + time[at + 3];
      third = Math.max(third, fourth) + time[at + 2];
      second = Math.max(second, third) + time[at + 1];
      first = Math.max(first, second) + time[at];
      firsts[column] = first;
      seconds[column] = second;
      thirds[column] = third;
      fourths[column] = fourth;
      fifths[column] = fifth;
    }
  }
}

package org.qaplab.problem.flowshop;

import static org.qaplab.problem.kernel.OrderKernel.MACHINES_PER_PASS;

import java.util.Arrays;

/**
 * The jobs that stay while one is moved, and when each machine falls free before each place among
 * them. What they share at the front with the jobs of the call before is not worked out again.
 */
final class Heads {
  private final NarrowTimes times;
  private final int[][] rows;
  private int[] jobs;
  private int[] earlierJobs;
  private int count;

  Heads(NarrowTimes times, int lanes) {
    this.times = times;
    rows = new int[times.machines() + 1][times.jobs() + lanes];
    jobs = new int[times.jobs()];
    earlierJobs = new int[times.jobs()];
  }

  /** Row k + 1 is of machine k, and row 0 is all zeros. */
  int[][] rows() {
    return rows;
  }

  int[] jobs() {
    return jobs;
  }

  void setWithout(int[] order, int length, int from) {
    int[] next = earlierJobs;
    System.arraycopy(order, 0, next, 0, from);
    System.arraycopy(order, from + 1, next, from, length - 1 - from);
    int shared = Arrays.mismatch(jobs, 0, count, next, 0, length - 1);
    earlierJobs = jobs;
    jobs = next;
    count = length - 1;
    for (int k = 0; shared >= 0 && k < times.machines(); k += MACHINES_PER_PASS) {
      pass(k, shared);
    }
  }

  private void pass(int machine, int start) {
    int[] time = times.passFrom(machine);
    int[] arrivals = rows[machine];
    int[] firsts = rows[machine + 1];
    int[] seconds = rows[machine + 2];
    int[] thirds = rows[machine + 3];
    int[] fourths = rows[machine + 4];
    int[] fifths = rows[machine + 5];
    int first = firsts[start];
    int second = seconds[start];
    int third = thirds[start];
    int fourth = fourths[start];
    int fifth = fifths[start];
    for (int place = start + 1; place <= count; place++) {
      int at = MACHINES_PER_PASS * jobs[place - 1];
      first = Math.max(first, arrivals[place]) + time[at];
      second = Math.max(second, first) + time[at + 1];
      third = Math.max(third, second) + time[at + 2];
      fourth = Math.max(fourth, third) + time[at + 3];
      fifth = Math.max(fifth, fourth) + time[at + 4];
      firsts[place] = first;
      seconds[place] = second;
      thirds[place] = third;
      fourths[place] = fourth;
      fifths[place] = fifth;
    }
  }
}

package org.qaplab.problem.flowshop;

import static org.qaplab.problem.kernel.OrderKernel.MACHINES_PER_PASS;

/**
 * Times in 32 bits, for passes over five machines at once. Machines that take no time come first,
 * to fill up the first pass.
 */
final class NarrowTimes {
  private final int[][] byJob;
  private final int[][] byPass;

  NarrowTimes(Times times) {
    int passes = (times.machines() + MACHINES_PER_PASS - 1) / MACHINES_PER_PASS;
    byJob = new int[times.jobs()][passes * MACHINES_PER_PASS];
    byPass = new int[passes][times.jobs() * MACHINES_PER_PASS];
    int idle = machines() - times.machines();
    for (int job = 0; job < times.jobs(); job++) {
      for (int k = idle; k < machines(); k++) {
        byJob[job][k] = (int) times.of(job)[k - idle];
        byPass[k / MACHINES_PER_PASS][MACHINES_PER_PASS * job + k % MACHINES_PER_PASS] =
            byJob[job][k];
      }
    }
  }

  int jobs() {
    return byJob.length;
  }

  int machines() {
    return byJob[0].length;
  }

  int[] of(int job) {
    return byJob[job];
  }

  /** The times of the pass that begins with this machine, one job's after another's. */
  int[] passFrom(int machine) {
    return byPass[machine / MACHINES_PER_PASS];
  }
}

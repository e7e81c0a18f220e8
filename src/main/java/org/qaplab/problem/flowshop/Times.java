package org.qaplab.problem.flowshop;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.qaplab.io.Formats;

/** The time of each job on each machine, as integers that stand for time / 10^decimals. */
public final class Times {
  private final long[][] byJob;
  private final int decimals;

  public Times(long[][] byJob, int decimals) {
    this.byJob = byJob;
    this.decimals = decimals;
  }

  int jobs() {
    return byJob.length;
  }

  int machines() {
    return byJob[0].length;
  }

  int decimals() {
    return decimals;
  }

  long[] of(int job) {
    return byJob[job];
  }

  /**
   * Whether every schedule is sure to end by then. A critical path takes one step for each job and
   * one for each machine, and none is longer than the longest time of that job or machine.
   */
  boolean endBy(long limit) {
    double bound = 0;
    long[] longestOnMachine = new long[machines()];
    for (long[] times : byJob) {
      long longest = 0;
      for (int machine = 0; machine < times.length; machine++) {
        longest = Math.max(longest, times[machine]);
        longestOnMachine[machine] = Math.max(longestOnMachine[machine], times[machine]);
      }
      bound += (double) longest;
    }
    for (long longest : longestOnMachine) {
      bound += (double) longest;
    }
    return bound <= (double) limit;
  }

  long totalOf(int job) {
    return Arrays.stream(byJob[job]).sum();
  }

  double mean() {
    return IntStream.range(0, jobs()).mapToLong(this::totalOf).sum() / (double) jobs() / machines();
  }

  /** The maximum without a branch, which JDK 17 would use for longs and often mispredict. */
  static long later(long one, long other) {
    long lead = one - other;
    return one - (lead & (lead >> 63));
  }

  /** Adds a job to a schedule, given by when each machine falls free. Returns when it is done. */
  long append(int job, long[] free) {
    long[] times = byJob[job];
    long done = 0;
    for (int machine = 0; machine < times.length; machine++) {
      done = later(done, free[machine]) + times[machine];
      free[machine] = done;
    }
    return done;
  }

  /** The numbers of jobs and of machines, then a row for each machine. */
  String toText() {
    StringBuilder text = new StringBuilder(jobs() + " " + machines() + "\n");
    for (int machine = 0; machine < machines(); machine++) {
      for (int job = 0; job < jobs(); job++) {
        text.append(Formats.plain(BigDecimal.valueOf(byJob[job][machine], decimals)));
        text.append(job + 1 < jobs() ? ' ' : '\n');
      }
    }
    return text.toString();
  }
}

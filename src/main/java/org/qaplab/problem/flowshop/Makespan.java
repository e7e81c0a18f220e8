package org.qaplab.problem.flowshop;

import java.util.Optional;
import org.qaplab.problem.Objective;
import org.qaplab.problem.ScheduleObjective;
import org.qaplab.problem.kernel.Kernels;

/** When the last job leaves the last machine. */
record Makespan(Times times) implements ScheduleObjective {
  @Override
  public int size() {
    return times.jobs();
  }

  @Override
  public int decimals() {
    return times.decimals();
  }

  @Override
  public long value(int[] permutation) {
    long[] free = new long[times.machines()];
    long value = 0;
    for (int job : permutation) {
      value = times.append(job, free);
    }
    return value;
  }

  @Override
  public int deltaLimit() {
    return 0;
  }

  @Override
  public Objective forOneRun() {
    return BlockedShop.orElse(this, times, false);
  }

  @Override
  public Places places() {
    return Kernels.orders()
        .filter(kernel -> times.endBy(Integer.MAX_VALUE))
        .<Places>map(kernel -> new LaneMakespans(new NarrowTimes(times), kernel))
        .orElseGet(() -> new PlainPlaces.Makespans(times));
  }

  /** NEH's order: the longest job first. */
  @Override
  public long priority(int job) {
    return times.totalOf(job);
  }

  @Override
  public double scale() {
    return times.mean();
  }

  @Override
  public Optional<String> canonicalText() {
    return Optional.of(times.toText());
  }
}

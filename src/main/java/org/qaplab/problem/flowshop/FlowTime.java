package org.qaplab.problem.flowshop;

import java.util.Optional;
import org.qaplab.problem.Objective;
import org.qaplab.problem.ScheduleObjective;
import org.qaplab.problem.kernel.Kernels;

/** The sum of the times at which the jobs leave the last machine. */
record FlowTime(Times times) implements ScheduleObjective {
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
      value += times.append(job, free);
    }
    return value;
  }

  @Override
  public int deltaLimit() {
    return 0;
  }

  @Override
  public Objective forOneRun() {
    return BlockedShop.orElse(this, times, true);
  }

  @Override
  public Places places() {
    return Kernels.orders()
        .filter(kernel -> times.endBy(Integer.MAX_VALUE / size()))
        .<Places>map(kernel -> new LaneFlowTimes(new NarrowTimes(times), kernel))
        .orElseGet(() -> new PlainPlaces.FlowTimes(times));
  }

  /** The shortest job first, since all that follow wait for it. */
  @Override
  public long priority(int job) {
    return -times.totalOf(job);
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

package org.qaplab.problem.flowshop;

import java.util.Optional;
import org.qaplab.problem.Objective;

/** When the last job leaves the last machine. */
record Makespan(Times times) implements Objective {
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
  public Optional<String> canonicalText() {
    return Optional.of(times.toText());
  }
}

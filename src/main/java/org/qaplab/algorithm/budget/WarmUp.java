package org.qaplab.algorithm.budget;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets the JIT compile a run's code before it is timed, for longer when the code is new. */
public final class WarmUp {
  /** A run whose result is thrown away. */
  @FunctionalInterface
  public interface Rehearsal {
    void run(double seconds, long seed);
  }

  private static final int FIRST_RUNS = 10;
  private static final double SECONDS = 0.1;

  /** On a large instance, what precedes a run's clock outlasts its time limit. */
  private static final long MOST_NANOS = 2_000_000_000;

  private final Set<String> warmed = ConcurrentHashMap.newKeySet();

  /** The name tells the code that this instance needs from other code, as an evaluator's does. */
  public void run(String code, Rehearsal rehearsal) {
    long start = System.nanoTime();
    for (int left = warmed.add(code) ? FIRST_RUNS : 1;
        left > 0 && System.nanoTime() - start < MOST_NANOS;
        left--) {
      rehearsal.run(SECONDS, left);
    }
  }
}

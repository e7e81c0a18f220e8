package org.qaplab.algorithm.budget;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * Lets the JIT compile a run's code before it is timed. Short runs are made until their rate of
 * evaluations has stopped rising and the JIT has fallen quiet. The rate alone would mislead: it
 * also stands still while the code waits to be compiled.
 */
public final class WarmUp {
  /** A run whose result is thrown away. */
  @FunctionalInterface
  public interface Rehearsal {
    /** Returns its evaluations per second. */
    double run(double seconds, long seed);
  }

  private static final double SECONDS = 0.1;

  /** So many of the last runs must be steady: more for code that has not run before. */
  private static final int STEADY_IF_NEW = 6;

  private static final int STEADY_IF_KNOWN = 2;

  /** Rates within this factor of the best count as the same, since a busy machine varies so. */
  private static final double NOISE = 1.3;

  /** The JIT counts as quiet while it works for less than this share of the time. */
  private static final double QUIET_SHARE = 0.2;

  /** For an algorithm whose rate never settles. */
  private static final double MOST_SECONDS = 15;

  /** On a large instance what precedes a run's clock may take this long, and is not repeated. */
  private static final double LONG_RUN_SECONDS = 2;

  /** The end of a rehearsal: its rate, the clock, and how long the JIT has worked in all. */
  private record Mark(double rate, double seconds, double compilingSeconds) {}

  private final Set<String> warmed = ConcurrentHashMap.newKeySet();
  private final LongSupplier nanoClock;
  private final LongSupplier compilingMillis;

  public WarmUp() {
    this(System::nanoTime, WarmUp::compilingMillis);
  }

  WarmUp(LongSupplier nanoClock, LongSupplier compilingMillis) {
    this.nanoClock = nanoClock;
    this.compilingMillis = compilingMillis;
  }

  /** The name tells the code that this instance needs from other code, as an evaluator's does. */
  public void run(String code, Rehearsal rehearsal) {
    int steady = warmed.contains(code) ? STEADY_IF_KNOWN : STEADY_IF_NEW;
    List<Mark> marks = new ArrayList<>(List.of(mark(0)));
    while (!isSteady(marks, steady) && !hasTakenTooLong(marks)) {
      marks.add(mark(rehearsal.run(SECONDS, marks.size())));
    }
    warmed.add(code);
  }

  private Mark mark(double rate) {
    return new Mark(rate, nanoClock.getAsLong() / 1e9, compilingMillis.getAsLong() / 1e3);
  }

  private static boolean isSteady(List<Mark> marks, int steady) {
    int from = marks.size() - steady;
    if (from < 2) {
      return false;
    }
    Mark before = marks.get(from - 1);
    Mark last = marks.get(marks.size() - 1);
    double bestBefore = bestRate(marks.subList(0, from));
    boolean rising = bestRate(marks) > NOISE * bestBefore;
    // Code that meets a new case is thrown away, and is slow until it has been compiled again.
    boolean fallen = NOISE * NOISE * last.rate < bestBefore;
    double compiling = last.compilingSeconds - before.compilingSeconds;
    return !rising && !fallen && compiling <= QUIET_SHARE * (last.seconds - before.seconds);
  }

  private static boolean hasTakenTooLong(List<Mark> marks) {
    double now = marks.get(marks.size() - 1).seconds;
    return now - marks.get(0).seconds >= MOST_SECONDS
        || now - marks.get(Math.max(0, marks.size() - 2)).seconds >= LONG_RUN_SECONDS;
  }

  private static double bestRate(List<Mark> marks) {
    return marks.stream().mapToDouble(Mark::rate).max().orElse(0);
  }

  private static long compilingMillis() {
    try {
      CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
      return jit != null && jit.isCompilationTimeMonitoringSupported()
          ? jit.getTotalCompilationTime()
          : 0;
    } catch (LinkageError cutDownJdk) {
      return 0;
    }
  }
}

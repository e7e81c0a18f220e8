package org.qaplab.algorithm.budget;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** What is left of a run's evaluations and seconds. A {@link Watchdog} makes and enforces it. */
public final class Allowance {
  private static final int MOST_EVALUATIONS_PER_CHECK = 64;
  private static final double SLOW_SECONDS_BETWEEN_CHECKS = 0.001;

  /** The part of the budget that the search is in: at first the whole. */
  private record Stage(long chargedBefore, long evaluations, double start, double deadline) {}

  private final boolean timed;
  private final LongSupplier nanoClock;
  private final BooleanSupplier stopIsWanted;
  private final Runnable refusal;
  private volatile long startNanos;
  private long limit;
  private long charged;
  private long nextCheck;
  private int evaluationsPerCheck = 1;
  private double lastCheckAt;
  private Stage stage;
  private boolean closed;

  /** The refusal answers a request that is past the budget, and does not return. */
  Allowance(
      long evaluations,
      double timeLimit,
      LongSupplier nanoClock,
      BooleanSupplier stopIsWanted,
      Runnable refusal) {
    stage = new Stage(0, evaluations, 0, timeLimit);
    this.nanoClock = nanoClock;
    this.stopIsWanted = stopIsWanted;
    this.refusal = refusal;
    timed = Double.isFinite(timeLimit);
    limit = evaluations;
    restartClock();
  }

  public long charged() {
    return charged;
  }

  public long remaining() {
    return limit - charged;
  }

  public double seconds() {
    return (nanoClock.getAsLong() - startNanos) / 1e9;
  }

  public void restartClock() {
    startNanos = nanoClock.getAsLong();
  }

  /**
   * If the stage has made just one evaluation, the time so far was set-up. It stays spent, but a
   * schedule starts here and runs over what is left.
   */
  public void endSetUp() {
    if (timed && charged == stage.chargedBefore + 1) {
      stage = new Stage(stage.chargedBefore, stage.evaluations, seconds(), stage.deadline);
    }
  }

  public double progress() {
    double spent = (double) (charged - stage.chargedBefore) / stage.evaluations;
    if (!timed) {
      return spent;
    }
    double now = seconds();
    return now >= stage.deadline
        ? 1
        : Math.max(spent, (now - stage.start) / (stage.deadline - stage.start));
  }

  boolean isOutOfTime() {
    return timed && seconds() >= stage.deadline;
  }

  /** While the work lasts, a share of what is left passes for the whole budget. */
  void narrowedTo(double share, Runnable work) {
    Stage outer = stage;
    long outerLimit = limit;
    double now = timed ? seconds() : 0;
    long evaluations = Math.max(1, (long) (share * (double) remaining()));
    stage = new Stage(charged, evaluations, now, now + share * (outer.deadline - now));
    limit = charged + Math.min(evaluations, remaining());
    try {
      work.run();
    } finally {
      stage = outer;
      limit = closed ? charged : outerLimit;
      if (charged > 0) {
        check();
      }
    }
  }

  /** Ends the search if nothing remains. */
  public void requireRemaining() {
    if (charged >= limit) {
      refusal.run();
    }
  }

  /** The count must not be above what remains. */
  public void charge(long count) {
    requireRemaining();
    charged += count;
    if (charged >= nextCheck) {
      check();
    }
  }

  /** For a caller that may be slow between evaluations. */
  public void checkAtNextCharge() {
    nextCheck = timed ? 0 : nextCheck;
  }

  /** Looks at the clock, and at whether a stop is wanted. */
  void check() {
    if (timed) {
      double now = seconds();
      limit = now >= stage.deadline ? charged : limit;
      evaluationsPerCheck =
          now - lastCheckAt > SLOW_SECONDS_BETWEEN_CHECKS
              ? 1
              : Math.min(MOST_EVALUATIONS_PER_CHECK, 2 * evaluationsPerCheck);
      lastCheckAt = now;
    } else {
      evaluationsPerCheck = MOST_EVALUATIONS_PER_CHECK;
    }
    nextCheck = charged + evaluationsPerCheck;
    stopIfWanted();
  }

  public void stopIfWanted() {
    if (stopIsWanted.getAsBoolean()) {
      close();
    }
  }

  /** Nothing more may be charged, in any stage. */
  void close() {
    closed = true;
    limit = charged;
  }
}

package org.qaplab.algorithm.budget;

import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** What is left of a run's evaluations and seconds. A {@link Watchdog} makes and enforces it. */
public final class Allowance {
  private static final int MOST_EVALUATIONS_PER_CHECK = 64;
  private static final double SLOW_SECONDS_BETWEEN_CHECKS = 0.001;

  private final long evaluations;
  private final double timeLimit;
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
  private double setUpSeconds;

  /** The refusal answers a request that is past the budget, and does not return. */
  Allowance(
      long evaluations,
      double timeLimit,
      LongSupplier nanoClock,
      BooleanSupplier stopIsWanted,
      Runnable refusal) {
    this.evaluations = evaluations;
    this.timeLimit = timeLimit;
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

  /** The time so far stays spent, but a schedule starts here and runs over what is left. */
  public void endSetUp() {
    if (timed) {
      setUpSeconds = seconds();
    }
  }

  public double progress() {
    double spent = (double) charged / evaluations;
    if (!timed) {
      return spent;
    }
    double now = seconds();
    return now >= timeLimit
        ? 1
        : Math.max(spent, (now - setUpSeconds) / (timeLimit - setUpSeconds));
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
      limit = now >= timeLimit ? charged : limit;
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

  /** Nothing more may be charged. */
  void close() {
    limit = charged;
  }
}

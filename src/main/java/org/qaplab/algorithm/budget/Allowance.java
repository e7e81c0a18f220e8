package org.qaplab.algorithm;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * What is left of a run's budget. It ends a search that asks for more, or that asks for nothing.
 */
final class Allowance {
  /** Unwinds a search that asks for more than its budget. */
  static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1;

    BudgetSpent() {
      super("the budget is spent", null, false, false);
    }
  }

  /** The same for a search that catches every Exception. */
  static final class BudgetLongSpent extends Error {
    private static final long serialVersionUID = 1;

    BudgetLongSpent() {
      super("the budget is spent", null, false, false);
    }
  }

  private static final int MOST_EVALUATIONS_PER_CHECK = 64;
  private static final double SLOW_SECONDS_BETWEEN_CHECKS = 0.001;
  private static final int MILLIS_BETWEEN_LOOKS = 200;
  private static final double GRACE_SHARE = 0.1;
  private static final double GRACE_SECONDS = 1;
  private static final int GENTLE_REFUSALS = 2;
  private static final int MOST_REFUSALS = 100;
  private static final int MOST_IDLE_POLLS = 10_000;
  private static final double MOST_IDLE_SECONDS = 60;

  private final Budget budget;
  private final LongSupplier nanoClock;
  private final RunWatcher watcher;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile long startNanos;
  private long limit;
  private long charged;
  private long nextCheck;
  private int evaluationsPerCheck = 1;
  private double lastCheckAt;
  private long chargedAtLastPoll = -1;
  private long idlePolls;
  private double idleSince;
  private int refusals;

  Allowance(Budget budget, LongSupplier nanoClock, RunWatcher watcher) {
    this.budget = budget;
    this.nanoClock = nanoClock;
    this.watcher = watcher;
    limit = budget.evaluations();

    restartClock();
  }

  Budget budget() {
    return budget;
  }

  long charged() {
    return charged;
  }

  long remaining() {
    return limit - charged;
  }

  double seconds() {
    return (nanoClock.getAsLong() - startNanos) / 1e9;
  }

  void restartClock() {
    startNanos = nanoClock.getAsLong();
  }

  double progress() {
    double spent = (double) charged / budget.evaluations();
    return budget.isTimed() ? Math.min(1, Math.max(spent, seconds() / budget.seconds())) : spent;
  }

  boolean poll() {
    if (charged == chargedAtLastPoll) {
      pollIdly();
    } else {
      chargedAtLastPoll = charged;
      idlePolls = 0;
    }
    return charged < limit;
  }

  /** No evaluation has come since the last poll, so none has looked at the clock. */
  private void pollIdly() {
    if (idlePolls++ == 0) {
      idleSince = seconds();
    }
    if (charged > 0) {
      check();
    } else if (hasEnded()) {
      limit = 0;
    }
    if (!budget.isTimed()
        && charged < limit
        && idlePolls >= MOST_IDLE_POLLS
        && seconds() - idleSince > MOST_IDLE_SECONDS) {
      limit = charged;
      throw new IllegalStateException(
          "the algorithm kept asking hasBudget() for a minute without evaluating anything");
    }
  }

  /** The count must not be above what remains. */
  void charge(long count) {
    if (charged >= limit) {
      refuse();
    }
    charged += count;
    if (charged >= nextCheck) {
      check();
    }
  }

  /** For a caller that may be slow between evaluations. */
  void checkAtNextCharge() {
    nextCheck = budget.isTimed() ? 0 : nextCheck;
  }

  private void check() {
    if (budget.isTimed()) {
      double now = seconds();
      limit = now >= budget.seconds() ? charged : limit;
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

  void stopIfWanted() {
    if (watcher.wantsStop() || hasEnded()) {
      limit = charged;
    }
  }

  private void refuse() {
    if (++refusals <= GENTLE_REFUSALS) {
      throw new BudgetSpent();
    }
    if (refusals > MOST_REFUSALS) {
      end();
      // Java cannot kill a thread, but this one need not use a core any longer.
      while (true) {
        LockSupport.park();
        boolean unused = Thread.interrupted();
      }
    }
    throw new BudgetLongSpent();
  }

  /** From any thread: nothing that the search does from now on counts. */
  void end() {
    ended.countDown();
  }

  boolean hasEnded() {
    return ended.getCount() == 0;
  }

  /**
   * Waits for {@link #end}, but not past the grace of a time limit, or for long after a wish to
   * stop.
   */
  void awaitEnd() throws InterruptedException {
    for (boolean stopWasWanted = false;
        !ended.await(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS); ) {
      if (stopWasWanted || seconds() > budget.seconds() * (1 + GRACE_SHARE) + GRACE_SECONDS) {
        return;
      }
      stopWasWanted = charged > 0 && watcher.wantsStop();
    }
  }
}

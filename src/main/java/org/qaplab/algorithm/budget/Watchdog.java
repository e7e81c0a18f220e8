package org.qaplab.algorithm.budget;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.qaplab.io.system.Checkpoint;

/** Ends a search that asks for more than its {@link Allowance}, for nothing, or takes too long. */
public final class Watchdog {
  /** Unwinds a search that asks for more than its budget. */
  public static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1;

    BudgetSpent() {
      super("the budget is spent", null, false, false);
    }
  }

  /** The same for a search that catches every Exception. */
  private static final class BudgetLongSpent extends Error {
    private static final long serialVersionUID = 1;

    BudgetLongSpent() {
      super("the budget is spent", null, false, false);
    }
  }

  private static final int MILLIS_BETWEEN_LOOKS = 200;
  private static final double GRACE_SHARE = 0.1;
  private static final double GRACE_SECONDS = 1;
  private static final int GENTLE_REFUSALS = 2;
  private static final int MOST_REFUSALS = 100;
  private static final int MOST_IDLE_POLLS = 10_000;
  private static final double MOST_IDLE_SECONDS = 60;

  private final Allowance allowance;
  private final double timeLimit;
  private final BooleanSupplier stopIsWanted;
  private final CountDownLatch ended = new CountDownLatch(1);
  private long chargedAtLastPoll = -1;
  private long idlePolls;
  private double idleSince;
  private int refusals;

  /** The time limit is infinite if there is none. */
  public Watchdog(
      long evaluations, double timeLimit, LongSupplier nanoClock, BooleanSupplier stopIsWanted) {
    this.timeLimit = timeLimit;
    this.stopIsWanted = stopIsWanted;
    allowance =
        new Allowance(
            evaluations,
            timeLimit,
            nanoClock,
            () -> stopIsWanted.getAsBoolean() || hasEnded(),
            this::refuse);
  }

  public Allowance allowance() {
    return allowance;
  }

  /** Whether the search may go on. */
  public boolean poll() {
    if (allowance.charged() == chargedAtLastPoll) {
      pollIdly();
    } else {
      chargedAtLastPoll = allowance.charged();
      idlePolls = 0;
    }
    return allowance.remaining() > 0;
  }

  /** No evaluation has come since the last poll, so none has looked at the clock. */
  private void pollIdly() {
    if (idlePolls++ == 0) {
      idleSince = allowance.seconds();
    }
    if (allowance.charged() > 0) {
      allowance.check();
    } else if (hasEnded()) {
      allowance.close();
    }
    if (Double.isInfinite(timeLimit)
        && allowance.remaining() > 0
        && idlePolls >= MOST_IDLE_POLLS
        && allowance.seconds() - idleSince > MOST_IDLE_SECONDS) {
      allowance.close();
      throw new IllegalStateException(
          "the algorithm kept asking hasBudget() for a minute without evaluating anything");
    }
  }

  /** A run with nothing to show keeps its first evaluation until it is given up. */
  private void passCheckpoint() {
    if (hasEnded() || (allowance.charged() > 0 && stopIsWanted.getAsBoolean())) {
      allowance.close();
      refuse();
    } else if (allowance.charged() > 0 && allowance.isOutOfTime()) {
      allowance.check();
      refuse();
    }
  }

  /** Lets a search run until it returns or has spent this share of what is left. */
  public void stage(double share, Runnable search) {
    try {
      allowance.narrowedTo(share, search);
    } catch (BudgetSpent endOfStage) {
      refusals = allowance.remaining() > 0 ? 0 : refusals;
    }
  }

  private void refuse() {
    if (++refusals <= GENTLE_REFUSALS) {
      throw new BudgetSpent();
    }
    if (refusals > MOST_REFUSALS) {
      ended.countDown();
      // Java cannot kill a thread, but this one need not use a core any longer.
      while (true) {
        LockSupport.park();
        boolean unused = Thread.interrupted();
      }
    }
    throw new BudgetLongSpent();
  }

  /** Once it has, nothing that the search does counts. */
  public boolean hasEnded() {
    return ended.getCount() == 0;
  }

  /** Lets a search run on this thread until it returns or its budget is spent. */
  public void runHere(Runnable search) {
    try {
      Checkpoint.during(this::passCheckpoint, search);
    } catch (BudgetSpent | BudgetLongSpent expected) {
      // This is how a last generation is cut short.
    }
  }

  /** The same on a thread of its own, which is left behind if the search will not stop. */
  public void supervise(Runnable search) {
    AtomicReference<Throwable> fault = new AtomicReference<>();
    Thread worker =
        new Thread(
            () -> {
              try {
                runHere(search);
              } catch (Throwable thrown) {
                fault.set(thrown);
              } finally {
                ended.countDown();
              }
            },
            "qaplab-run");
    worker.setDaemon(true);
    worker.start();
    try {
      awaitEnd();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } finally {
      ended.countDown();
    }
    Throwable thrown = fault.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }

  /** Waits not past the grace of a time limit, nor for long after a wish to stop. */
  private void awaitEnd() throws InterruptedException {
    for (boolean stopWasWanted = false;
        !ended.await(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS); ) {
      if (stopWasWanted || allowance.seconds() > timeLimit * (1 + GRACE_SHARE) + GRACE_SECONDS) {
        return;
      }
      stopWasWanted = allowance.charged() > 0 && stopIsWanted.getAsBoolean();
    }
  }
}

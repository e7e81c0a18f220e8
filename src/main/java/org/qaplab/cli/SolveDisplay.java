package org.qaplab.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.qaplab.algorithm.parallel.ParallelSolve;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.Formats;
import org.qaplab.report.text.SolveSummary;

/**
 * Shows a long solve's best cost as it goes, and on Ctrl-C holds the process until the result is
 * out.
 */
final class SolveDisplay implements AutoCloseable {
  private static final int FIRST_SECONDS = 2;
  private static final int SECONDS_BETWEEN_LINES = 1;
  private static final int MOST_SECONDS_TO_FINISH = 10;

  private final ParallelSolve solve;
  private final InstanceEntry instance;
  private final Context context;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread onSignal = new Thread(this::finishFirst);
  private volatile boolean interrupted;

  SolveDisplay(ParallelSolve solve, InstanceEntry instance, Context context) {
    this.solve = solve;
    this.instance = instance;
    this.context = context;
    Runtime.getRuntime().addShutdownHook(onSignal);
    Thread follower = new Thread(this::follow, "qaplab-progress");
    follower.setDaemon(true);
    follower.start();
  }

  boolean wasInterrupted() {
    return interrupted;
  }

  private void follow() {
    ParallelSolve.Leader shown = null;
    for (int wait = FIRST_SECONDS; !closesWithin(wait); wait = SECONDS_BETWEEN_LINES) {
      ParallelSolve.Leader leader = solve.leader().orElse(null);
      if (leader != null && !leader.equals(shown)) {
        shown = leader;
        context.note(
            "After "
                + Formats.duration(leader.seconds())
                + ": "
                + SolveSummary.costAndGap(instance, leader.cost()));
      }
    }
  }

  private void finishFirst() {
    interrupted = true;
    solve.stop();
    boolean unused = closesWithin(MOST_SECONDS_TO_FINISH);
  }

  private boolean closesWithin(int seconds) {
    try {
      return closed.await(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  @Override
  public void close() {
    context.out().flush();
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException shuttingDown) {
      // The hook has started, and the latch has just let it end.
    }
  }
}

package org.qaplab.io.system;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Whether this process is being stopped, by Ctrl-C or a scheduler's signal. */
public final class Shutdown {
  private static final Thread NEVER_ADDED = new Thread(() -> {});

  private Shutdown() {}

  public static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(NEVER_ADDED);
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }

  /** Does not return once the shutdown has begun, so that nothing it cut short is recorded. */
  public static void blockIfBegun() {
    while (hasBegun()) {
      LockSupport.park();
    }
  }

  /** Gives a signal that is on its way the time to arrive. */
  static void awaitAtMost(Duration time) throws InterruptedException {
    long start = System.nanoTime();
    while (!hasBegun() && System.nanoTime() - start < time.toNanos()) {
      Thread.sleep(10);
    }
  }
}

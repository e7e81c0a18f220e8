package org.qaplab.experiment.execution;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets in as many jobs at once as fit in the heap. One that does not fit at all runs alone. */
final class MemoryGate {
  static final long WHOLE = Long.MAX_VALUE;

  private static final int SHARES = 1 << 20;

  /** A collector keeps about a third of the heap for young objects. */
  private static final double USABLE = 0.6;

  private final long capacity;

  // Fair, or small jobs would keep a large one waiting for ever.
  private final Semaphore shares = new Semaphore(SHARES, true);

  MemoryGate(long capacity) {
    this.capacity = Math.max(1, capacity);
  }

  /** For what is free now. Garbage is collected first only if that could matter. */
  static MemoryGate ofFreeHeap(double wantedBytes) {
    if (wantedBytes > usableBytes()) {
      System.gc();
    }
    return new MemoryGate(usableBytes());
  }

  private static long usableBytes() {
    Runtime runtime = Runtime.getRuntime();
    return (long) (USABLE * (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory()));
  }

  int atOnce(long bytes) {
    return SHARES / sharesFor(bytes);
  }

  boolean runsAlone(long bytes) {
    return sharesFor(bytes) == SHARES;
  }

  /** A heap with room for these bytes, and at least twice the present one. */
  static long largerHeap(long bytes) {
    return (long) Math.max(2.0 * Runtime.getRuntime().maxMemory(), bytes / USABLE);
  }

  <T> T within(long bytes, Supplier<T> job) {
    int taken = sharesFor(bytes);
    shares.acquireUninterruptibly(taken);
    try {
      return job.get();
    } finally {
      shares.release(taken);
    }
  }

  private int sharesFor(long bytes) {
    return (int) Math.max(1, Math.min(SHARES, (double) bytes / capacity * SHARES));
  }
}

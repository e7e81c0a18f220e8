package org.qaplab.io.system;

/**
 * A point at which long work may be called off. Tables and models know nothing of the run that they
 * work for, so the run's check is bound to its thread.
 */
public final class Checkpoint {
  /** Looking at the clock would be a noticeable share of less work than this. */
  private static final long STEPS_WORTH_A_CHECK = 20_000;

  private static final ThreadLocal<Runnable> CHECK = ThreadLocal.withInitial(() -> () -> {});

  private Checkpoint() {}

  /** Does the work on this thread. The check calls it off by throwing. */
  public static void during(Runnable check, Runnable work) {
    Runnable outer = CHECK.get();
    CHECK.set(check);
    try {
      work.run();
    } finally {
      CHECK.set(outer);
    }
  }

  /** For each round of a long loop, with a rough count of the operations that a round takes. */
  public static void before(long steps) {
    if (steps >= STEPS_WORTH_A_CHECK) {
      CHECK.get().run();
    }
  }
}

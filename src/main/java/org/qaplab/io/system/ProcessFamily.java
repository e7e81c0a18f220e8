package org.qaplab.io.system;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A program and the processes that it starts. None of them outlives this process's shutdown. */
final class ProcessFamily implements AutoCloseable {
  private static final long FIRST_LOOK_MILLIS = 20;
  private static final long LONGEST_LOOK_MILLIS = 1000;

  /** Also the lock that keeps a start and the shutdown apart. */
  private static final Set<ProcessFamily> RUNNING = new HashSet<>();

  private static boolean hooked;

  private final Process head;
  private final @Nullable Session session;

  /** A child whose parent has ended is nobody's descendant, so each is noted while it is one. */
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();

  private ProcessFamily(Process head, @Nullable Session session) {
    this.head = head;
    this.session = session;
  }

  /** With {@code apart}, the program gets a session of its own where the system has them. */
  static ProcessFamily start(ProcessBuilder builder, boolean apart) throws IOException {
    synchronized (RUNNING) {
      requireNoShutdown();
      Session session = apart && Session.isAvailable() ? new Session(builder) : null;
      ProcessFamily family =
          new ProcessFamily(session == null ? builder.start() : session.leader(), session);
      RUNNING.add(family);
      return family;
    }
  }

  private static void requireNoShutdown() throws IOException {
    try {
      if (!hooked) {
        Runtime.getRuntime().addShutdownHook(new Thread(ProcessFamily::killAll));
        hooked = true;
      }
    } catch (IllegalStateException shutdownInProgress) {
      // Refused below.
    }
    if (Shutdown.hasBegun()) {
      throw new IOException("qaplab is stopping");
    }
  }

  private static void killAll() {
    synchronized (RUNNING) {
      RUNNING.forEach(ProcessFamily::kill);
    }
  }

  Process head() {
    return head;
  }

  /** Whether the program ended in time. */
  boolean waitFor(Duration limit) throws InterruptedException {
    long start = System.nanoTime();
    for (long pause = FIRST_LOOK_MILLIS; ; pause = Math.min(2 * pause, LONGEST_LOOK_MILLIS)) {
      long left = limit.toMillis() - (System.nanoTime() - start) / 1_000_000;
      if (head.waitFor(Math.min(pause, left), TimeUnit.MILLISECONDS)) {
        return true;
      }
      if (left <= pause) {
        return false;
      }
      seen.removeIf(process -> !process.isAlive());
      head.descendants().forEach(seen::add);
    }
  }

  /** Sends SIGTERM to all, and waits until only the head is left or the grace is over. */
  void terminate(Duration grace) throws InterruptedException {
    long start = System.nanoTime();
    List<ProcessHandle> others = othersAlive();
    // Not Process.destroy, which would close the pipes.
    head.toHandle().destroy();
    others.forEach(ProcessHandle::destroy);
    while (System.nanoTime() - start < grace.toNanos() && !othersAlive().isEmpty()) {
      Thread.sleep(FIRST_LOOK_MILLIS);
    }
  }

  private List<ProcessHandle> othersAlive() {
    head.descendants().forEach(seen::add);
    return (session == null
            ? seen.stream().filter(ProcessHandle::isAlive)
            : session.members().stream())
        .filter(process -> process.pid() != head.pid())
        .toList();
  }

  void kill() {
    seen.add(head.toHandle());
    seen.addAll(
        seen.stream().filter(ProcessHandle::isAlive).flatMap(ProcessHandle::descendants).toList());
    // The head goes first, or a shell would go on to its next command.
    head.toHandle().destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
    if (session != null) {
      session.killMembers();
    }
  }

  @Override
  public void close() {
    if (head.isAlive()) {
      kill();
    }
    if (session != null) {
      session.close();
    }
    synchronized (RUNNING) {
      RUNNING.remove(this);
    }
  }
}

package org.qaplab.io.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Runs a program to its end, without a shell. */
public final class Subprocess {
  /** How a program ended, and the last part of what it printed. */
  public record Ending(boolean timedOut, int exitCode, String stdout, String stderr) {
    public boolean succeeded() {
      return !timedOut && exitCode == 0;
    }

    public String complaint() {
      String last = stderr.strip().lines().reduce((first, second) -> second).orElse("");
      String how = timedOut ? "timed out" : "exit code " + exitCode;
      return last.isEmpty() ? how : how + ": " + last.substring(0, Math.min(300, last.length()));
    }
  }

  private static final int KEPT_BYTES = 1 << 20;
  private static final long DRAIN_MILLIS = 2000;

  /** How HUP, INT and TERM end a program, and Ctrl-C on Windows. */
  private static final Set<Integer> STOP_SIGNAL_EXITS = Set.of(129, 130, 143, 0xC000013A);

  // A signal to all processes can end a program before it reaches this one.
  private static final Duration USUAL_SIGNAL_LAG = Duration.ofMillis(50);
  private static final Duration LONGEST_SIGNAL_LAG = Duration.ofSeconds(1);

  /**
   * Java closes a program's pipes when it ends, and SIGTERM ends a wrapper script before its child
   * has answered. This shell runs the program, and after a SIGTERM stays until it is killed.
   */
  private static final List<String> KEEPER =
      List.of("/bin/sh", "-c", "trap 'kill -s STOP $$' TERM; \"$@\"; exit $?", "qaplab");

  private Subprocess() {}

  public static Ending run(List<String> command, Path directory, Duration limit)
      throws IOException {
    return run(command, directory, limit, environment -> {});
  }

  /** The program gets this process's environment, as {@code editEnvironment} leaves it. */
  public static Ending run(
      List<String> command,
      Path directory,
      Duration limit,
      Consumer<Map<String, String>> editEnvironment)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    editEnvironment.accept(builder.environment());
    return run(builder, limit, Duration.ZERO, false);
  }

  /**
   * As {@link #run}, for a program that must leave nothing running: when it ends, so do its
   * background children. If this process is being stopped, the ending may be the signal's doing,
   * and {@link Shutdown#hasBegun} is true by the time it is returned.
   */
  public static Ending runContained(List<String> command, Path directory, Duration limit)
      throws IOException {
    return run(
        new ProcessBuilder(command).directory(directory.toFile()), limit, Duration.ZERO, true);
  }

  /**
   * As {@link #runContained}, but at the limit the program and its children get SIGTERM, and the
   * grace to answer it. The ending then counts as timed out, and its exit code says nothing.
   */
  public static Ending runUntilTerminated(
      List<String> command, Path directory, Duration limit, Duration grace) throws IOException {
    List<String> kept = new ArrayList<>(command);
    if (Files.isExecutable(Path.of(KEEPER.get(0)))) {
      kept.addAll(0, KEEPER);
    }
    return run(new ProcessBuilder(kept).directory(directory.toFile()), limit, grace, true);
  }

  private static Ending run(
      ProcessBuilder builder, Duration limit, Duration grace, boolean contained)
      throws IOException {
    try (ProcessFamily family = start(builder, contained)) {
      Process process = family.head();
      process.getOutputStream().close();
      Tail stdout = Tail.following(process.getInputStream());
      Tail stderr = Tail.following(process.getErrorStream());
      boolean ended = family.waitFor(limit);
      if (!ended && !grace.isZero()) {
        family.terminate(grace);
      }
      if (contained || !ended) {
        family.kill();
      }
      int exitCode = process.waitFor();
      if (contained && ended && exitCode != 0) {
        Shutdown.awaitAtMost(
            STOP_SIGNAL_EXITS.contains(exitCode) ? LONGEST_SIGNAL_LAG : USUAL_SIGNAL_LAG);
      }
      return new Ending(!ended, exitCode, stdout.text(), stderr.text());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  private static ProcessFamily start(ProcessBuilder builder, boolean contained)
      throws IOException, InterruptedException {
    try {
      return ProcessFamily.start(builder, contained);
    } catch (IOException perhapsBySignal) {
      Shutdown.awaitAtMost(USUAL_SIGNAL_LAG);
      throw perhapsBySignal;
    }
  }

  /** The executable of that name on the PATH. */
  public static Optional<Path> find(String program) {
    return Executables.here().onPath(program);
  }

  /** Keeps the end of a stream, so that a talkative program can neither block nor fill memory. */
  private static final class Tail {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final Thread reader;

    private Tail(InputStream in) {
      reader = new Thread(() -> drain(in));
      reader.setDaemon(true);
    }

    static Tail following(InputStream in) {
      Tail tail = new Tail(in);
      tail.reader.start();
      return tail;
    }

    private void drain(InputStream in) {
      byte[] chunk = new byte[8192];
      try (in) {
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
          if (kept.size() > 2 * KEPT_BYTES) {
            byte[] all = kept.toByteArray();
            kept.reset();
            kept.write(all, all.length - KEPT_BYTES, KEPT_BYTES);
          }
          kept.write(chunk, 0, count);
        }
      } catch (IOException closedByKill) {
        // What was read so far is all there is.
      }
    }

    String text() throws InterruptedException {
      reader.join(DRAIN_MILLIS);
      return kept.toString(UTF_8);
    }
  }
}

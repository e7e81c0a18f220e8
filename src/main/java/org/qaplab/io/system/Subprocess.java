package org.qaplab.io.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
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
    Process process = builder.start();
    Thread reaper = new Thread(() -> kill(process));
    Runtime.getRuntime().addShutdownHook(reaper);
    try {
      process.getOutputStream().close();
      Tail stdout = Tail.following(process.getInputStream());
      Tail stderr = Tail.following(process.getErrorStream());
      boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      if (!ended) {
        kill(process);
      }
      return new Ending(!ended, process.waitFor(), stdout.text(), stderr.text());
    } catch (InterruptedException e) {
      kill(process);
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      Runtime.getRuntime().removeShutdownHook(reaper);
    }
  }

  /** The executable of that name on the PATH. */
  public static Optional<Path> find(String program) {
    return Executables.here().onPath(program);
  }

  private static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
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

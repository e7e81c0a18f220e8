package org.qaplab.experiment.execution;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.external.ProgramFailure;
import org.qaplab.io.Formats;
import org.qaplab.io.system.Parallel;
import org.qaplab.problem.qap.Reduction;

/** Tries runs in parallel, as many at once as the memory allows. No run's fault stops another. */
final class Workers {
  private static final long MEGABYTE = 1 << 20;
  private static final int LONGEST_CAUSE = 500;

  private record Cell(String algorithm, String instance) {
    static Cell of(RunKey key) {
      return new Cell(key.algorithm(), key.instance());
    }
  }

  private final Experiment experiment;
  private final List<RunKey> keys;
  private final int threads;
  private final Consumer<String> notes;
  private final List<Cell> cells;
  private final Map<Cell, Long> bytesPerRun = new ConcurrentHashMap<>();
  private final MemoryGate memory;

  Workers(Experiment experiment, List<RunKey> keys, int threads, Consumer<String> notes) {
    this.experiment = experiment;
    this.keys = keys;
    this.threads = Math.max(1, Math.min(threads, keys.size()));
    this.notes = notes;
    cells = keys.stream().map(Cell::of).distinct().toList();
    cells.forEach(cell -> bytesPerRun.put(cell, estimatedBytes(cell)));
    long largest = cells.stream().mapToLong(this::bytes).max().orElse(0);
    memory = MemoryGate.ofFreeHeap((double) largest * this.threads);
    cells.stream().max(Comparator.comparingLong(this::bytes)).ifPresent(this::explainWaiting);
    cells.stream().flatMap(cell -> slowStart(cell).stream()).distinct().forEach(notes);
  }

  /** Builds tables and compiles code for every cell, so that no run under a clock pays for it. */
  void warmUp() {
    Parallel.forEach(
        cells, threads, cell -> memory.within(bytes(cell), () -> warmUp(cell)), (cell, warm) -> {});
  }

  /**
   * An external program reads its instance from the folder. The receiver is called on this thread.
   */
  void attemptAll(Path folder, BiConsumer<RunKey, Attempt> receiver) {
    Parallel.forEach(keys, threads, key -> attempt(key, folder), receiver);
  }

  private boolean warmUp(Cell cell) {
    try {
      experiment.warmUp(cell.algorithm(), cell.instance());
      return true;
    } catch (Throwable theRunsWillMeetItToo) {
      return false;
    }
  }

  private Attempt attempt(RunKey key, Path folder) {
    Cell cell = Cell.of(key);
    long bytes = bytes(cell);
    try {
      return memory.within(bytes, () -> experiment.solve(key, folder));
    } catch (OutOfMemoryError e) {
      if (threads == 1 || memory.runsAlone(bytes)) {
        return new Attempt.Failed(
            "out of memory with no other run going. "
                + heapAdvice(cell)
                + ", or make the run smaller",
            stackTrace(e));
      }
      if (requireNonNull(bytesPerRun.put(cell, MemoryGate.WHOLE)) != MemoryGate.WHOLE) {
        notes.accept(
            String.format(
                "Memory ran out, so %s on %s goes on with 1 run at a time. %s",
                cell.algorithm(), cell.instance(), heapAdvice(cell)));
      }
      return attempt(key, folder);
    } catch (ProgramFailure e) {
      return new Attempt.Failed(String.valueOf(e.getMessage()), e.errorOutput());
    } catch (Throwable anything) {
      // A plug-in may throw whatever it likes.
      return new Attempt.Failed(causeOf(anything), stackTrace(anything));
    }
  }

  private long bytes(Cell cell) {
    return requireNonNull(bytesPerRun.get(cell));
  }

  private long estimatedBytes(Cell cell) {
    try {
      return experiment.bytesPerRun(cell.algorithm(), cell.instance());
    } catch (RuntimeException | LinkageError faultyPlugIn) {
      return 0;
    }
  }

  private Optional<String> slowStart(Cell cell) {
    try {
      return experiment
          .solverOf(cell.algorithm())
          .flatMap(
              solver -> solver.slowStart(Reduction.sizeOf(experiment.instance(cell.instance()))));
    } catch (RuntimeException | LinkageError faultyPlugIn) {
      return Optional.empty();
    }
  }

  private void explainWaiting(Cell cell) {
    int atOnce = memory.atOnce(bytes(cell));
    if (atOnce < threads) {
      notes.accept(
          String.format(
              "%s on %s needs about %s MB a run, so memory allows %s at a time. %s",
              cell.algorithm(),
              cell.instance(),
              bytes(cell) / MEGABYTE,
              Formats.count(atOnce, "run"),
              heapAdvice(cell)));
    }
  }

  private String heapAdvice(Cell cell) {
    return String.format(
        "The heap has %s MB; raise it with QAPLAB_JAVA_OPTS=-Xmx%sg",
        Runtime.getRuntime().maxMemory() / MEGABYTE,
        MemoryGate.largerHeap(estimatedBytes(cell)) / (1024 * MEGABYTE) + 1);
  }

  /** The guards of a run explain themselves in an IllegalStateException. */
  private static String causeOf(Throwable fault) {
    String cause =
        fault instanceof IllegalStateException && fault.getMessage() != null
            ? fault.getMessage()
            : fault.toString();
    return cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause;
  }

  private static String stackTrace(Throwable fault) {
    StringWriter text = new StringWriter();
    fault.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}

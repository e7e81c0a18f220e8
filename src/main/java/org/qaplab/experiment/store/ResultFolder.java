package org.qaplab.experiment.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.io.BadInputException;

/** A result folder as it is now, read without changing anything. */
public final class ResultFolder {
  public static final String RUNS = "runs.csv";
  static final String TRACES = "traces.csv";
  static final String TIMES = "times.csv";
  static final String FAILURES = "failures.csv";
  static final List<String> TRACE_COLUMNS = List.of("algorithm", "instance", "run", "trace");
  static final List<String> TIME_COLUMNS = List.of("algorithm", "instance", "run", "times");
  static final List<String> FAILURE_COLUMNS = List.of("algorithm", "instance", "run", "cause");

  private final Path path;
  private final Manifest manifest;
  private final Map<String, InstanceEntry> instances;
  private final Map<String, AlgorithmEntry> algorithms;
  private final Map<RunKey, StoredRun> runs = new LinkedHashMap<>();
  private final Map<RunKey, String> failures = new LinkedHashMap<>();
  private final boolean hasUnfinishedRecord;
  private boolean tracesChecked;

  public ResultFolder(Path path) {
    this.path = path;
    manifest = ManifestFile.read(path);
    instances = manifest.instancesByName();
    algorithms = manifest.algorithmsByLabel();
    hasUnfinishedRecord = RecordLog.read(path.resolve(RUNS), StoredRun.COLUMNS, this::addRun);
    RecordLog.read(
        path.resolve(FAILURES), FAILURE_COLUMNS, cells -> failures.put(keyOf(cells), cells.get(3)));
    failures.keySet().removeIf(runs::containsKey);
  }

  private ResultFolder(ResultFolder whole, Predicate<InstanceEntry> isKept) {
    path = whole.path;
    manifest = whole.manifest.only(isKept);
    instances = whole.instances;
    algorithms = whole.algorithms;
    hasUnfinishedRecord = whole.hasUnfinishedRecord;
    runs.putAll(whole.runs);
    failures.putAll(whole.failures);
    Set<String> kept = manifest.instancesByName().keySet();
    runs.keySet().removeIf(key -> !kept.contains(key.instance()));
    failures.keySet().removeIf(key -> !kept.contains(key.instance()));
  }

  /** The folder as if it had only some of its instances. */
  public ResultFolder only(Predicate<InstanceEntry> isKept) {
    return new ResultFolder(this, isKept);
  }

  public static boolean exists(Path path) {
    return ManifestFile.existsIn(path);
  }

  private void addRun(List<String> cells) {
    RunKey key = keyOf(cells);
    StoredRun run = StoredRun.parse(key, cells, instance(key));
    if (run.seed() != key.seed(manifest.seed())) {
      throw new BadInputException("its seed is not that of " + key);
    }
    if (runs.put(key, run) != null) {
      throw new BadInputException(key + " appears twice");
    }
  }

  private RunKey keyOf(List<String> cells) {
    AlgorithmEntry algorithm = algorithms.get(cells.get(0));
    InstanceEntry instance = instances.get(cells.get(1));
    if (algorithm == null || instance == null) {
      throw new BadInputException("its algorithm or instance is not in the manifest");
    }
    return new RunKey(algorithm.label(), instance.name(), Integer.parseInt(cells.get(2)));
  }

  public Path path() {
    return path;
  }

  public Manifest manifest() {
    return manifest;
  }

  public InstanceEntry instance(RunKey key) {
    return requireNonNull(instances.get(key.instance()));
  }

  public Map<RunKey, StoredRun> runs() {
    return Collections.unmodifiableMap(runs);
  }

  /** The runs that failed when last tried, with the cause. */
  public Map<RunKey, String> failures() {
    return Collections.unmodifiableMap(failures);
  }

  public List<RunKey> missing() {
    return manifest.plannedRuns().stream().filter(key -> !runs.containsKey(key)).toList();
  }

  boolean hasUnfinishedRecord() {
    return hasUnfinishedRecord;
  }

  /**
   * Streams the traces, once for each stored run that has one. A trace is written before its run,
   * so a kill can leave one without a run, or two for a run that was redone. The last one counts.
   */
  public void forEachTrace(BiConsumer<StoredRun, List<Outcome.Improvement>> reader) {
    Path file = path.resolve(TRACES);
    Map<RunKey, Integer> rowsLeft = new HashMap<>();
    RecordLog.read(file, TRACE_COLUMNS, cells -> rowsLeft.merge(keyOf(cells), 1, Integer::sum));
    RecordLog.read(
        file,
        TRACE_COLUMNS,
        cells -> {
          StoredRun run = runs.get(keyOf(cells));
          if (run != null && rowsLeft.merge(run.key(), -1, Integer::sum) == 0) {
            List<Outcome.Improvement> trace = TraceText.parse(cells.get(3), instance(run.key()));
            if (trace.get(trace.size() - 1).cost() == run.cost()) {
              reader.accept(run, trace);
            }
          }
        });
  }

  /** As {@link #forEachTrace}, with the times that a timed experiment stored. */
  public void forEachTimedTrace(BiConsumer<StoredRun, TimedTrace> reader) {
    Map<RunKey, List<TraceText.Moment>> times = new HashMap<>();
    RecordLog.read(
        path.resolve(TIMES),
        TIME_COLUMNS,
        cells -> {
          RunKey key = keyOf(cells);
          times.put(key, TraceText.parseTimes(cells.get(3), instance(key)));
        });
    forEachTrace(
        (run, steps) -> reader.accept(run, timed(steps, times.getOrDefault(run.key(), List.of()))));
  }

  /** Refuses damage in the files that are otherwise read only when they are needed. */
  public void requireSoundTraces() {
    if (!tracesChecked) {
      forEachTimedTrace((run, trace) -> {});
      tracesChecked = true;
    }
  }

  /** Times that list other costs are those of an attempt that a kill cut short. */
  private static TimedTrace timed(List<Outcome.Improvement> steps, List<TraceText.Moment> moments) {
    boolean sameRun =
        moments.stream()
            .map(TraceText.Moment::cost)
            .toList()
            .equals(steps.stream().map(Outcome.Improvement::cost).toList());
    return new TimedTrace(
        steps, sameRun ? moments.stream().map(TraceText.Moment::seconds).toList() : List.of());
  }
}

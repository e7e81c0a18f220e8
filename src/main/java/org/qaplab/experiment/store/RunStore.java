package org.qaplab.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.Difference;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Csv;
import org.qaplab.io.OutputFiles;

/**
 * The one writer of a result folder. Nothing is written until the stored data have been checked.
 */
public final class RunStore implements AutoCloseable {
  private final Path path;
  private final FolderLock lock;
  private final Map<RunKey, StoredRun> runs = new LinkedHashMap<>();
  private final Map<RunKey, String> failures = new LinkedHashMap<>();
  private final Map<String, RecordLog> logs = new HashMap<>();
  private final Consumer<String> notes;
  private final @Nullable ResultFolder before;
  private List<String> cpusNamed = List.of();
  private Map<String, InstanceEntry> instances;
  private Manifest manifest;

  private RunStore(Path path, FolderLock lock, Manifest asked, Consumer<String> notes) {
    this.path = path;
    this.lock = lock;
    this.notes = notes;
    manifest = asked;
    ResultFolder stored = ResultFolder.exists(path) ? new ResultFolder(path) : null;
    before = stored;
    if (stored != null) {
      runs.putAll(stored.runs());
      failures.putAll(stored.failures());
      manifest = extended(stored.manifest(), asked, path);
      noteDoubts(stored.manifest());
      if (stored.hasUnfinishedRecord()) {
        notes.accept(
            "The last record in " + path + " was half written, and its run will be redone");
      }
    } else if (Files.exists(path.resolve(ResultFolder.RUNS))) {
      throw new BadInputException(
          path + " has a runs.csv but no manifest.json; use another folder");
    }
    instances = manifest.instancesByName();
  }

  private void noteDoubts(Manifest stored) {
    Map<String, AlgorithmEntry> now = manifest.algorithmsByLabel();
    List<Difference> doubts =
        stored.algorithms().stream()
            .flatMap(was -> Difference.inDoubt(was, requireNonNull(now.get(was.label()))).stream())
            .toList();
    if (!doubts.isEmpty()) {
      notes.accept("Taken to be the same program, though " + Difference.asChanges(doubts));
    }
  }

  public static RunStore open(Path path, Manifest asked, Consumer<String> notes) {
    FolderLock lock = new FolderLock(path);
    try {
      return new RunStore(path, lock, asked, notes);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  public static Manifest extended(Manifest stored, Manifest asked, Path where) {
    try {
      return stored.extendedBy(asked);
    } catch (BadInputException e) {
      throw e.in(where);
    }
  }

  public Map<RunKey, StoredRun> runs() {
    return runs;
  }

  /** The manifest that {@link #absorb} would leave. Writes nothing. */
  public Manifest manifestWith(List<ResultFolder> folders) {
    Manifest all = manifest;
    for (ResultFolder folder : folders) {
      all = extended(all, folder.manifest(), folder.path());
    }
    return all.extendedBy(manifest);
  }

  /** For a caller that is about to add runs, before anything is written. */
  public void requireSoundTraces() {
    if (before != null) {
      before.requireSoundTraces();
    }
  }

  /**
   * Checks that the folders agree with this one and with each other, then takes in their runs. What
   * several of them have comes from the first.
   */
  public void absorb(List<ResultFolder> folders) {
    Manifest all = manifestWith(folders);
    Map<RunKey, StoredRun> arriving = newRunsIn(folders);
    for (ResultFolder folder : folders) {
      if (folder.runs().keySet().stream().anyMatch(arriving::containsKey)) {
        folder.requireSoundTraces();
      }
    }
    if (before != null && !(arriving.isEmpty() && all.equals(before.manifest()))) {
      requireSoundTraces();
    }
    manifest = all;
    saveManifest();
    Set<RunKey> untraced = new HashSet<>(arriving.keySet());
    for (ResultFolder folder : folders) {
      InstanceCopies.copy(folder.path(), path, folder.manifest());
      copyTraces(folder, untraced);
      folder
          .failures()
          .forEach(
              (key, cause) -> {
                if (failures.putIfAbsent(key, cause) == null) {
                  FailureDetails.copy(folder.path(), path, cause);
                }
              });
    }
    arriving.values().forEach(this::addRun);
  }

  /**
   * Takes in those of the named runs that are not here yet. The caller has checked that they fit.
   */
  public void adopt(ResultFolder folder, Set<RunKey> keys) {
    List<StoredRun> arriving =
        folder.runs().values().stream()
            .filter(run -> keys.contains(run.key()) && !runs.containsKey(run.key()))
            .toList();
    if (!arriving.isEmpty()) {
      manifest = manifest.extendedBy(manifest.withProvenance(folder.manifest().provenance()));
      saveManifest();
      copyTraces(
          folder,
          arriving.stream().map(StoredRun::key).collect(Collectors.toCollection(HashSet::new)));
      arriving.forEach(this::addRun);
    }
  }

  /** Removes from the set each run whose trace it finds. */
  private void copyTraces(ResultFolder folder, Set<RunKey> untraced) {
    if (folder.runs().keySet().stream().anyMatch(untraced::contains)) {
      folder.forEachTimedTrace(
          (run, trace) -> {
            if (untraced.remove(run.key())) {
              addTrace(run.key(), trace);
            }
          });
    }
  }

  private Map<RunKey, StoredRun> newRunsIn(List<ResultFolder> folders) {
    Map<RunKey, StoredRun> arriving = new LinkedHashMap<>();
    Map<RunKey, Path> origins = new HashMap<>();
    for (ResultFolder folder : folders) {
      for (StoredRun run : folder.runs().values()) {
        StoredRun known = runs.getOrDefault(run.key(), arriving.get(run.key()));
        if (known == null) {
          arriving.put(run.key(), run);
          origins.put(run.key(), folder.path());
        } else if (!known.sameAs(run)) {
          throw new BadInputException(
              String.format(
                  "%s has another result for %s than %s; nothing was merged",
                  folder.path(), run.key(), origins.getOrDefault(run.key(), path)));
        }
      }
    }
    return arriving;
  }

  public void addProvenance(Manifest.Provenance provenance) {
    manifest = manifest.extendedBy(manifest.withProvenance(List.of(provenance)));
    saveManifest();
  }

  /**
   * The trace goes first: the row in runs.csv is what makes a run count as stored.
   *
   * @param times the seconds at each improvement, or none
   */
  public void add(RunKey key, Outcome outcome, List<Double> times) {
    addTrace(key, new TimedTrace(outcome.trace(), times));
    addRun(StoredRun.of(key, key.seed(manifest.seed()), outcome));
  }

  /**
   * Returns the cause as it is to be shown, with the path of the details.
   *
   * @param details a stack trace or error output, or nothing
   */
  public String addFailure(RunKey key, String cause, String details) {
    String stored = cause.replaceAll("\\p{Cntrl}+", " ");
    String shown = stored;
    if (!details.isBlank()) {
      String file = FailureDetails.keep(path, details);
      shown = FailureDetails.pointing(stored, path.resolve(file));
      stored = FailureDetails.pointing(stored, file);
    }
    failures.put(key, stored);
    log(ResultFolder.FAILURES, ResultFolder.FAILURE_COLUMNS).append(row(key, stored));
    return shown;
  }

  /**
   * Puts runs and failures in plan order, so that they do not show how the work was split or
   * interrupted.
   */
  public void tidy() {
    closeLogs();
    Set<RunKey> order = new LinkedHashSet<>(manifest.plannedRuns());
    order.addAll(runs.keySet());
    order.addAll(failures.keySet());
    OutputFiles.replace(
        path.resolve(ResultFolder.RUNS),
        out -> {
          out.write(Csv.line(StoredRun.COLUMNS).getBytes(UTF_8));
          for (RunKey key : order) {
            StoredRun run = runs.get(key);
            if (run != null) {
              out.write(Csv.line(run.cells(instance(key))).getBytes(UTF_8));
            }
          }
        });
    keepOpenFailures(order);
    OutputFiles.deleteDrafts(path);
  }

  private void keepOpenFailures(Set<RunKey> order) {
    failures.keySet().removeIf(runs::containsKey);
    Path file = path.resolve(ResultFolder.FAILURES);
    if (failures.isEmpty()) {
      OutputFiles.delete(file);
    } else {
      List<List<?>> rows = new ArrayList<>(List.of(ResultFolder.FAILURE_COLUMNS));
      for (RunKey key : order) {
        String cause = failures.get(key);
        if (cause != null) {
          rows.add(row(key, cause));
        }
      }
      Csv.write(file, rows);
    }
    FailureDetails.keepOnly(path, failures.values());
  }

  @Override
  public void close() {
    try (lock) {
      closeLogs();
    }
  }

  private void saveManifest() {
    instances = manifest.instancesByName();
    lock.keepFolder();
    ManifestFile.write(path, manifest);
    List<String> cpus = manifest.timedCpus();
    if (cpus.size() > 1 && !cpus.equals(cpusNamed)) {
      cpusNamed = cpus;
      notes.accept(
          "The timed runs in "
              + path
              + " come from different CPUs, so equal time is not equal work: "
              + String.join("; ", cpus));
    }
  }

  private void addTrace(RunKey key, TimedTrace trace) {
    if (!trace.seconds().isEmpty()) {
      log(ResultFolder.TIMES, ResultFolder.TIME_COLUMNS)
          .append(row(key, TraceText.formatTimes(trace, instance(key))));
    }
    log(ResultFolder.TRACES, ResultFolder.TRACE_COLUMNS)
        .append(row(key, TraceText.format(trace.steps(), instance(key))));
  }

  private static List<Object> row(RunKey key, String cell) {
    return List.of(key.algorithm(), key.instance(), key.run(), cell);
  }

  private void addRun(StoredRun run) {
    log(ResultFolder.RUNS, StoredRun.COLUMNS).append(run.cells(instance(run.key())));
    runs.put(run.key(), run);
  }

  private InstanceEntry instance(RunKey key) {
    return requireNonNull(instances.get(key.instance()));
  }

  private RecordLog log(String name, List<String> columns) {
    return logs.computeIfAbsent(name, unopened -> new RecordLog(path.resolve(name), columns));
  }

  private void closeLogs() {
    logs.values().forEach(RecordLog::close);
    logs.clear();
  }
}

package org.qaplab.experiment.execution;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.io.Formats;
import org.qaplab.io.system.Shutdown;

/** Makes the runs of an experiment that a folder does not have yet, storing each as it ends. */
public final class Runner {
  /**
   * Where runs go.
   *
   * @param parent the folder of the whole experiment, if {@code folder} is that of a shard in it
   */
  public record Target(Path folder, Shard shard, @Nullable Path parent) {
    /** The folder {@code out} if there is one; else {@code home}, or a shard's folder in it. */
    public static Target of(Path home, @Nullable Path out, @Nullable Shard shard) {
      if (out == null && shard != null) {
        return new Target(shard.folderIn(home), shard, home);
      }
      return new Target(out == null ? home : out, shard == null ? Shard.WHOLE : shard, null);
    }
  }

  private static final int FAILURES_SHOWN = 10;

  private final Experiment experiment;
  private final Target target;
  private int done;
  private int failed;
  private double workDone;

  public Runner(Experiment experiment, Target target) {
    this.experiment = experiment;
    this.target = target;
  }

  /** What other result folders have of the missing runs. Writes nothing. */
  public Reuse findIn(List<Path> folders, Consumer<String> notes) {
    return folders.isEmpty() ? Reuse.NONE : Reuse.find(experiment, missing(), folders, notes);
  }

  /** Writes nothing. For long work it times this machine, which takes some seconds. */
  public Estimate estimate(Set<RunKey> reused, int threads, Consumer<String> notes) {
    int cores = Runtime.getRuntime().availableProcessors();
    if (threads > cores) {
      notes.accept(
          String.format(
              "The time is for this machine, whose %s the threads must share",
              Formats.count(cores, "core")));
    }
    return Estimate.of(
        experiment,
        target.shard().runsOf(experiment).size(),
        missing().stream().filter(key -> !reused.contains(key)).toList(),
        threads,
        cores,
        atOnce -> {
          notes.accept("Timing this machine for a few seconds");
          return MachineSpeed.slowdown(atOnce);
        });
  }

  private List<RunKey> missing() {
    Set<RunKey> stored = storedInParent();
    stored.addAll(storedIn(target.folder()));
    Shard.storedIn(target.folder()).forEach(shard -> stored.addAll(shard.runs().keySet()));
    return target.shard().runsOf(experiment).stream().filter(key -> !stored.contains(key)).toList();
  }

  public int run(int threads, Progress progress) {
    return run(Reuse.NONE, threads, progress);
  }

  /** Returns the number of runs that failed. Whatever is refused is refused before any writing. */
  public int run(Reuse reuse, int threads, Progress progress) {
    Set<RunKey> elsewhere = storedInParent();
    Manifest asked = experiment.manifest().withProvenance(List.of());
    try (RunStore store = RunStore.open(target.folder(), asked, progress::note)) {
      store.runs().values().forEach(run -> experiment.requireCostHolds(run, target.folder()));
      List<RunKey> planned = target.shard().runsOf(experiment);
      if (!store.runs().keySet().containsAll(planned)) {
        store.requireSoundTraces();
      }
      store.absorb(Shard.storedIn(target.folder()));
      reuse.copyInto(store);
      experiment.keepInstancesIn(target.folder(), experiment.hasExternalPrograms());
      List<RunKey> missing =
          planned.stream()
              .filter(key -> !store.runs().containsKey(key) && !elsewhere.contains(key))
              .toList();
      progress.note(
          String.format(
              "%s: %s, %s stored, %s to do on %s",
              asked.name(),
              Formats.count(planned.size(), "run"),
              planned.size() - missing.size(),
              missing.size(),
              Formats.count(threads, "thread")));
      if (!missing.isEmpty()) {
        store.addProvenance(experiment.provenanceHere());
        execute(missing, threads, store, progress);
      }
      store.tidy();
    }
    return failed;
  }

  private void execute(List<RunKey> missing, int threads, RunStore store, Progress progress) {
    double work = missing.stream().mapToDouble(experiment::estimatedSeconds).sum();
    Workers workers = new Workers(experiment, missing, threads, progress::note);
    if (experiment.manifest().timeLimit() != null) {
      prepareForTheClock(workers, Math.min(threads, missing.size()), progress);
    }
    progress.advance(0, missing.size(), 0);
    workers.attemptAll(
        target.folder(),
        (key, attempt) -> {
          if (attempt instanceof Attempt.Finished finished) {
            store.add(key, finished.outcome(), finished.times());
          } else if (attempt instanceof Attempt.Failed failure) {
            Shutdown.blockIfBegun();
            String cause = store.addFailure(key, failure.cause(), failure.details());
            if (++failed <= FAILURES_SHOWN) {
              progress.note("Failed: " + key + ": " + cause);
            }
          }
          workDone += experiment.estimatedSeconds(key);
          progress.advance(++done, missing.size(), workDone / work);
        });
  }

  private static void prepareForTheClock(Workers workers, int atOnce, Progress progress) {
    int cores = Runtime.getRuntime().availableProcessors();
    if (atOnce > cores) {
      progress.note(
          String.format(
              "%s runs share %s, so each gets less than its time limit; use --threads %s",
              atOnce, Formats.count(cores, "core"), cores));
    }
    progress.note("Warming up, outside the time limit");
    workers.warmUp();
  }

  private Set<RunKey> storedInParent() {
    return target.parent() == null ? new HashSet<>() : storedIn(target.parent());
  }

  private Set<RunKey> storedIn(Path folder) {
    if (!ResultFolder.exists(folder)) {
      return new HashSet<>();
    }
    ResultFolder stored = new ResultFolder(folder);
    RunStore.extended(stored.manifest(), experiment.manifest(), folder);
    return new HashSet<>(stored.runs().keySet());
  }
}

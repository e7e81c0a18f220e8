package org.qaplab.experiment.execution;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.system.Parallel;

/** Makes the runs of an experiment that a folder does not have yet, storing each as it ends. */
public final class Runner {
  /**
   * Where runs go.
   *
   * @param parent the folder of the whole experiment, if {@code folder} is that of a shard in it
   */
  public record Target(Path folder, Shard shard, @Nullable Path parent) {}

  /** The runs asked for, and those of them still to do with their estimated cost. */
  public record Estimate(int planned, int missing, double coreSeconds, double longestSeconds) {}

  private record Attempt(@Nullable Outcome outcome, String failure) {}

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

  /** Writes nothing. */
  public Estimate estimate() {
    List<RunKey> planned = target.shard().runsOf(experiment);
    Set<RunKey> stored = storedInParent();
    stored.addAll(storedIn(target.folder()));
    Shard.storedIn(target.folder()).forEach(shard -> stored.addAll(shard.runs().keySet()));
    DoubleSummaryStatistics seconds =
        planned.stream()
            .filter(key -> !stored.contains(key))
            .mapToDouble(experiment::estimatedSeconds)
            .summaryStatistics();
    return new Estimate(
        planned.size(), (int) seconds.getCount(), seconds.getSum(), Math.max(0, seconds.getMax()));
  }

  /** Returns the number of runs that failed. */
  public int run(int threads, Progress progress) {
    Set<RunKey> elsewhere = storedInParent();
    Manifest asked = experiment.manifest().withProvenance(List.of());
    try (RunStore store = RunStore.open(target.folder(), asked, progress::note)) {
      requireStoredCostsHold(store);
      store.absorb(Shard.storedIn(target.folder()));
      experiment.keepInstancesIn(target.folder(), experiment.hasExternalPrograms());
      List<RunKey> planned = target.shard().runsOf(experiment);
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
    progress.advance(0, missing.size(), 0);
    Parallel.forEach(
        missing,
        threads,
        this::attempt,
        (key, attempt) -> {
          if (attempt.outcome() != null) {
            store.add(key, attempt.outcome(), List.of());
          } else {
            store.addFailure(key, attempt.failure());
            if (++failed <= FAILURES_SHOWN) {
              progress.note("Failed: " + key + ": " + attempt.failure());
            }
          }
          workDone += experiment.estimatedSeconds(key);
          progress.advance(++done, missing.size(), workDone / work);
        });
  }

  private Attempt attempt(RunKey key) {
    try {
      return new Attempt(experiment.solve(key, target.folder()), "");
    } catch (IllegalStateException explained) {
      return new Attempt(null, Objects.toString(explained.getMessage(), explained.toString()));
    } catch (Throwable anything) {
      // A plug-in may throw whatever it likes, and the other runs must go on.
      return new Attempt(null, anything.toString());
    }
  }

  private void requireStoredCostsHold(RunStore store) {
    Set<String> loaded = experiment.manifest().instancesByName().keySet();
    for (StoredRun run : store.runs().values()) {
      String instance = run.key().instance();
      if (loaded.contains(instance)
          && experiment.instance(instance).cost(run.items()) != run.cost()) {
        throw new BadInputException(
            target.folder().resolve(ResultFolder.RUNS)
                + " is damaged: the cost of "
                + run.key()
                + " is not that of its permutation. Nothing was changed; repair or delete the line");
      }
    }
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

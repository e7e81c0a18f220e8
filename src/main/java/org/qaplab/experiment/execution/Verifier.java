package org.qaplab.experiment.execution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.InstanceCopies;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;

/** Checks stored runs: each cost against its permutation, and a sample against a fresh run. */
public final class Verifier {
  /** What was checked, and each fault found. */
  public record Findings(int evaluated, int replayed, List<String> faults) {}

  /** Runs estimated to take longer are replayed only when an algorithm has too few others. */
  private static final double QUICK_SECONDS = 1;

  private Verifier() {}

  public static Findings verify(
      ResultFolder folder, InstanceLibrary library, int replays, long seed, int threads) {
    List<String> faults = new ArrayList<>();
    Map<String, Instance> instances =
        InstanceCopies.loadAll(folder.path(), folder.manifest(), library);
    for (StoredRun run : folder.runs().values()) {
      InstanceEntry entry = folder.instance(run.key());
      Instance instance = requireNonNull(instances.get(entry.name()));
      long cost = instance.cost(run.items());
      instance
          .violation(run.items())
          .ifPresent(violation -> faults.add(run.key() + ": " + violation));
      if (cost != run.cost()) {
        faults.add(
            run.key()
                + ": stored cost "
                + entry.inUserUnits(run.cost())
                + ", but its permutation costs "
                + entry.inUserUnits(cost));
      } else if (entry.proven()) {
        entry.beatenReference(cost).ifPresent(faults::add);
      }
    }
    folder.requireSoundTraces();
    int replayed = 0;
    if (replays > 0 && folder.manifest().replayable()) {
      try {
        Experiment experiment = Experiment.storedIn(folder.path(), folder.manifest(), library);
        List<RunKey> sample = sample(folder, experiment, replays, seed);
        faults.addAll(replay(sample, experiment, folder, threads));
        replayed = sample.size();
      } catch (BadInputException changedOrMissingAlgorithm) {
        faults.add(Objects.toString(changedOrMissingAlgorithm.getMessage()));
      }
    }
    return new Findings(folder.runs().size(), replayed, faults);
  }

  private static List<RunKey> sample(
      ResultFolder folder, Experiment experiment, int perAlgorithm, long seed) {
    List<StoredRun> shuffled = new ArrayList<>(folder.runs().values());
    Collections.shuffle(shuffled, new Random(seed));
    shuffled.sort(
        Comparator.comparingDouble(
            run -> Math.max(QUICK_SECONDS, experiment.estimatedSeconds(run.key()))));
    return folder.manifest().algorithms().stream()
        .filter(algorithm -> algorithm.external() == null)
        .flatMap(
            algorithm ->
                shuffled.stream()
                    .filter(run -> run.key().algorithm().equals(algorithm.label()))
                    .limit(perAlgorithm))
        .map(StoredRun::key)
        .toList();
  }

  private static List<String> replay(
      List<RunKey> sample, Experiment experiment, ResultFolder folder, int threads) {
    Map<RunKey, String> faults = new HashMap<>();
    new Workers(experiment, sample, threads, note -> {})
        .attemptAll(
            folder.path(),
            (key, attempt) -> {
              StoredRun run = requireNonNull(folder.runs().get(key));
              if (attempt instanceof Attempt.Failed failure) {
                faults.put(key, key + ": its replay failed: " + failure.cause());
              } else if (attempt instanceof Attempt.Finished again
                  && !run.sameAs(StoredRun.of(key, run.seed(), again.outcome()))) {
                faults.put(key, key + ": its seed now gives another run");
              }
            });
    return sample.stream().filter(faults::containsKey).map(faults::get).toList();
  }
}

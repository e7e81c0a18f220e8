package org.qaplab.experiment.execution;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.Difference;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.Origins;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.Formats;
import org.qaplab.io.system.Machine;

/** The runs of an experiment that other result folders have made already. */
public final class Reuse {
  public static final Reuse NONE = new Reuse(Map.of());

  private final Map<ResultFolder, Set<RunKey>> offers;

  private Reuse(Map<ResultFolder, Set<RunKey>> offers) {
    this.offers = offers;
  }

  /** Reads and checks the folders, and says what each has to give and why the rest does not fit. */
  static Reuse find(
      Experiment experiment, List<RunKey> wanted, List<Path> folders, Consumer<String> notes) {
    Map<ResultFolder, Set<RunKey>> offers = new LinkedHashMap<>();
    for (Path path : folders) {
      ResultFolder folder = new ResultFolder(path);
      Manifest stored = Origins.filledIn(folder.manifest(), experiment.manifest().plugins());
      Manifest asked = Origins.filledIn(experiment.manifest(), stored.plugins());
      List<Difference> general = differences(stored, asked);
      Set<Difference> obstacles = new LinkedHashSet<>();
      Set<RunKey> fitting = new LinkedHashSet<>();
      for (RunKey key : wanted) {
        StoredRun run = folder.runs().get(key);
        if (run != null) {
          List<Difference> differences = new ArrayList<>(general);
          differences.addAll(differences(experiment, stored, asked, key));
          obstacles.addAll(differences);
          if (differences.isEmpty()) {
            experiment.requireCostHolds(run, path);
            fitting.add(key);
          }
        }
      }
      if (!fitting.isEmpty()) {
        folder.requireSoundTraces();
      }
      offers.put(folder, fitting);
      notes.accept(
          path
              + " has "
              + Formats.count(fitting.size(), "run")
              + " to reuse"
              + (obstacles.isEmpty()
                  ? ""
                  : "; others do not fit: " + Difference.asChanges(List.copyOf(obstacles))));
    }
    return new Reuse(offers);
  }

  /** A folder does not say which of its CPUs made a run, so any other one rules them all out. */
  private static List<Difference> differences(Manifest stored, Manifest asked) {
    List<Difference> found = new ArrayList<>(Difference.inConditions(stored, asked));
    if (found.isEmpty()) {
      stored.timedCpus().stream()
          .filter(cpu -> !cpu.equals(Machine.cpu()))
          .forEach(cpu -> found.add(new Difference("the CPU of timed runs", cpu, Machine.cpu())));
    }
    return found;
  }

  private static List<Difference> differences(
      Experiment experiment, Manifest stored, Manifest asked, RunKey key) {
    List<Difference> found = new ArrayList<>();
    found.addAll(
        Difference.inNumbers(
            requireNonNull(stored.instancesByName().get(key.instance())),
            requireNonNull(asked.instancesByName().get(key.instance()))));
    AlgorithmEntry theirs = essentials(experiment, stored, key);
    AlgorithmEntry ours = essentials(experiment, asked, key);
    found.addAll(Difference.inRuns(theirs, ours));
    found.addAll(Difference.inDoubt(theirs, ours));
    return found;
  }

  /** Without quirks, an algorithm makes the same runs in both its forms. */
  private static AlgorithmEntry essentials(Experiment experiment, Manifest manifest, RunKey key) {
    AlgorithmEntry entry = requireNonNull(manifest.algorithmsByLabel().get(key.algorithm()));
    if (experiment
        .solverOf(key.algorithm())
        .map(Solver::algorithm)
        .filter(Algorithm::hasOneForm)
        .isEmpty()) {
      return entry;
    }
    Map<String, String> parameters = new HashMap<>(entry.parameters());
    parameters.remove(Parameter.AS_PUBLISHED.name());
    return entry.withParameters(parameters);
  }

  public Set<RunKey> runs() {
    return offers.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  /** Refuses nothing: all was checked when it was found. What several have comes from the first. */
  public void copyInto(RunStore store) {
    offers.forEach(store::adopt);
  }
}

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
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.Formats;

/** The runs of an experiment that other result folders have made already. */
public final class Reuse {
  private final Experiment experiment;
  private final Map<ResultFolder, Set<RunKey>> offers = new LinkedHashMap<>();

  /** Reads the folders, and says what each has to give and why the rest does not fit. */
  Reuse(Experiment experiment, List<RunKey> wanted, List<Path> folders, Consumer<String> notes) {
    this.experiment = experiment;
    for (Path path : folders) {
      ResultFolder folder = new ResultFolder(path);
      Set<Difference> obstacles = new LinkedHashSet<>();
      Set<RunKey> fitting = new LinkedHashSet<>();
      for (RunKey key : wanted) {
        StoredRun run = folder.runs().get(key);
        if (run != null) {
          List<Difference> differences = differences(folder.manifest(), key);
          obstacles.addAll(differences);
          if (differences.isEmpty()) {
            experiment.requireCostHolds(run, path);
            fitting.add(key);
          }
        }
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
  }

  private List<Difference> differences(Manifest stored, RunKey key) {
    Manifest asked = experiment.manifest();
    List<Difference> found = new ArrayList<>(Difference.inConditions(stored, asked));
    found.addAll(
        Difference.inNumbers(
            requireNonNull(stored.instancesByName().get(key.instance())),
            requireNonNull(asked.instancesByName().get(key.instance()))));
    found.addAll(Difference.inRuns(essentials(stored, key), essentials(asked, key)));
    return found;
  }

  /** Without quirks, an algorithm makes the same runs in both its forms. */
  private AlgorithmEntry essentials(Manifest manifest, RunKey key) {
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
    return new AlgorithmEntry(
        entry.label(), entry.use(), entry.revision(), parameters, entry.external());
  }

  public Set<RunKey> runs() {
    return offers.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  /** What several folders have comes from the first. */
  public void copyInto(Path target, Consumer<String> notes) {
    if (runs().isEmpty()) {
      return;
    }
    try (RunStore store =
        RunStore.open(target, experiment.manifest().withProvenance(List.of()), notes)) {
      store.runs().values().forEach(run -> experiment.requireCostHolds(run, target));
      offers.forEach(store::adopt);
      store.tidy();
    }
  }
}

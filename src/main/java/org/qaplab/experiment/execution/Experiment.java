package org.qaplab.experiment.execution;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.InstanceCopies;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.io.BadInputException;
import org.qaplab.io.system.Machine;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.evaluation.Evaluators;

/** A manifest together with the instances and algorithms that its runs need. */
public final class Experiment {
  private static final double EXTERNAL_NANOS_PER_TERM = 1;

  private final Manifest manifest;
  private final Map<String, AlgorithmEntry> entries;
  private final Map<String, Instance> instances;
  private final Map<String, Solver> solvers;
  private final Map<Integer, Budget> budgets = new ConcurrentHashMap<>();

  public Experiment(
      Manifest manifest, Map<String, Instance> instances, Map<String, Solver> solvers) {
    this.manifest = manifest;
    this.entries = manifest.algorithmsByLabel();
    this.instances = instances;
    this.solvers = solvers;
  }

  /** The experiment that a result folder describes. Refuses if an algorithm has changed since. */
  public static Experiment storedIn(Path folder, InstanceLibrary library) {
    Manifest manifest = ManifestFile.read(folder);
    Algorithms algorithms =
        Algorithms.withPlugins(manifest.plugins().stream().map(Path::of).toList());
    Map<String, Solver> solvers = new HashMap<>();
    for (AlgorithmEntry entry : manifest.algorithms()) {
      if (entry.external() == null) {
        int revision = algorithms.get(entry.use()).revision();
        if (revision != entry.revision()) {
          throw new BadInputException(
              String.format(
                  Locale.ROOT,
                  "%s has runs of %s at revision %d, and it is now at revision %d; they still open"
                      + " for report, but cannot be extended or replayed",
                  folder,
                  entry.label(),
                  entry.revision(),
                  revision));
        }
        solvers.put(entry.label(), algorithms.solver(entry.use(), entry.parameters()));
      }
    }
    return new Experiment(manifest, InstanceCopies.loadAll(folder, manifest, library), solvers);
  }

  public Manifest manifest() {
    return manifest;
  }

  Instance instance(String name) {
    return requireNonNull(instances.get(name));
  }

  /**
   * Copies the instances into a result folder; those of the catalogue only if {@code all} is set.
   */
  public void keepInstancesIn(Path folder, boolean all) {
    InstanceCopies.keep(folder, manifest, this::instance, all);
  }

  boolean hasExternalPrograms() {
    return solvers.size() < entries.size();
  }

  /** One run. An external program reads its instance from the given result folder. */
  Outcome solve(RunKey key, Path folder) {
    Instance instance = instance(key.instance());
    long seed = key.seed(manifest.seed());
    ExternalProgram program = requireNonNull(entries.get(key.algorithm())).external();
    return program != null
        ? program.solve(instance, InstanceCopies.fileOf(folder, key.instance()), budget(key), seed)
        : requireNonNull(solvers.get(key.algorithm())).solve(instance, budget(key), seed);
  }

  /** The same on every machine, because shards are cut by it. */
  public double estimatedSeconds(RunKey key) {
    int n = instance(key.instance()).size();
    Solver solver = solvers.get(key.algorithm());
    double nanos =
        solver == null ? EXTERNAL_NANOS_PER_TERM * n * n : solver.algorithm().nanosPerEvaluation(n);
    return Math.min(
        budget(key).seconds(), 1e-4 + 1e-9 * nanos * (double) budget(key).evaluations());
  }

  /** Longest first, so that only short runs are left at the end and no core idles long. */
  List<RunKey> longestFirst(List<RunKey> keys) {
    record Weighed(RunKey key, double seconds) {}
    return keys.stream()
        .map(key -> new Weighed(key, estimatedSeconds(key)))
        .sorted(Comparator.comparingDouble(Weighed::seconds).reversed())
        .map(Weighed::key)
        .toList();
  }

  Manifest.Provenance provenanceHere() {
    Map<String, String> evaluators = new LinkedHashMap<>();
    instances.forEach(
        (name, instance) -> evaluators.put(name, Evaluators.fastest(instance).name()));
    return new Manifest.Provenance(
        Machine.version(), Machine.commit(), Machine.jvm(), Machine.cpu(), evaluators);
  }

  private Budget budget(RunKey key) {
    return budgets.computeIfAbsent(instance(key.instance()).size(), manifest::budget);
  }
}

package org.qaplab.experiment.execution;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Restoring;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.StoredSolvers;
import org.qaplab.experiment.external.ProgramFailure;
import org.qaplab.experiment.external.ProgramRun;
import org.qaplab.experiment.store.InstanceCopies;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.BadInputException;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.system.Machine;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.qap.Reduction;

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
    return storedIn(folder, ManifestFile.read(folder), library);
  }

  static Experiment storedIn(Path folder, Manifest manifest, InstanceLibrary library) {
    Map<String, Solver> solvers = solversOf(manifest, folder);
    return new Experiment(manifest, InstanceCopies.loadAll(folder, manifest, library), solvers);
  }

  /**
   * What {@link #storedIn} will give once the first of the folders has this wider manifest, and the
   * instances of the others and of this experiment. Writes nothing.
   */
  public Experiment widenedTo(Manifest whole, List<Path> folders, InstanceLibrary library) {
    Map<String, Solver> all = solversOf(whole, folders.get(0));
    Map<String, Instance> loaded = new LinkedHashMap<>();
    for (InstanceEntry entry : whole.instances()) {
      Optional<Path> holder = InstanceCopies.holderAmong(folders, entry);
      loaded.put(
          entry.name(),
          holder.isEmpty() && instances.containsKey(entry.name())
              ? instance(entry.name())
              : InstanceCopies.load(holder.orElse(folders.get(0)), whole, entry, library));
    }
    return new Experiment(whole, loaded, all);
  }

  private static Map<String, Solver> solversOf(Manifest manifest, Path folder) {
    try {
      return StoredSolvers.of(manifest);
    } catch (BadInputException e) {
      throw e.in(folder);
    }
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Where its results go unless the user says otherwise. */
  public Path defaultFolder() {
    return Path.of("results", OutputFiles.nameFor(manifest.name()));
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

  /** An external program has none. */
  Optional<Solver> solverOf(String label) {
    return Optional.ofNullable(solvers.get(label));
  }

  /** A run on an instance that this experiment lacks cannot be checked, and passes. */
  public void requireCostHolds(StoredRun run, Path folder) {
    Instance instance = instances.get(run.key().instance());
    if (instance != null && instance.cost(run.items()) != run.cost()) {
      throw new BadInputException(
          folder.resolve(ResultFolder.RUNS)
              + " is damaged: the cost of "
              + run.key()
              + " is not that of its permutation. Nothing was changed; repair or delete the line");
    }
  }

  boolean hasExternalPrograms() {
    return solvers.size() < entries.size();
  }

  /** One run. An external program reads its instance from the given result folder. */
  Attempt.Finished solve(RunKey key, Path folder) {
    Instance instance = instance(key.instance());
    long seed = key.seed(manifest.seed());
    Budget budget = budget(key);
    ExternalProgram program = requireNonNull(entries.get(key.algorithm())).external();
    if (program != null) {
      Reduction reduction = new Reduction(instance);
      Path file = InstanceCopies.fileToSearch(folder, instance.named(key.instance()));
      Outcome outcome =
          new Restoring(reduction)
              .outcome(new ProgramRun(program, budget).solve(reduction.instance(), file, seed));
      instance
          .violation(outcome.permutationArray())
          .ifPresent(
              violation -> {
                throw new ProgramFailure("in the program's answer " + violation);
              });
      return new Attempt.Finished(
          outcome, budget.isTimed() ? List.of(outcome.seconds()) : List.of());
    }
    Solver solver = requireNonNull(solvers.get(key.algorithm()));
    return budget.isTimed()
        ? solveWithTimes(solver, instance, budget, seed)
        : new Attempt.Finished(solver.solve(instance, budget, seed), List.of());
  }

  /** The search has its own thread, and one that was left behind may stop at any point. */
  private static Attempt.Finished solveWithTimes(
      Solver solver, Instance instance, Budget budget, long seed) {
    Map<Outcome.Improvement, Double> times = new ConcurrentHashMap<>();
    Outcome outcome =
        solver.solve(instance, budget, seed, (step, seconds, best) -> times.put(step, seconds));
    return new Attempt.Finished(
        outcome,
        outcome.trace().stream().map(step -> times.getOrDefault(step, outcome.seconds())).toList());
  }

  void warmUp(String algorithm, String instance) {
    Solver solver = solvers.get(algorithm);
    if (solver != null) {
      solver.warmUp(instance(instance));
    }
  }

  /** Of this JVM's heap, which an external program does not use. */
  long bytesPerRun(String algorithm, String instance) {
    Solver solver = solvers.get(algorithm);
    return solver == null ? 0 : solver.algorithm().bytesPerRun(solver.settings(instance(instance)));
  }

  /** The same on every machine, because shards are cut by it. */
  public double estimatedSeconds(RunKey key) {
    return estimatedSeconds(key, 1);
  }

  /** On a machine where evaluations take so many times as long. */
  double estimatedSeconds(RunKey key, double slowdown) {
    int n = instance(key.instance()).size();
    Solver solver = solvers.get(key.algorithm());
    double nanos =
        solver == null ? EXTERNAL_NANOS_PER_TERM * n * n : solver.algorithm().nanosPerEvaluation(n);
    return Math.min(
        budget(key).seconds(), 1e-4 + 1e-9 * slowdown * nanos * (double) budget(key).evaluations());
  }

  boolean hasTimeLimitOnly(RunKey key) {
    return budget(key).evaluations() == Long.MAX_VALUE;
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

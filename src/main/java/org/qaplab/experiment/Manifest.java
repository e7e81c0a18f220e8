package org.qaplab.experiment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Budget;
import org.qaplab.io.BadInputException;

/**
 * What a result folder is about: the resolved descriptor, and what produced its runs.
 *
 * @param plan the runs asked for; a folder that was extended may have several blocks
 * @param published the published ARDP by instance and algorithm
 */
public record Manifest(
    int formatVersion,
    String name,
    long seed,
    @Nullable String evaluations,
    @Nullable Double timeLimit,
    List<AlgorithmEntry> algorithms,
    List<InstanceEntry> instances,
    List<Block> plan,
    List<String> plugins,
    Map<String, Map<String, Double>> published,
    List<Provenance> provenance) {

  public static final int FORMAT_VERSION = 1;

  /** So many runs of each of these algorithms on each of these instances. */
  public record Block(List<String> algorithms, List<String> instances, int runs) {
    boolean covers(Block other) {
      return runs >= other.runs
          && algorithms.containsAll(other.algorithms)
          && new HashSet<>(instances).containsAll(other.instances);
    }
  }

  /** A build and machine that made runs, and the evaluator it used for each instance. */
  public record Provenance(
      String version, String commit, String jvm, String cpu, Map<String, String> evaluators) {}

  public Manifest {
    Stream.of(name, algorithms, instances, plan, plugins, published, provenance)
        .forEach(Objects::requireNonNull);
  }

  /** Whether a seed gives the same run again. */
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public boolean replayable() {
    return timeLimit == null;
  }

  public Budget budget(int n) {
    return Budget.of(evaluations, timeLimit, n);
  }

  public Map<String, InstanceEntry> instancesByName() {
    return index(instances, InstanceEntry::name);
  }

  public Map<String, AlgorithmEntry> algorithmsByLabel() {
    return index(algorithms, AlgorithmEntry::label);
  }

  /** Every planned run, in the order of runs.csv: by algorithm, instance and run. */
  public List<RunKey> plannedRuns() {
    List<RunKey> keys = new ArrayList<>();
    for (AlgorithmEntry algorithm : algorithms) {
      Map<String, Integer> runs = new HashMap<>();
      plan.stream()
          .filter(block -> block.algorithms().contains(algorithm.label()))
          .forEach(
              block -> block.instances().forEach(one -> runs.merge(one, block.runs(), Math::max)));
      for (InstanceEntry instance : instances) {
        for (int run = 1; run <= runs.getOrDefault(instance.name(), 0); run++) {
          keys.add(new RunKey(algorithm.label(), instance.name(), run));
        }
      }
    }
    return keys;
  }

  public Manifest withProvenance(List<Provenance> records) {
    return new Manifest(
        formatVersion,
        name,
        seed,
        evaluations,
        timeLimit,
        algorithms,
        instances,
        plan,
        plugins,
        published,
        records);
  }

  /** This manifest with the other's runs, instances and algorithms; refuses if they conflict. */
  public Manifest extendedBy(Manifest other) {
    requireCompatible(other);
    List<Block> blocks = new ArrayList<>(plan);
    for (Block block : other.plan) {
      if (blocks.stream().noneMatch(present -> present.covers(block))) {
        blocks.removeIf(block::covers);
        blocks.add(block);
      }
    }
    Map<String, Map<String, Double>> cells = new LinkedHashMap<>();
    for (Map<String, Map<String, Double>> table : List.of(published, other.published)) {
      table.forEach(
          (row, values) -> cells.computeIfAbsent(row, r -> new LinkedHashMap<>()).putAll(values));
    }
    return new Manifest(
        FORMAT_VERSION,
        name,
        seed,
        evaluations,
        timeLimit,
        union(algorithms, other.algorithms, AlgorithmEntry::label),
        union(instances, other.instances, InstanceEntry::name),
        blocks,
        other.plugins.isEmpty() ? plugins : other.plugins,
        cells,
        Stream.concat(provenance.stream(), other.provenance.stream()).distinct().toList());
  }

  private void requireCompatible(Manifest other) {
    List<String> differences = new ArrayList<>();
    compare("seed", seed, other.seed, differences);
    compare("evaluations", evaluations, other.evaluations, differences);
    compare("time-limit", timeLimit, other.timeLimit, differences);
    Map<String, InstanceEntry> myInstances = instancesByName();
    for (InstanceEntry instance : other.instances) {
      if (!myInstances
          .getOrDefault(instance.name(), instance)
          .checksum()
          .equals(instance.checksum())) {
        differences.add("the numbers of the instance " + instance.name() + " have changed");
      }
    }
    Map<String, AlgorithmEntry> myAlgorithms = algorithmsByLabel();
    for (AlgorithmEntry algorithm : other.algorithms) {
      Map<String, Object> asked = algorithm.behaviour();
      myAlgorithms
          .getOrDefault(algorithm.label(), algorithm)
          .behaviour()
          .forEach(
              (key, stored) ->
                  compare(key + " of " + algorithm.label(), stored, asked.get(key), differences));
    }
    if (!differences.isEmpty()) {
      throw new BadInputException(
          "these runs cannot be mixed with the stored ones: "
              + String.join("; ", differences.subList(0, Math.min(5, differences.size())))
              + ". Use another --out folder, or a new label for what changed");
    }
  }

  private static void compare(
      String what, @Nullable Object stored, @Nullable Object asked, List<String> differences) {
    if (!Objects.equals(stored, asked)) {
      differences.add(
          what
              + " was "
              + Objects.toString(stored, "not set")
              + " and is now "
              + Objects.toString(asked, "not set"));
    }
  }

  /** The later entry wins, and so does its order when it names them all. */
  private static <T> List<T> union(List<T> earlier, List<T> later, Function<T, String> name) {
    Map<String, T> all = index(earlier, name);
    all.putAll(index(later, name));
    return all.size() == later.size() ? later : List.copyOf(all.values());
  }

  private static <T> Map<String, T> index(List<T> entries, Function<T, String> name) {
    Map<String, T> index = new LinkedHashMap<>();
    entries.forEach(entry -> index.put(name.apply(entry), entry));
    return index;
  }
}

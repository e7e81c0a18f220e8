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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Budget;
import org.qaplab.io.BadInputException;

/**
 * What a result folder is about: the resolved descriptor, and what produced its runs.
 *
 * @param formatVersion always the oldest that can hold the rest, whatever is passed
 * @param plan the runs asked for; a folder that was extended may have several blocks
 * @param published the published cells, by instance and algorithm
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
    Map<String, Map<String, Published>> published,
    List<Provenance> provenance) {

  /** The newest that this qaplab reads. */
  public static final int FORMAT_VERSION = 3;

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
    formatVersion = oldestFormatFor(algorithms, instances, published);
  }

  /** A folder stays open to every release that would understand it. */
  private static int oldestFormatFor(
      List<AlgorithmEntry> algorithms,
      List<InstanceEntry> instances,
      Map<String, Map<String, Published>> published) {
    if (!published.values().stream()
        .flatMap(row -> row.values().stream())
        .allMatch(Published::isBareArdp)) {
      return 3;
    }
    return instances.stream().allMatch(instance -> instance.problem().equals(ProblemEntry.QAP))
            && algorithms.stream()
                .map(AlgorithmEntry::external)
                .allMatch(program -> program == null || program.fitsFirstFormat())
        ? 1
        : 2;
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

  /** The CPU models that made runs, if the runs depend on them. */
  public List<String> timedCpus() {
    return replayable() ? List.of() : provenance.stream().map(Provenance::cpu).distinct().toList();
  }

  Manifest withAlgorithms(List<AlgorithmEntry> entries) {
    return new Manifest(
        formatVersion,
        name,
        seed,
        evaluations,
        timeLimit,
        entries,
        instances,
        plan,
        plugins,
        published,
        provenance);
  }

  /** The part of the experiment that is about some of its instances. */
  public Manifest only(Predicate<InstanceEntry> isKept) {
    List<InstanceEntry> kept = instances.stream().filter(isKept).toList();
    Map<String, Map<String, Published>> cells = new LinkedHashMap<>(published);
    cells.keySet().retainAll(index(kept, InstanceEntry::name).keySet());
    return new Manifest(
        formatVersion,
        name,
        seed,
        evaluations,
        timeLimit,
        algorithms,
        kept,
        plan,
        plugins,
        cells,
        provenance);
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

  /**
   * This manifest with the other's runs, instances and algorithms; refuses if their runs cannot be
   * mixed. In all else the other one is the later word. For equals, see {@link ManifestMerge}.
   */
  public Manifest extendedBy(Manifest other) {
    return Origins.filledIn(this, other.plugins).joinedWith(Origins.filledIn(other, plugins));
  }

  private Manifest joinedWith(Manifest other) {
    List<Difference> differences = Difference.inRuns(this, other);
    if (!differences.isEmpty()) {
      throw new BadInputException(
          "these runs cannot be mixed with the stored ones: "
              + Difference.asChanges(differences)
              + ". Use another --out folder, where --reuse keeps the runs that still fit,"
              + " or a new label for what changed");
    }
    List<Block> blocks = new ArrayList<>(plan);
    for (Block block : other.plan) {
      if (blocks.stream().noneMatch(present -> present.covers(block))) {
        blocks.removeIf(block::covers);
        blocks.add(block);
      }
    }
    Map<String, Map<String, Published>> cells = new LinkedHashMap<>();
    for (Map<String, Map<String, Published>> table : List.of(published, other.published)) {
      table.forEach(
          (row, values) -> cells.computeIfAbsent(row, r -> new LinkedHashMap<>()).putAll(values));
    }
    return new Manifest(
        FORMAT_VERSION,
        name,
        seed,
        evaluations,
        timeLimit,
        union(algorithms, other.algorithmsInformedBy(this), AlgorithmEntry::label),
        union(instances, other.instances, InstanceEntry::name),
        blocks,
        pluginsWith(other),
        cells,
        Stream.concat(provenance.stream(), other.provenance.stream()).distinct().toList());
  }

  /** A supplier that is known is never forgotten. */
  private List<AlgorithmEntry> algorithmsInformedBy(Manifest earlier) {
    Map<String, AlgorithmEntry> known = earlier.algorithmsByLabel();
    return algorithms.stream()
        .map(
            entry ->
                entry.supplier() == null && entry.external() == null
                    ? known.getOrDefault(entry.label(), entry)
                    : entry)
        .toList();
  }

  /** Earlier jars are kept for as long as a column may need them. */
  private List<String> pluginsWith(Manifest other) {
    return other.algorithmsByLabel().keySet().containsAll(algorithmsByLabel().keySet())
        ? other.plugins
        : Stream.concat(other.plugins.stream(), plugins.stream()).distinct().toList();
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

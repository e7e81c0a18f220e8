package org.qaplab.experiment.descriptor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.Published;
import org.qaplab.experiment.execution.Experiment;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.catalogue.Catalogue;

/** Reads an experiment's descriptor, and refuses every fault in it before any run starts. */
public final class Descriptor {
  /** What the command line changes in a descriptor. */
  public record Overrides(@Nullable Integer runs, int maxSize) {
    public static final Overrides NONE = new Overrides(null, Integer.MAX_VALUE);
  }

  private static final List<String> KEYS =
      List.of(
          "name",
          "problem",
          "instances",
          "algorithms",
          "runs",
          "seed",
          "evaluations",
          "time-limit",
          "published",
          "plugins");

  private static final int DEFAULT_RUNS = 20;

  private final DocumentValue root;
  private final Map<String, Instance> instances = new LinkedHashMap<>();
  private final List<InstanceEntry> instanceEntries = new ArrayList<>();
  private final Map<String, Solver> solvers = new HashMap<>();
  private final List<AlgorithmEntry> algorithmEntries = new ArrayList<>();
  private final Set<String> foldedNames = new HashSet<>();

  private Descriptor(DocumentValue root) {
    this.root = root;
  }

  public static Experiment read(
      Path file, Overrides overrides, InstanceLibrary library, Consumer<String> notes) {
    DocumentValue root = DocumentValue.read(file);
    root.allowOnly(KEYS);
    return new Descriptor(root)
        .resolve(DescriptorValues.name(root, file), overrides, library, notes);
  }

  private Experiment resolve(
      String name, Overrides overrides, InstanceLibrary library, Consumer<String> notes) {
    long seed = DescriptorValues.seed(root);
    int runs =
        root.find("runs")
            .map(node -> (int) node.whole("runs", 1, Limits.RUNS))
            .orElse(DEFAULT_RUNS);
    runs = Objects.requireNonNullElse(overrides.runs(), runs);
    Double timeLimit = root.find("time-limit").map(DescriptorValues::seconds).orElse(null);
    String evaluations =
        DescriptorValues.evaluations(root).orElse(timeLimit == null ? Budget.STANDARD : null);
    List<DocumentValue> algorithmNodes = root.get("algorithms").list();
    List<DocumentValue> instanceNodes = root.get("instances").list();
    if (algorithmNodes.size() > Limits.ALGORITHMS) {
      throw root.get("algorithms")
          .fault("more than the limit of " + Limits.ALGORITHMS + " algorithms");
    }
    requireFewRuns((long) runs * algorithmNodes.size() * instanceNodes.size());
    Algorithms algorithms = DescriptorValues.algorithms(root);
    algorithmNodes.forEach(node -> addAlgorithm(node, algorithms, timeLimit));
    instanceNodes.forEach(node -> addInstances(node, library, overrides.maxSize()));
    requireFewRuns((long) runs * algorithmNodes.size() * instances.size());
    if (instances.isEmpty()) {
      throw new BadInputException("no instance has n <= " + overrides.maxSize());
    }
    for (Instance instance : instances.values()) {
      int n = instance.size();
      root.find("evaluations").orElse(root).checked(() -> Budget.of(evaluations, timeLimit, n));
      for (int i = 0; i < algorithmNodes.size(); i++) {
        Solver solver = solvers.get(algorithmEntries.get(i).label());
        if (solver != null) {
          algorithmNodes.get(i).checked(() -> solver.settings(instance));
        }
      }
    }
    List<String> labels = algorithmEntries.stream().map(AlgorithmEntry::label).toList();
    Manifest manifest =
        new Manifest(
            Manifest.FORMAT_VERSION,
            name,
            seed,
            evaluations,
            timeLimit,
            algorithmEntries,
            instanceEntries,
            List.of(new Manifest.Block(labels, List.copyOf(instances.keySet()), runs)),
            DescriptorValues.plugins(root).stream()
                .map(jar -> jar.toAbsolutePath().toString())
                .toList(),
            root.find("published").map(node -> published(node, labels, notes)).orElse(Map.of()),
            List.of());
    return new Experiment(manifest, instances, solvers);
  }

  private void requireFewRuns(long runs) {
    if (runs > Limits.RUNS) {
      throw root.fault(
          "algorithms x instances x runs is above the limit of " + Limits.RUNS + " runs");
    }
  }

  private void addAlgorithm(DocumentValue node, Algorithms algorithms, @Nullable Double timeLimit) {
    AlgorithmEntry entry;
    if (node.isMapping() && node.find("command").isPresent()) {
      entry = DescriptorValues.external(node, timeLimit);
    } else {
      Solver solver = DescriptorValues.solver(node, algorithms);
      entry =
          AlgorithmEntry.of(DescriptorValues.label(node).orElse(solver.algorithm().name()), solver);
      solvers.put(entry.label(), solver);
    }
    requireNew("algorithm", entry.label(), node);
    algorithmEntries.add(entry);
  }

  private void addInstances(DocumentValue node, InstanceLibrary library, int maxSize) {
    boolean knownTooLarge =
        !node.isMapping()
            && Catalogue.named(DescriptorValues.problem(node, root), node.text())
                .filter(known -> known.n() > maxSize)
                .isPresent();
    if (!knownTooLarge) {
      DescriptorValues.instances(node, root, library).stream()
          .filter(instance -> instance.size() <= maxSize)
          .forEach(instance -> addInstance(node, instance));
    }
  }

  private void addInstance(DocumentValue node, Instance instance) {
    requireNew("instance", instance.name(), node);
    InstanceEntry entry = InstanceEntry.of(instance);
    if (node.isMapping()
        && (node.find("best-known").isPresent() || node.find("optimum").isPresent())) {
      if (node.find("best-known").isPresent() && node.find("optimum").isPresent()) {
        throw node.fault("give best-known or optimum, not both");
      }
      boolean proven = node.find("optimum").isPresent();
      entry = entry.withReference(node.get(proven ? "optimum" : "best-known").number(), proven);
    }
    instances.put(instance.name(), instance);
    instanceEntries.add(entry);
  }

  private void requireNew(String kind, String name, DocumentValue node) {
    if (!foldedNames.add(kind + " " + Spelling.fold(name))) {
      throw node.fault("the " + kind + " '" + name + "' appears twice; give one of them a label");
    }
  }

  private Map<String, Map<String, Published>> published(
      DocumentValue node, List<String> labels, Consumer<String> notes) {
    return new PublishedTable(node, name -> foldedNames.contains("instance " + Spelling.fold(name)))
        .cells(instanceEntries, labels, notes);
  }
}

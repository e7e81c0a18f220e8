package org.qaplab.experiment.descriptor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Formula;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.io.Labels;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.format.InstanceReader;
import org.qaplab.problem.format.MatrixSheets;

/** Reads the single values of a descriptor. Experiments and tunings write them alike. */
public final class DescriptorValues {
  private static final double DEFAULT_TIMEOUT = 3600;

  private DescriptorValues() {}

  public static String name(DocumentValue root, Path file) {
    return root.find("name")
        .map(DocumentValue::label)
        .orElseGet(() -> Labels.require(InstanceReader.nameOf(file)));
  }

  public static long seed(DocumentValue root) {
    return root.find("seed")
        .map(node -> node.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(1L);
  }

  public static Optional<String> evaluations(DocumentValue root) {
    return root.find("evaluations")
        .map(
            node -> {
              String text = node.text();
              Formula formula = node.checked(() -> Formula.parse(text));
              if (formula.factor().signum() <= 0) {
                throw node.fault("evaluations must be at least 1, not " + formula);
              }
              return formula.toString();
            });
  }

  public static Algorithms algorithms(DocumentValue root) {
    List<Path> jars = plugins(root);
    return root.find("plugins").orElse(root).checked(() -> Algorithms.withPlugins(jars));
  }

  static List<Path> plugins(DocumentValue root) {
    return root.find("plugins").map(DocumentValue::list).orElse(List.of()).stream()
        .map(DocumentValue::path)
        .toList();
  }

  static double seconds(DocumentValue node) {
    double seconds = node.number().doubleValue();
    node.checked(() -> Budget.of(null, seconds, 2));
    return seconds;
  }

  /** A name, or a mapping of {@code use}, {@code label} and parameters. */
  public static Solver solver(DocumentValue node, Algorithms algorithms) {
    DocumentValue use = node.isMapping() ? node.get("use") : node;
    String name = use.text();
    Algorithm algorithm = use.checked(() -> algorithms.get(name));
    Map<String, String> parameters = new LinkedHashMap<>();
    if (node.isMapping()) {
      node.fields()
          .forEach(
              (key, value) -> {
                if (!key.equals("use") && !key.equals("label")) {
                  parameters.put(key, value.text());
                  value.checked(() -> new Solver(algorithm, parameters));
                }
              });
    }
    return new Solver(algorithm, parameters);
  }

  static AlgorithmEntry external(DocumentValue node, @Nullable Double timeLimit) {
    node.allowOnly(List.of("command", "label", "timeout", "revision"));
    List<String> command = node.get("command").list().stream().map(DocumentValue::text).toList();
    if (command.size() == 1 && command.get(0).matches(".*\\s.*\\{.*")) {
      throw node.fault(
          "no shell is used, so write the command as a list: [./solver, \"{instance}\"]");
    }
    ExternalProgram program =
        new ExternalProgram(
            command,
            node.folder().toAbsolutePath().normalize().toString(),
            node.find("timeout")
                .map(DescriptorValues::seconds)
                .orElse(timeLimit == null ? DEFAULT_TIMEOUT : 2 * timeLimit + 10));
    node.checked(
        () -> {
          program.check();
          return program;
        });
    long revision =
        node.find("revision").map(r -> r.whole("revision", 0, Integer.MAX_VALUE)).orElse(1L);
    return new AlgorithmEntry(
        node.get("label").label(), "external", (int) revision, Map.of(), program);
  }

  /** A name or path, or a mapping with {@code use} or with {@code flow} and {@code distance}. */
  public static Instance instance(DocumentValue node, InstanceLibrary library) {
    Instance instance;
    if (node.isMapping() && (node.find("flow").isPresent() || node.find("distance").isPresent())) {
      node.allowOnly(List.of("flow", "distance", "label", "best-known", "optimum"));
      Path flow = node.get("flow").path();
      Path distance = node.get("distance").path();
      instance = node.checked(() -> MatrixSheets.read(flow, distance));
    } else {
      if (node.isMapping()) {
        node.allowOnly(List.of("use", "label", "best-known", "optimum", "flow", "distance"));
      }
      String use = (node.isMapping() ? node.get("use") : node).text();
      instance = node.checked(() -> library.load(use, node.folder()));
    }
    return instance.named(
        label(node).orElseGet(() -> node.checked(() -> Labels.require(instance.name()))));
  }

  static Optional<String> label(DocumentValue node) {
    return node.isMapping() ? node.find("label").map(DocumentValue::label) : Optional.empty();
  }
}

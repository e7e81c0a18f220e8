package org.qaplab.experiment.descriptor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.io.FilePatterns;
import org.qaplab.io.Formula;
import org.qaplab.io.Labels;
import org.qaplab.io.Spelling;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;
import org.qaplab.problem.format.Layout;
import org.qaplab.problem.format.LayoutFiles;
import org.qaplab.problem.request.Wishes;

/** Reads the single values of a descriptor. Experiments and tunings write them alike. */
public final class DescriptorValues {
  private static final double DEFAULT_TIMEOUT = 3600;

  private DescriptorValues() {}

  public static String name(DocumentValue root, Path file) {
    return root.find("name")
        .map(DocumentValue::label)
        .orElseGet(() -> Labels.require(FilePatterns.stemOf(file)));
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

  /** The problem of an entry of {@code instances}: its own, or else the descriptor's. */
  static Problem problem(DocumentValue node, DocumentValue root) {
    Optional<DocumentValue> named =
        (node.isMapping() ? node.find("problem") : Optional.<DocumentValue>empty())
            .or(() -> root.find("problem"));
    if (named.isEmpty()) {
      return Problems.QAP;
    }
    List<Path> jars = plugins(root);
    Problems problems = root.find("plugins").orElse(root).checked(() -> Problems.withPlugins(jars));
    String name = named.get().text();
    return named.get().checked(() -> problems.get(name));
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
    node.allowOnly(
        List.of("command", "label", "timeout", "revision", "anytime", "same-in-any-folder"));
    List<String> command = node.get("command").list().stream().map(DocumentValue::text).toList();
    if (command.size() == 1 && command.get(0).matches(".*\\s.*\\{.*")) {
      throw node.fault(
          "no shell is used, so write the command as a list: [./solver, \"{instance}\"]");
    }
    boolean anytime = isOn(node, "anytime");
    if (anytime && timeLimit == null) {
      throw node.get("anytime").fault("anytime needs a time-limit, at which to stop the program");
    }
    ExternalProgram program =
        new ExternalProgram(
                command,
                node.folder().toAbsolutePath().normalize().toString(),
                node.find("timeout")
                    .map(DescriptorValues::seconds)
                    .orElse(timeLimit == null ? DEFAULT_TIMEOUT : 2 * timeLimit + 10),
                anytime,
                null,
                isOn(node, "same-in-any-folder"))
            .withChecksumOfToday();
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

  private static boolean isOn(DocumentValue node, String key) {
    return node.find(key).map(value -> value.truth(key)).orElse(false);
  }

  /**
   * A name, a path, or a mapping with {@code use} or a layout's files. A folder or a pattern gives
   * its instances by name.
   */
  public static List<Instance> instances(
      DocumentValue node, DocumentValue root, InstanceLibrary library) {
    Problem problem = problem(node, root);
    if (isLayout(node) && !problem.equals(Problems.QAP)) {
      throw node.fault("flow and distance are for the QAP, not for " + problem.name());
    }
    List<Layout> layouts =
        isLayout(node)
            ? List.of(layout(node, library))
            : files(node, library.forProblem(problem)).stream().map(Layout::unlabelled).toList();
    Wishes wishes =
        new Wishes(
            placements(node, "fix"),
            placements(node, "forbid"),
            node.isMapping() && isOn(node, "maximize"));
    return layouts.stream()
        .map(layout -> node.checked(() -> wishes.appliedTo(layout)))
        .map(
            instance ->
                instance.named(
                    label(node)
                        .orElseGet(() -> node.checked(() -> Labels.require(instance.name())))))
        .toList();
  }

  /** FACILITY=LOCATION texts, or a mapping from a facility to one location or several. */
  private static List<String> placements(DocumentValue node, String key) {
    List<String> placements = new ArrayList<>();
    for (DocumentValue value :
        node.isMapping()
            ? node.find(key).map(DocumentValue::list).orElse(List.of())
            : List.<DocumentValue>of()) {
      if (value.isMapping()) {
        value
            .fields()
            .forEach(
                (facility, locations) ->
                    locations
                        .list()
                        .forEach(location -> placements.add(facility + "=" + location.text())));
      } else {
        placements.add(value.text());
      }
    }
    return placements;
  }

  private static boolean isLayout(DocumentValue node) {
    return node.isMapping() && (node.find("flow").isPresent() || node.find("distance").isPresent());
  }

  private static Layout layout(DocumentValue node, InstanceLibrary library) {
    node.allowOnly(
        List.of(
            "flow",
            "distance",
            "linear",
            "metric",
            "mirror",
            "problem",
            "fix",
            "forbid",
            "maximize",
            "label",
            "best-known",
            "optimum"));
    LayoutFiles files =
        new LayoutFiles(
            node.get("flow").path(),
            node.get("distance").path(),
            node.find("linear").map(DocumentValue::path).orElse(null),
            choice(node, "metric", LayoutFiles.Metric.class).orElse(null),
            choice(node, "mirror", LayoutFiles.Mirror.class).orElse(null));
    return node.checked(() -> library.loadLayout(files));
  }

  private static <E extends Enum<E>> Optional<E> choice(
      DocumentValue node, String key, Class<E> type) {
    return node.find(key)
        .map(
            value -> {
              String text = value.text();
              return value.checked(() -> Spelling.choice(key, text, type));
            });
  }

  private static List<Instance> files(DocumentValue node, InstanceLibrary library) {
    if (node.isMapping()) {
      if (Stream.of("linear", "metric", "mirror").anyMatch(node.fields()::containsKey)) {
        throw node.fault("linear, metric and mirror need flow and distance");
      }
      node.allowOnly(
          List.of(
              "use",
              "problem",
              "fix",
              "forbid",
              "maximize",
              "label",
              "best-known",
              "optimum",
              "flow",
              "distance"));
    }
    String use = (node.isMapping() ? node.get("use") : node).text();
    List<String> names = node.checked(() -> library.expand(use, node.folder()));
    if (names.size() > 1
        && node.isMapping()
        && Stream.of("label", "best-known", "optimum").anyMatch(node.fields()::containsKey)) {
      throw node.fault(
          "a label or a reference value is for one instance, and " + use + " has " + names.size());
    }
    return names.stream()
        .map(name -> node.checked(() -> library.load(name, node.folder())))
        .toList();
  }

  static Optional<String> label(DocumentValue node) {
    return node.isMapping() ? node.find("label").map(DocumentValue::label) : Optional.empty();
  }
}

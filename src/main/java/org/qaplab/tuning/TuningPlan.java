package org.qaplab.tuning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.ProblemEntry;
import org.qaplab.experiment.descriptor.DescriptorValues;
import org.qaplab.experiment.descriptor.DocumentValue;
import org.qaplab.io.Formats;
import org.qaplab.io.Formula;
import org.qaplab.io.Spelling;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;

/**
 * A tuning descriptor, read and checked.
 *
 * @param base the algorithm with its fixed settings, and the defaults that the winner must beat
 * @param batch trials proposed at once; fixed here so that the result does not depend on threads
 */
public record TuningPlan(
    String name,
    Solver base,
    List<Instance> instances,
    List<Axis> axes,
    int trials,
    int batch,
    int runs,
    int validationRuns,
    long seed,
    String evaluations) {

  private static final List<String> KEYS =
      List.of(
          "name",
          "algorithm",
          "problem",
          "instances",
          "parameters",
          "trials",
          "batch",
          "runs",
          "validation-runs",
          "seed",
          "evaluations",
          "plugins");

  public static TuningPlan read(Path file, InstanceLibrary library) {
    DocumentValue root = DocumentValue.read(file);
    root.allowOnly(KEYS);
    Solver base = DescriptorValues.solver(root.get("algorithm"), DescriptorValues.algorithms(root));
    List<Axis> axes = new ArrayList<>();
    root.get("parameters")
        .fields()
        .forEach((name, range) -> axes.add(axis(range.checked(() -> base.parameter(name)), range)));
    if (axes.isEmpty()) {
      throw root.get("parameters").fault("name at least one parameter to tune");
    }
    TuningPlan plan =
        new TuningPlan(
            DescriptorValues.name(root, file),
            base,
            root.get("instances").list().stream()
                .flatMap(node -> DescriptorValues.instances(node, root, library).stream())
                .toList(),
            axes,
            count(root, "trials", 40, 2, 500),
            count(root, "batch", 4, 1, 64),
            count(root, "runs", 5, 1, 1000),
            count(root, "validation-runs", 30, 2, 10_000),
            DescriptorValues.seed(root),
            DescriptorValues.evaluations(root).orElse(Budget.STANDARD));
    Map<String, String> byName = new HashMap<>();
    for (Instance instance : plan.instances) {
      if (!byName
          .computeIfAbsent(instance.name(), name -> identityOf(instance))
          .equals(identityOf(instance))) {
        throw root.get("instances")
            .fault("two instances are named '" + instance.name() + "'; give one of them a label");
      }
      root.checked(() -> Budget.of(plan.evaluations, null, instance.size()));
      root.get("algorithm").checked(() -> base.settings(instance));
      for (List<Double> end :
          List.of(axes.stream().map(Axis::min).toList(), axes.stream().map(Axis::max).toList())) {
        root.get("parameters").checked(() -> plan.solverAt(end).settings(instance.size()));
      }
    }
    return plan;
  }

  private static String identityOf(Instance instance) {
    ProblemEntry problem = ProblemEntry.of(instance.problem());
    return instance.checksum() + (problem.equals(ProblemEntry.QAP) ? "" : " " + problem);
  }

  private static int count(DocumentValue root, String key, int fallback, int min, int max) {
    return root.find(key).map(node -> (int) node.whole(key, min, max)).orElse(fallback);
  }

  private static Axis axis(Parameter parameter, DocumentValue range) {
    range.allowOnly(List.of("min", "max", "scale"));
    if (parameter.kind() == Parameter.Kind.SWITCH) {
      throw range.fault(parameter.name() + " is not numeric");
    }
    String scale = range.find("scale").map(node -> Spelling.fold(node.text())).orElse("linear");
    if (!scale.equals("linear") && !scale.equals("log")) {
      throw range.fault("the scale is linear or log, not '" + Formats.excerpt(scale) + "'");
    }
    Formula low = end(range.get("min"));
    Formula high = end(range.get("max"));
    if (low.power() != high.power()) {
      throw range.fault("min and max must grow alike with n, as n/2 and 30*n do");
    }
    double min = low.at(1);
    double max = high.at(1);
    if (min >= max || Double.isInfinite(max - min) || (scale.equals("log") && min <= 0)) {
      throw range.fault("min must be below max, and above 0 on a log scale");
    }
    return new Axis(
        parameter.name(),
        min,
        max,
        low.power(),
        scale.equals("log"),
        parameter.kind() == Parameter.Kind.INTEGER && low.power() == 0);
  }

  private static Formula end(DocumentValue node) {
    return Spelling.fold(node.text()).contains("n")
        ? node.checked(() -> Formula.parse(node.text()))
        : new Formula(node.number(), 0);
  }

  /** With a value for each axis. */
  Solver solverAt(List<Double> values) {
    Map<String, String> settings = new LinkedHashMap<>(base.values());
    for (int i = 0; i < axes.size(); i++) {
      settings.put(axes.get(i).name(), axes.get(i).settingFor(values.get(i)));
    }
    return new Solver(base.algorithm(), settings);
  }

  /** What must stay the same for stored runs to count. Trials and validation runs may grow. */
  Map<String, String> fingerprint() {
    Map<String, String> fingerprint = new LinkedHashMap<>();
    fingerprint.put(
        "algorithm", base.algorithm().name() + " revision " + base.algorithm().revision());
    fingerprint.put("settings", base.values().toString());
    fingerprint.put(
        "parameters",
        axes.stream()
            .map(
                axis ->
                    axis.title()
                        + " "
                        + axis.min()
                        + " to "
                        + axis.max()
                        + (axis.logarithmic() ? " log" : ""))
            .collect(Collectors.joining(", ")));
    fingerprint.put(
        "instances",
        instances.stream()
            .map(one -> one.name() + " " + identityOf(one))
            .collect(Collectors.joining(", ")));
    fingerprint.put("batch", Integer.toString(batch));
    fingerprint.put("runs", Integer.toString(runs));
    fingerprint.put("seed", Long.toString(seed));
    fingerprint.put("evaluations", evaluations);
    return fingerprint;
  }
}

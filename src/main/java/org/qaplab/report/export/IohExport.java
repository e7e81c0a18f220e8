package org.qaplab.report.export;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;

/** Writes the stored traces in the IOHprofiler format, for IOHanalyzer and iohinspector. */
public final class IohExport {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final ResultFolder folder;
  private final Path out;

  /** The runs of each cell in the order of its data file. */
  private final Map<List<String>, List<Traced>> cells = new LinkedHashMap<>();

  private final Map<String, Integer> numbers;
  private final Map<String, Long> highestCosts = new HashMap<>();
  private final Set<String> withoutTraces = new TreeSet<>();

  private record Traced(StoredRun run, long bestAt) {}

  private IohExport(ResultFolder folder, Path out) {
    this.folder = folder;
    this.out = out;
    numbers = FunctionNumbers.of(folder.manifest().instances());
  }

  /** Returns the number of runs written. */
  public static int write(ResultFolder folder, Path out, Consumer<String> notes) {
    OutputFiles.requireWritable(out);
    IohExport export = new IohExport(folder, out);
    folder.forEachTrace(
        (run, trace) ->
            export.highestCosts.merge(run.key().instance(), trace.get(0).cost(), Math::max));
    folder.forEachTrace(export::appendTrace);
    if (export.cells.isEmpty()) {
      throw new BadInputException(folder.path() + " has no traces to export");
    }
    export.cells.values().forEach(export::writeIndex);
    if (!export.withoutTraces.isEmpty()) {
      notes.accept(
          "Only the final results of "
              + String.join(", ", export.withoutTraces)
              + " are known. Their runs start with a placeholder, just worse than the worst cost"
              + " recorded on the instance.");
    }
    return export.cells.values().stream().mapToInt(List::size).sum();
  }

  /**
   * The improvements, from evaluation 1 on: that is how iohinspector sees a run begin. A program
   * that only gives its result gets a first row that reaches no target.
   */
  private List<Outcome.Improvement> fromTheStart(StoredRun run, List<Outcome.Improvement> trace) {
    boolean uncounted = run.evaluations() == 0;
    if (!uncounted && trace.get(0).evaluations() == 1) {
      return trace;
    }
    withoutTraces.add(run.key().algorithm());
    long highest = highestCosts.getOrDefault(run.key().instance(), run.cost());
    List<Outcome.Improvement> rows = new ArrayList<>();
    rows.add(new Outcome.Improvement(1, highest + 1));
    rows.addAll(uncounted ? List.of(new Outcome.Improvement(allowance(run), run.cost())) : trace);
    return rows;
  }

  /** Where the result of a program that gave no count stands: at the end of its budget, if any. */
  private long allowance(StoredRun run) {
    Manifest manifest = folder.manifest();
    return manifest.evaluations() == null
        ? 2
        : Math.max(2, manifest.budget(folder.instance(run.key()).n()).evaluations());
  }

  private void appendTrace(StoredRun run, List<Outcome.Improvement> trace) {
    InstanceEntry instance = folder.instance(run.key());
    List<Traced> cell =
        cells.computeIfAbsent(
            List.of(run.key().algorithm(), instance.name()), key -> new ArrayList<>());
    List<Outcome.Improvement> rows = new ArrayList<>(fromTheStart(run, trace));
    long bestAt = rows.get(rows.size() - 1).evaluations();
    // IOHanalyzer stops with an error if all rows of a file have the same count.
    long end = Math.max(2, run.evaluations());
    if (end > bestAt) {
      rows.add(new Outcome.Improvement(end, run.cost()));
    }
    String text =
        rows.stream()
            .map(
                step ->
                    step.evaluations()
                        + " "
                        + Formats.plain(instance.inUserUnits(step.cost()))
                        + "\n")
            .collect(Collectors.joining("", "evaluations raw_y\n", ""));
    Path file = folderOf(run).resolve(dataPath(idOf(instance), instance));
    try {
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.writeString(
          file,
          text,
          StandardOpenOption.CREATE,
          cell.isEmpty() ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
    cell.add(new Traced(run, bestAt));
  }

  private void writeIndex(List<Traced> cell) {
    StoredRun first = cell.get(0).run();
    InstanceEntry instance = folder.instance(first.key());
    AlgorithmEntry algorithm =
        requireNonNull(folder.manifest().algorithmsByLabel().get(first.key().algorithm()));
    ObjectNode index = JSON.createObjectNode();
    index
        .put("version", "0.3.3")
        .put("suite", instance.problem().name().toUpperCase(Locale.ROOT))
        .put("function_id", idOf(instance));
    index.put("function_name", instance.name()).put("maximization", instance.problem().maximised());
    index
        .putObject("algorithm")
        .put("name", algorithm.label())
        .put("info", algorithm.use() + " " + algorithm.parameters());
    index.putArray("attributes").add("evaluations").add("raw_y");
    ObjectNode scenario = index.putArray("scenarios").addObject();
    ArrayNode runs =
        scenario
            .put("dimension", instance.n())
            .put("path", dataPath(idOf(instance), instance))
            .putArray("runs");
    for (Traced traced : cell) {
      ObjectNode run =
          runs.addObject()
              .put("instance", 1)
              .put("evals", Math.max(traced.bestAt(), traced.run().evaluations()));
      ArrayNode x =
          run.putObject("best")
              .put("evals", traced.bestAt())
              .put("y", instance.inUserUnits(traced.run().cost()))
              .putArray("x");
      Arrays.stream(traced.run().items()).forEach(item -> x.add(item + 1));
    }
    OutputFiles.replace(
        folderOf(first).resolve("IOHprofiler_" + stem(idOf(instance), instance) + ".json"),
        index + "\n");
    removeOlderExport(folderOf(first), instance);
  }

  /** Left in place, it would show the same runs again as another function. */
  private void removeOlderExport(Path algorithmFolder, InstanceEntry instance) {
    long number = FunctionNumbers.nineDigitNumber(instance);
    Path data = algorithmFolder.resolve(dataPath(number, instance));
    if (number != idOf(instance) && Files.exists(data)) {
      OutputFiles.delete(
          algorithmFolder.resolve("IOHprofiler_" + stem(number, instance) + ".json"));
      OutputFiles.delete(data);
      OutputFiles.delete(requireNonNull(data.getParent()));
    }
  }

  private Path folderOf(StoredRun run) {
    return out.resolve(OutputFiles.nameFor(run.key().algorithm()));
  }

  private static String dataPath(long number, InstanceEntry instance) {
    return "data_"
        + stem(number, instance)
        + "/IOHprofiler_f"
        + number
        + "_DIM"
        + instance.n()
        + ".dat";
  }

  private static String stem(long number, InstanceEntry instance) {
    return "f" + number + "_" + OutputFiles.nameFor(instance.name());
  }

  private int idOf(InstanceEntry instance) {
    return requireNonNull(numbers.get(instance.name()));
  }
}

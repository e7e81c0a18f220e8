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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.Hashes;
import org.qaplab.io.OutputFiles;

/** Writes the stored traces in the IOHprofiler format, which IOHanalyzer reads. */
public final class IohExport {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final ResultFolder folder;
  private final Path out;

  /** The runs of each cell in the order of its data file. */
  private final Map<List<String>, List<Traced>> cells = new LinkedHashMap<>();

  private record Traced(StoredRun run, long bestAt) {}

  private IohExport(ResultFolder folder, Path out) {
    this.folder = folder;
    this.out = out;
  }

  /** Returns the number of runs written. */
  public static int write(ResultFolder folder, Path out) {
    OutputFiles.requireWritable(out);
    IohExport export = new IohExport(folder, out);
    folder.forEachTrace(export::appendTrace);
    if (export.cells.isEmpty()) {
      throw new BadInputException(folder.path() + " has no traces to export");
    }
    export.cells.values().forEach(export::writeIndex);
    return export.cells.values().stream().mapToInt(List::size).sum();
  }

  private void appendTrace(StoredRun run, List<Outcome.Improvement> trace) {
    InstanceEntry instance = folder.instance(run.key());
    List<Traced> cell =
        cells.computeIfAbsent(
            List.of(run.key().algorithm(), instance.name()), key -> new ArrayList<>());
    long bestAt = trace.get(trace.size() - 1).evaluations();
    List<Outcome.Improvement> rows = new ArrayList<>(trace);
    if (run.evaluations() > bestAt) {
      rows.add(new Outcome.Improvement(run.evaluations(), run.cost()));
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
    Path file = folderOf(run).resolve(dataPath(instance));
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
    index.put("version", "0.3.3").put("suite", "QAP").put("function_id", idOf(instance));
    index.put("function_name", instance.name()).put("maximization", false);
    index
        .putObject("algorithm")
        .put("name", algorithm.label())
        .put("info", algorithm.use() + " " + algorithm.parameters());
    index.putArray("attributes").add("evaluations").add("raw_y");
    ObjectNode scenario = index.putArray("scenarios").addObject();
    ArrayNode runs =
        scenario.put("dimension", instance.n()).put("path", dataPath(instance)).putArray("runs");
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
        folderOf(first).resolve("IOHprofiler_" + stem(instance) + ".json"), index + "\n");
  }

  private Path folderOf(StoredRun run) {
    return out.resolve(OutputFiles.nameFor(run.key().algorithm()));
  }

  private static String dataPath(InstanceEntry instance) {
    return "data_"
        + stem(instance)
        + "/IOHprofiler_f"
        + idOf(instance)
        + "_DIM"
        + instance.n()
        + ".dat";
  }

  private static String stem(InstanceEntry instance) {
    return "f" + idOf(instance) + "_" + OutputFiles.nameFor(instance.name());
  }

  /** From the name and the numbers, so that it is the same in every experiment. */
  private static long idOf(InstanceEntry instance) {
    return 1 + Hashes.seed(instance.name(), instance.checksum()) % 999_999_999;
  }
}

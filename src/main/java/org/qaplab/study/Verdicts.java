package org.qaplab.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.registry.BuiltIn;
import org.qaplab.analysis.CommonInstances;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.reproduction.ColumnVerdict;
import org.qaplab.experiment.ProblemEntry;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.chart.DotPanels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The audit in one picture: the paper's columns beside ours, and the races on equal terms. */
@Command(
    name = "verdicts",
    description = "Which columns of the paper reproduce, and who wins at equal tuning and time.")
final class Verdicts implements Study {
  /** The means are over the instances on which every algorithm of the experiment has runs. */
  public record Row(
      String experiment,
      String algorithm,
      int instances,
      double meanArdp,
      double published,
      String verdict) {}

  private static final List<String> TABLES =
      List.of("experiment-1", "experiment-2", "experiment-3");

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description =
          "The folder with experiment-1 to 3, equal-tuning, distances and equal-time (default: results, else the reference ones).")
  private @Nullable Path chosen;

  @Override
  public void make(StudyContext context) {
    // The winner is in all three tables, and counts once.
    Set<String> seen = new HashSet<>();
    List<Row> columns =
        TABLES.stream()
            .flatMap(name -> rowsOf(name, context).stream())
            .filter(row -> !row.verdict().isEmpty() && seen.add(row.algorithm()))
            .toList();
    if (columns.isEmpty()) {
      if (chosen != null) {
        throw new BadInputException(chosen + " has no results of experiment-1, 2 or 3");
      }
      context
          .notes()
          .accept("Skipped: the figure verdicts needs stored results; run experiment-1 first");
      return;
    }
    List<Row> tuned = rowsOf("equal-tuning", context);
    Set<String> builtIn = BuiltIn.all().stream().map(Algorithm::name).collect(Collectors.toSet());
    // Columns with labels of their own are the tuned ones, which tell the same story.
    List<Row> distances =
        rowsOf("distances", context).stream()
            .filter(row -> builtIn.contains(row.algorithm()))
            .toList();
    List<Row> timed = rowsOf("equal-time", context);
    List<DotPanels.Panel> races = new ArrayList<>();
    if (!tuned.isEmpty()) {
      races.add(panel("Does the paper's winner still win?", "Equal evaluations and tuning", tuned));
    }
    if (!distances.isEmpty()) {
      races.add(panel("Does it need the Hamming distance?", "The same loop under each", distances));
    }
    if (!timed.isEmpty()) {
      races.add(panel("Which algorithm should you use?", "Equal time", timed));
    }
    DotPanels.Panel paper =
        panel("Does the paper reproduce?", "Ours (dot) and the paper's (square)", columns);
    String footer = "Mean distance above the best known cost, in percent (ARDP). Lower is better.";
    context
        .figures()
        .write(
            "verdicts",
            Stream.of(columns, tuned, distances, timed).flatMap(List::stream).toList(),
            DotPanels.of(paper, races, footer)::picture);
  }

  private List<Row> rowsOf(String experiment, StudyContext context) {
    Optional<Path> folder =
        chosen == null
            ? context.storedResults(experiment)
            : Optional.of(chosen.resolve(experiment)).filter(ResultFolder::exists);
    folder.ifPresent(path -> context.notes().accept("Reading " + path));
    return folder
        .map(path -> new ResultFolder(path).only(one -> one.isOf(ProblemEntry.QAP.name())))
        .map(qaps -> of(experiment, qaps))
        .orElse(List.of());
  }

  private static List<Row> of(String experiment, ResultFolder folder) {
    Results results = new Results(folder.manifest(), folder.runs().values());
    ScoreTable ardp = results.ardp();
    List<String> common = CommonInstances.of(ardp).table().instances();
    Map<String, String> verdicts =
        results.columnVerdicts().stream()
            .collect(Collectors.toMap(ColumnVerdict::algorithm, ColumnVerdict::label));
    return Standing.of(ardp).stream()
        .filter(standing -> standing.instances() > 0)
        .map(
            standing ->
                new Row(
                    experiment,
                    standing.algorithm(),
                    standing.instances(),
                    standing.mean(),
                    publishedMean(results, standing.algorithm(), common),
                    verdicts.getOrDefault(standing.algorithm(), "")))
        .toList();
  }

  /** NaN unless every one of the instances has a published value. */
  private static double publishedMean(Results results, String algorithm, List<String> instances) {
    int column = results.algorithms().indexOf(algorithm);
    return IntStream.range(0, results.instances().size())
        .filter(row -> instances.contains(results.instances().get(row).name()))
        .boxed()
        .collect(Collectors.averagingDouble(row -> results.cell(row, column).published()));
  }

  private static DotPanels.Panel panel(String title, String conditions, List<Row> rows) {
    IntSummaryStatistics counts = rows.stream().mapToInt(Row::instances).summaryStatistics();
    String least = counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "";
    return new DotPanels.Panel(
        title,
        conditions + ", on " + least + Formats.count(counts.getMax(), "instance"),
        rows.stream()
            .sorted(Comparator.comparingDouble(Row::meanArdp))
            .map(
                row ->
                    new DotPanels.Dot(
                        row.algorithm(),
                        row.meanArdp(),
                        row.published(),
                        row.verdict().equals("consistent") ? "" : row.verdict()))
            .toList());
  }
}

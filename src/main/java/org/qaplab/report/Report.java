package org.qaplab.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.curves.CurvePoint;
import org.qaplab.analysis.curves.Curves;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.Csv;
import org.qaplab.io.OutputFiles;
import org.qaplab.report.chart.AnytimePlot;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.chart.Sketch;
import org.qaplab.report.html.HtmlReport;
import org.qaplab.report.table.CsvTables;
import org.qaplab.report.table.LatexTable;
import org.qaplab.report.table.ScoreStyle;
import org.qaplab.report.text.ByProblem;
import org.qaplab.report.text.ReportText;

/** Everything that is rebuilt from a result folder's stored runs. */
public final class Report {
  private final String title;
  private final ResultFolder folder;
  private final Results results;
  private final Comparison comparison;

  /** Empty unless the experiment has several problems. */
  private final Map<String, Report> byProblem = new LinkedHashMap<>();

  /**
   * Computes the statistics; nothing is written yet.
   *
   * @param rope the difference in ARDP up to which two algorithms count as equivalent
   */
  public Report(ResultFolder folder, double rope) {
    this(folder.manifest().name(), folder, rope);
  }

  private Report(String title, ResultFolder folder, double rope) {
    this.title = title;
    this.folder = folder;
    results = new Results(folder.manifest(), folder.runs().values());
    comparison = Comparison.of(results.ardp(), rope);
    List<String> problems =
        results.instances().stream().map(one -> one.problem().name()).distinct().toList();
    for (String problem : problems.size() > 1 ? problems : List.<String>of()) {
      ResultFolder part = folder.only(one -> one.isOf(problem));
      byProblem.put(problem, new Report(title + ": " + problem, part, rope));
    }
  }

  public void write(Consumer<String> notes) {
    write(folder.path(), notes);
    byProblem.forEach(
        (problem, part) -> part.write(folder.path().resolve(ByProblem.folderOf(problem)), notes));
    if (!byProblem.isEmpty()) {
      Csv.write(folder.path().resolve("by-problem.csv"), problems().rows());
    }
  }

  private ByProblem problems() {
    return new ByProblem(
        byProblem.entrySet().stream()
            .map(
                part ->
                    new ByProblem.Part(
                        part.getKey(), part.getValue().results, part.getValue().comparison))
            .toList());
  }

  private void write(Path path, Consumer<String> notes) {
    OutputFiles.requireWritable(path);
    CsvTables.write(results, path);
    OutputFiles.replace(path.resolve("ardp.tex"), LatexTable.of(results));
    new ComparisonFiles(comparison, ScoreStyle.ARDP).write(path, notes);
    Curves curves = new Curves(results, List.copyOf(folder.runs().values()));
    folder.forEachTimedTrace((run, trace) -> curves.add(run, trace.steps(), trace.seconds()));
    Optional<Sketch> anytime = writeAnytime(path, curves, notes);
    OutputFiles.replace(
        path.resolve("report.html"),
        new HtmlReport(folder, results, comparison).render(title, curves, anytime, problems()));
  }

  /** Whether a cost lies below a proven optimum. */
  public boolean hasErrors() {
    return !results.errors().isEmpty();
  }

  /** For the terminal. */
  public String summary() {
    return ReportText.of(folder, results, comparison) + problems().text();
  }

  /** Without traces, the files of an earlier report stay: they cannot be made again. */
  private Optional<Sketch> writeAnytime(Path path, Curves curves, Consumer<String> notes) {
    List<String> instances =
        curves.anytime().traced(comparison.common().table().instances(), comparison.ranking());
    if (instances.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<CurvePoint>> lines = curves.anytime().curves(instances, comparison.ranking());
    Sketch sketch = AnytimePlot.of(lines, instances.size(), spending(results.manifest()));
    Csv.write(path.resolve("anytime.csv"), CsvTables.anytime(lines));
    Picture.save(path, "anytime", sketch::picture, notes);
    return Optional.of(sketch);
  }

  private static String spending(Manifest manifest) {
    if (manifest.timeLimit() == null) {
      return "Evaluations made, charged or not";
    }
    return manifest.evaluations() == null ? "Time spent" : "Time or evaluations spent";
  }
}

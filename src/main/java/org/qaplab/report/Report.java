package org.qaplab.report;

import java.nio.file.Path;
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
import org.qaplab.report.text.ReportText;

/** Everything that is rebuilt from a result folder's stored runs. */
public final class Report {
  private final ResultFolder folder;
  private final Results results;
  private final Comparison comparison;

  /**
   * Computes the statistics; nothing is written yet.
   *
   * @param rope the difference in ARDP up to which two algorithms count as equivalent
   */
  public Report(ResultFolder folder, double rope) {
    this.folder = folder;
    results = new Results(folder.manifest(), folder.runs().values());
    comparison = Comparison.of(results.ardp(), rope);
  }

  public void write(Consumer<String> notes) {
    Path path = folder.path();
    OutputFiles.requireWritable(path);
    CsvTables.write(results, path);
    OutputFiles.replace(path.resolve("ardp.tex"), LatexTable.of(results));
    new ComparisonFiles(comparison, ScoreStyle.ARDP).write(path, notes);
    Curves curves = new Curves(results, List.copyOf(folder.runs().values()));
    folder.forEachTimedTrace((run, trace) -> curves.add(run, trace.steps(), trace.seconds()));
    Optional<Sketch> anytime = writeAnytime(curves, notes);
    OutputFiles.replace(
        path.resolve("report.html"),
        new HtmlReport(folder, results, comparison).render(curves, anytime));
  }

  /** Whether a cost lies below a proven optimum. */
  public boolean hasErrors() {
    return !results.errors().isEmpty();
  }

  /** For the terminal. */
  public String summary() {
    return ReportText.of(folder, results, comparison);
  }

  /** Without traces, the files of an earlier report stay: they cannot be made again. */
  private Optional<Sketch> writeAnytime(Curves curves, Consumer<String> notes) {
    List<String> instances =
        curves.anytime().traced(comparison.common().table().instances(), comparison.ranking());
    if (instances.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<CurvePoint>> lines = curves.anytime().curves(instances, comparison.ranking());
    Sketch sketch = AnytimePlot.of(lines, instances.size(), spending(results.manifest()));
    Csv.write(folder.path().resolve("anytime.csv"), CsvTables.anytime(lines));
    Picture.save(folder.path(), "anytime", sketch::picture, notes);
    return Optional.of(sketch);
  }

  private static String spending(Manifest manifest) {
    if (manifest.timeLimit() == null) {
      return "Evaluations made, charged or not";
    }
    return manifest.evaluations() == null ? "Time spent" : "Time or evaluations spent";
  }
}

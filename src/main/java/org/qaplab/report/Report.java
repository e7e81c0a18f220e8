package org.qaplab.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.html.HtmlReport;
import org.qaplab.report.table.CsvTables;
import org.qaplab.report.table.LatexTable;
import org.qaplab.report.table.TextTable;
import org.qaplab.report.text.ReportSentences;
import org.qaplab.report.text.WinReport;

/** Everything that is rebuilt from a result folder's stored runs. */
public final class Report {
  private final ResultFolder folder;
  private final Results results;
  private final WinProbabilities wins;

  public Report(ResultFolder folder) {
    this.folder = folder;
    results = new Results(folder.manifest(), folder.runs().values());
    wins = WinProbabilities.of(results.ardp());
  }

  public void write(Consumer<String> notes) {
    Path path = folder.path();
    OutputFiles.requireWritable(path);
    CsvTables.write(results, path);
    OutputFiles.replace(path.resolve("ardp.tex"), LatexTable.of(results));
    WinReport.write(wins, path, notes);
    OutputFiles.replace(
        path.resolve("report.html"), new HtmlReport(folder, results, wins).render());
  }

  /** Whether a cost lies below a proven optimum. */
  public boolean hasErrors() {
    return !results.errors().isEmpty();
  }

  /** For the terminal: the table, the win probabilities, the agreement and where the files are. */
  public String summary() {
    StringBuilder text = new StringBuilder("ARDP in percent (* best of the row");
    text.append(
        results.manifest().published().isEmpty() ? "" : "; < better, > worse than published");
    text.append(")\n")
        .append(TextTable.of(table()))
        .append('\n')
        .append(WinReport.text(wins))
        .append('\n');
    Stream.of(
            ReportSentences.remarks(results),
            ReportSentences.warnings(folder, results),
            ReportSentences.agreement(results).stream().toList())
        .flatMap(List::stream)
        .forEach(line -> text.append(line).append('\n'));
    return text + "Tables, charts and report.html are in " + folder.path() + "\n";
  }

  private List<List<String>> table() {
    ScoreTable table = results.ardp();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(List.of("instance", "runs"), table.algorithms()).flatMap(List::stream).toList());
    for (int row = 0; row < table.instances().size(); row++) {
      List<String> cells =
          new ArrayList<>(List.of(table.instances().get(row), results.runsOf(row)));
      for (int column = 0; column < table.algorithms().size(); column++) {
        Cell cell = results.cell(row, column);
        Verdict verdict = cell.verdict().orElse(Verdict.AGREES);
        cells.add(
            (table.isLowest(row, column) ? "*" : "")
                + Formats.fixed(cell.ardp(), 3)
                + (verdict == Verdict.BETTER ? "<" : verdict == Verdict.WORSE ? ">" : " "));
      }
      rows.add(cells);
    }
    List<String> means = new ArrayList<>(List.of("mean", ""));
    Standing.of(table).forEach(standing -> means.add(Formats.fixed(standing.mean(), 3) + " "));
    rows.add(means);
    return rows;
  }
}

package org.qaplab.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.curves.Anytime;
import org.qaplab.analysis.curves.Convergence;
import org.qaplab.analysis.curves.Curves;
import org.qaplab.analysis.reproduction.ColumnVerdict;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.chart.Sketch;
import org.qaplab.report.table.Numbers;
import org.qaplab.report.table.RowMark;
import org.qaplab.report.text.ByProblem;
import org.qaplab.report.text.ComparisonSentences;
import org.qaplab.report.text.ReportSentences;

/** Fills the template of report.html, which escapes every value it is given. */
public final class HtmlReport {
  /** A wider table has upright headings and narrow cells. */
  private static final int MOST_LEVEL_COLUMNS = 11;

  private final ResultFolder folder;
  private final Results results;
  private final Comparison comparison;
  private final ScoreTable table;

  public HtmlReport(ResultFolder folder, Results results, Comparison comparison) {
    this.folder = folder;
    this.results = results;
    this.comparison = comparison;
    table = comparison.table();
  }

  public String render(String title, Curves curves, Optional<Sketch> anytime, ByProblem problems) {
    Manifest manifest = results.manifest();
    Map<String, Object> page = new HashMap<>(ComparisonSections.values(comparison));
    page.put("name", title);
    page.put("scope", scope());
    page.put("answer", ReportSentences.answer(results, comparison));
    page.put("problems", problems.parts().stream().map(HtmlReport::problemRow).toList());
    page.put(
        "problemMeans",
        problems.means().stream()
            .skip(1)
            .map(row -> Map.of("algorithm", row.get(0), "values", row.subList(1, row.size())))
            .toList());
    page.put("columns", results.columnVerdicts().stream().map(HtmlReport::columnRow).toList());
    page.put("hasPublished", !manifest.published().isEmpty());
    page.put("agreement", ReportSentences.agreement(results).orElse(""));
    page.put("warnings", ReportSentences.warnings(folder, results, comparison));
    page.put("remarks", ReportSentences.remarks(results));
    boolean maximised = manifest.instances().stream().anyMatch(one -> one.problem().maximised());
    page.put(
        "gapWords",
        maximised
            ? "Percent worse than the best known value"
            : "Percent above the best known cost");
    page.put("algorithms", table.algorithms());
    int width = table.algorithms().size();
    page.put("layout", width > MOST_LEVEL_COLUMNS ? "upright" : width > 5 ? "stacked" : "plain");
    page.put("rows", IntStream.range(0, table.instances().size()).mapToObj(this::row).toList());
    page.put("meanOf", ComparisonSentences.meanOf(comparison, "Mean"));
    page.put(
        "means", comparison.standings().stream().map(standing -> number(standing.mean())).toList());
    page.put("anytime", anytime.stream().toList());
    page.put(
        "targets",
        Anytime.TARGETS.stream().map(Formats::significant).collect(Collectors.joining(", ")));
    page.put("spending", curves.isOverTime() ? "Seconds" : "Evaluations made, charged or not");
    page.put("panels", panels(curves.convergence()));
    page.put("sizes", sizes());
    page.put("runtimes", columns().map(this::runtimeRow).toList());
    page.put("settings", manifest.algorithms().stream().map(HtmlReport::settingsRow).toList());
    page.put(
        "provenance", manifest.provenance().stream().map(HtmlReport::describe).distinct().toList());
    page.put("seed", manifest.seed());
    // An absolute path would tie the page to one machine.
    page.put(
        "folder",
        Formats.shellWord(
            folder.path().isAbsolute()
                ? Objects.toString(folder.path().getFileName(), ".")
                : folder.path()));
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(template(name)))
        .compile(template("report"))
        .execute(page);
  }

  private static String template(String name) {
    try (InputStream in =
        requireNonNull(HtmlReport.class.getResourceAsStream(name + ".mustache"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Stream<Integer> columns() {
    return IntStream.range(0, table.algorithms().size()).boxed();
  }

  private String scope() {
    Manifest manifest = results.manifest();
    StringJoiner budget = new StringJoiner(" or ");
    Optional.ofNullable(manifest.evaluations())
        .ifPresent(formula -> budget.add(formula + " evaluations"));
    Optional.ofNullable(manifest.timeLimit())
        .ifPresent(seconds -> budget.add(Formats.significant(seconds) + " s"));
    return String.format(
        "%s, %s, %s of %s",
        Formats.count(table.algorithms().size(), "algorithm"),
        Formats.count(table.instances().size(), "instance"),
        Formats.count(folder.runs().size(), "run"),
        budget);
  }

  private static Map<String, Object> problemRow(ByProblem.Part part) {
    return Map.of(
        "problem", part.problem(),
        "page", ByProblem.folderOf(part.problem()) + "/report.html",
        "sentences", String.join(" ", part.answer()));
  }

  private static Map<String, Object> columnRow(ColumnVerdict column) {
    return Map.of(
        "algorithm", column.algorithm(),
        "cells", column.cells(),
        "scatter", Numbers.shortP(column.scatterP()),
        "shift", Numbers.shortP(column.shiftP()),
        "verdict", column.label(),
        "differs", column.differs(),
        "difference", ReportSentences.difference(column));
  }

  private Map<String, Object> row(int row) {
    String runs = results.runsOf(row);
    List<RowMark> marks = RowMark.of(table, row);
    return Map.of(
        "instance",
        table.instances().get(row)
            + (results.instances().get(row).reference() == null ? " \u2020" : ""),
        "runs",
        runs,
        "cells",
        columns()
            .map(column -> cell(results.cell(row, column), marks.get(column), runs.contains("-")))
            .toList());
  }

  private Map<String, Object> cell(Cell cell, RowMark mark, boolean showRuns) {
    Verdict verdict = cell.verdict().orElse(Verdict.TOO_FEW_RUNS);
    return Map.of(
        "value", number(cell.ardp()),
        "error", number(cell.standardError()),
        "count", showRuns && cell.runs() > 0 ? Formats.count(cell.runs(), "run") : "",
        "published", number(cell.published()),
        "verdict", verdict.label(),
        "style", verdict.label().replace(' ', '-') + " " + mark.name().toLowerCase(Locale.ROOT),
        "mark",
            switch (verdict) {
              case AGREES -> "\u2248";
              case BETTER -> "\u25BC";
              case WORSE -> "\u25B2";
              case TOO_FEW_RUNS -> "?";
            });
  }

  /** Thirty columns fit a screen if no number has more than four digits. */
  private String number(double value) {
    boolean isNarrow = table.algorithms().size() > MOST_LEVEL_COLUMNS;
    return Formats.fixed(value, isNarrow && Math.abs(value) >= 10 ? 2 : 3);
  }

  private List<Map<String, Object>> panels(Convergence convergence) {
    List<Integer> byRank = comparison.ranking().stream().map(table.algorithms()::indexOf).toList();
    return IntStream.range(0, table.instances().size())
        .filter(row -> results.cellsOf(row).anyMatch(cell -> cell.runs() > 0))
        .mapToObj(row -> new InstancePanel(results, row, byRank, convergence).values())
        .toList();
  }

  private List<Integer> sizes() {
    return results.instances().stream().map(InstanceEntry::n).distinct().sorted().toList();
  }

  private Map<String, Object> runtimeRow(int column) {
    Map<Integer, DoubleSummaryStatistics> seconds = new HashMap<>();
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    for (int row = 0; row < table.instances().size(); row++) {
      Cell cell = results.cell(row, column);
      if (cell.runs() > 0) {
        seconds
            .computeIfAbsent(results.instances().get(row).n(), n -> new DoubleSummaryStatistics())
            .accept(cell.mean(StoredRun::seconds));
        ratios.accept(cell.mean(StoredRun::evaluations) / cell.mean(StoredRun::chargedEvaluations));
      }
    }
    boolean selfReported = results.manifest().algorithms().get(column).selfReportedEvaluations();
    return Map.of(
        "algorithm", table.algorithms().get(column),
        "ratio",
            selfReported
                ? "self-reported"
                : Formats.fixed(ratios.getSum() / (double) ratios.getCount(), 2),
        "seconds",
            sizes().stream()
                .map(
                    n ->
                        Optional.ofNullable(seconds.get(n))
                            .map(s -> Formats.fixed(s.getAverage(), 2))
                            .orElse(""))
                .toList());
  }

  private static Map<String, Object> settingsRow(AlgorithmEntry entry) {
    ExternalProgram program = entry.external();
    String details =
        program != null
            ? program.command().stream().map(Formats::shellWord).collect(Collectors.joining(" "))
            : entry.parameters().entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(", "));
    return Map.of(
        "label",
        entry.label(),
        "use",
        entry.use(),
        "revision",
        entry.revision(),
        "details",
        details);
  }

  private static String describe(Manifest.Provenance made) {
    return String.format(
        "qaplab %s (commit %s), %s, %s; evaluators: %s",
        made.version(),
        made.commit(),
        made.jvm(),
        made.cpu(),
        String.join(", ", new TreeSet<>(made.evaluators().values())));
  }
}

package org.qaplab.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Convergence;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.ExternalProgram;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.text.ReportSentences;
import org.qaplab.report.text.WinReport;

/** Fills the template of report.html, which escapes every value it is given. */
public final class HtmlReport {
  private final ResultFolder folder;
  private final Results results;
  private final WinProbabilities wins;
  private final ScoreTable table;

  /** Columns from the best mean rank to the worst. */
  private final List<Integer> byRank;

  public HtmlReport(ResultFolder folder, Results results, WinProbabilities wins) {
    this.folder = folder;
    this.results = results;
    this.wins = wins;
    table = results.ardp();
    List<Standing> standings = Standing.of(table);
    byRank =
        columns()
            .sorted(Comparator.comparingDouble(column -> standings.get(column).meanRank()))
            .toList();
  }

  public String render() {
    Manifest manifest = results.manifest();
    Map<String, Object> page = new HashMap<>();
    page.put("name", manifest.name());
    page.put("scope", scope());
    page.put("answer", answer());
    page.put("agreement", ReportSentences.agreement(results).stream().toList());
    page.put("warnings", ReportSentences.warnings(folder, results));
    page.put("remarks", ReportSentences.remarks(results));
    page.put("algorithms", table.algorithms());
    int width = table.algorithms().size();
    page.put("layout", width > 11 ? "upright" : width > 5 ? "stacked" : "plain");
    page.put("rows", IntStream.range(0, table.instances().size()).mapToObj(this::row).toList());
    page.put(
        "means",
        Standing.of(table).stream().map(standing -> Formats.fixed(standing.mean(), 3)).toList());
    page.put("wins", winRows());
    page.put("diagnostics", WinReport.diagnostics(wins));
    page.put("panels", panels());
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
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream("report.mustache"))) {
      return Mustache.compiler()
          .emptyStringIsFalse(true)
          .compile(new InputStreamReader(in, UTF_8))
          .execute(page);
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

  private String answer() {
    if (wins.estimates().isEmpty()) {
      return "No winner can be named: that needs two algorithms with results on one instance.";
    }
    WinProbabilities.Estimate first = wins.estimates().get(0);
    WinProbabilities.Estimate second = wins.estimates().get(1);
    return String.format(
        "%s is the likeliest winner: it ranks first with probability %s (90 %% interval %s to %s). %s",
        first.algorithm(),
        Formats.fixed(first.mean(), 2),
        Formats.fixed(first.q05(), 2),
        Formats.fixed(first.q95(), 2),
        first.q05() > second.q95()
            ? "It is clearly ahead of " + second.algorithm() + "."
            : "Its interval overlaps that of "
                + second.algorithm()
                + ", so the lead is not certain.");
  }

  private Map<String, Object> row(int row) {
    String runs = results.runsOf(row);
    return Map.of(
        "instance",
        table.instances().get(row)
            + (results.instances().get(row).reference() == null ? " \u2020" : ""),
        "runs",
        runs,
        "cells",
        columns().map(column -> cell(row, column, runs.contains("-"))).toList());
  }

  private Map<String, Object> cell(int row, int column, boolean showRuns) {
    Cell cell = results.cell(row, column);
    Verdict verdict = cell.verdict().orElse(Verdict.TOO_FEW_RUNS);
    return Map.of(
        "value", Formats.fixed(cell.ardp(), 3),
        "error", Formats.fixed(cell.standardError(), 3),
        "count", showRuns && cell.runs() > 0 ? Formats.count(cell.runs(), "run") : "",
        "published", Formats.fixed(cell.published(), 3),
        "verdict", verdict.label(),
        "style", verdict.label().replace(' ', '-') + (table.isLowest(row, column) ? " best" : ""),
        "mark",
            switch (verdict) {
              case AGREES -> "\u2248";
              case BETTER -> "\u25BC";
              case WORSE -> "\u25B2";
              case TOO_FEW_RUNS -> "?";
            });
  }

  private List<Map<String, Object>> winRows() {
    List<Standing> standings = Standing.of(table);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (WinProbabilities.Estimate estimate : wins.estimates()) {
      Standing standing = standings.get(table.algorithms().indexOf(estimate.algorithm()));
      rows.add(
          Map.of(
              "algorithm", estimate.algorithm(),
              "mean", Formats.fixed(estimate.mean(), 3),
              "low", Formats.fixed(estimate.q05(), 3),
              "high", Formats.fixed(estimate.q95(), 3),
              "alone", standing.wins(),
              "shared", standing.sharedWins(),
              "rank", Formats.fixed(standing.meanRank(), 2)));
    }
    return rows;
  }

  private List<Map<String, Object>> panels() {
    Convergence convergence =
        new Convergence(
            results,
            folder.runs().values().stream().mapToLong(StoredRun::evaluations).max().orElse(1));
    folder.forEachTrace(convergence::add);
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

package org.qaplab.report.text;

import static org.qaplab.report.text.ComparisonText.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.reproduction.ColumnVerdict;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.table.Numbers;
import org.qaplab.report.table.RowMark;
import org.qaplab.report.table.ScoreStyle;
import org.qaplab.report.table.TextTable;

/** An experiment for the terminal: the evidence, the warnings, the files, and last the answer. */
public final class ReportText {
  private ReportText() {}

  public static String of(ResultFolder folder, Results results, Comparison comparison) {
    return ComparisonText.paragraphs(
        "ARDP in percent (* best of the row; ~ within the noise of it"
            + (results.manifest().published().isEmpty() ? "" : "; < better, > worse than published")
            + ")\n"
            + TextTable.of(ardp(results, comparison))
            + lines(ReportSentences.agreement(results).stream().toList()),
        columns(results),
        ComparisonText.statistics(comparison, ScoreStyle.ARDP),
        lines(ReportSentences.remarks(results))
            + lines(ReportSentences.warnings(folder, results, comparison))
            + lines(List.of("Tables, charts and report.html are in " + folder.path())),
        lines(ReportSentences.answer(results, comparison)));
  }

  private static String columns(Results results) {
    List<ColumnVerdict> columns = results.columnVerdicts();
    if (columns.stream().noneMatch(ColumnVerdict::isJudged)) {
      return "";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("algorithm", "cells", "scatter p", "shift p", "verdict", ""));
    for (ColumnVerdict column : columns) {
      rows.add(
          List.of(
              column.algorithm(),
              Integer.toString(column.cells()),
              Numbers.shortP(column.scatterP()),
              Numbers.shortP(column.shiftP()),
              column.label(),
              ReportSentences.difference(column)));
    }
    return "Whole columns against the published table\n" + TextTable.of(rows);
  }

  private static List<List<String>> ardp(Results results, Comparison comparison) {
    ScoreTable table = comparison.table();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(List.of("instance", "runs"), table.algorithms()).flatMap(List::stream).toList());
    for (int row = 0; row < table.instances().size(); row++) {
      List<String> cells =
          new ArrayList<>(List.of(table.instances().get(row), results.runsOf(row)));
      List<RowMark> marks = RowMark.of(table, row);
      for (int column = 0; column < marks.size(); column++) {
        cells.add(cell(results.cell(row, column), marks.get(column)));
      }
      rows.add(cells);
    }
    List<String> means =
        new ArrayList<>(List.of(ComparisonSentences.meanOf(comparison, "mean"), ""));
    comparison.standings().forEach(standing -> means.add(Formats.fixed(standing.mean(), 3) + " "));
    rows.add(means);
    return rows;
  }

  private static String cell(Cell cell, RowMark mark) {
    Verdict verdict = cell.verdict().orElse(Verdict.AGREES);
    return (mark == RowMark.BEST ? "*" : mark == RowMark.NEAR ? "~" : "")
        + Formats.fixed(cell.ardp(), 3)
        + (verdict == Verdict.BETTER ? "<" : verdict == Verdict.WORSE ? ">" : " ");
  }
}

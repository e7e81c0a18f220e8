package org.qaplab.problem.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.io.grid.Outline.Kind;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;
import org.qaplab.permutation.Permutations;

/** Reads a matrix, or one triangle of it, from a sheet. */
final class ChartReader {
  private static final String OR_A_LIST = "; a list of pairs has three columns: from,to,flow";

  private final Sheet sheet;
  private final Margins margins;
  private final List<Row> body;
  private final boolean hasHeader;
  private final boolean allowsInfinity;

  ChartReader(Sheet sheet, IntUnaryOperator expectedWidth, boolean allowsInfinity) {
    this.allowsInfinity = allowsInfinity;
    this.sheet = sheet;
    margins = new Margins(sheet, expectedWidth);
    body = margins.outline.body();
    hasHeader = !margins.outline.headings().isEmpty();
    if (body.size() < 2 || Math.max(body.size(), margins.end - margins.start) > Limits.SIZE) {
      throw sheet.fault("it must hold a matrix of 2 to " + Limits.SIZE + " rows");
    }
  }

  /** Whether an unlabelled chart starts with 0, 1, 2, ... both ways, as labels would. */
  boolean mayBeLabelled() {
    return !hasHeader
        && body.size() > 2
        && Cells.isCounting(body.get(0).cells())
        && Cells.isCounting(margins.outline.column(0));
  }

  /** Every cell where it stands. */
  Chart rectangle() {
    int width = margins.end - margins.start;
    if (width == 0 || (hasHeader && margins.columnLabels.size() != width)) {
      throw sheet.grid.fault(
          margins.outline.header(), "the header does not label all columns of numbers");
    }
    requireFullRows(width);
    return fill(new Chart(body.size(), width, margins.rowLabels, margins.columnLabels), 0, i -> 0);
  }

  /** A chart with a column for each row, in the rows' order. */
  Chart square() {
    int n = body.size();
    List<String> rows = margins.rowLabels;
    List<String> columns = margins.columnLabels;
    if (hasHeader && columns.size() != n) {
      throw sheet.grid.fault(
          margins.outline.header(),
          "the header labels " + columns.size() + " columns for " + n + " rows" + OR_A_LIST);
    }
    List<String> labels = rows.isEmpty() ? columns : rows;
    boolean bare = rows.isEmpty() && columns.isEmpty();
    if (hasLengths(i -> i + 1) && !endsInZeros() && (bare || isShifted(rows, columns))) {
      return withoutDiagonal(joined(columns, rows), 1, i -> 0);
    }
    if (isShifted(columns, rows) && !hasLengths(i -> n - i)) {
      return withoutDiagonal(joined(rows, columns), 0, i -> 1);
    }
    boolean startsFilled = body.stream().noneMatch(row -> row.cell(margins.start).isEmpty());
    if (hasLengths(i -> n - i)
        && startsFilled
        && !startsWithZeros()
        && (bare || isShifted(columns, rows))) {
      return withoutDiagonal(joined(rows, columns), 0, i -> i + 1);
    }
    if (hasLengths(i -> n - i) && startsFilled && startsWithZeros()) {
      return fill(Chart.square(n, labels), 0, i -> i);
    }
    if (hasLengths(i -> n - i - 1) && body.get(n - 1).written() <= margins.start) {
      return fill(Chart.square(n, labels), 0, i -> i + 1);
    }
    if (!hasHeader && sheet.grid.lostColumns() && !isNothing(body.get(0), margins.start)) {
      // The empty first column of an upper triangle is gone, and without labels its last row too.
      if (bare && isUpperTriangle(n)) {
        return withoutDiagonal(labels, 0, i -> 1);
      }
      if (isUpperTriangle(n - 1)) {
        return fill(Chart.square(n, labels), 0, i -> 1);
      }
    }
    if (!hasLengths(i -> i + 1) && !hasLengths(i -> i) && !isUpperTriangle(n)) {
      requireFullRows(n);
    }
    return fill(new Chart(n, n, labels, List.of()), 0, i -> 0)
        .select(Permutations.identity(n), columnOrder(rows, columns));
  }

  /** A triangle without its diagonal has one row less than there are items. */
  private Chart withoutDiagonal(List<String> labels, int firstRow, IntUnaryOperator indent) {
    int n = body.size() + 1;
    sheet.account.remark("read as a triangle of " + n + " items without its diagonal");
    return fill(Chart.square(n, labels), firstRow, indent);
  }

  /** Whether the labels are B, C, D against A, B, C. */
  private static boolean isShifted(List<String> later, List<String> earlier) {
    int n = later.size();
    return n > 2
        && earlier.size() == n
        && !later.equals(earlier)
        && !earlier.contains(later.get(n - 1))
        && !Sheet.isNumber(later.get(0))
        && Chart.folded(later.subList(0, n - 1)).equals(Chart.folded(earlier.subList(1, n)));
  }

  private static List<String> joined(List<String> earlier, List<String> later) {
    List<String> labels = new ArrayList<>(earlier);
    labels.addAll(later.subList(Math.max(0, later.size() - 1), later.size()));
    return labels;
  }

  private Chart fill(Chart chart, int firstRow, IntUnaryOperator indent) {
    for (int i = 0; i < body.size(); i++) {
      Row row = body.get(i);
      int first = indent.applyAsInt(i);
      if (first + length(row) > chart.width()) {
        throw wrongLength(row, chart.width(), length(row));
      }
      for (int j = 0; j < length(row); j++) {
        String cell = row.cell(margins.start + j);
        if (Sheet.kind(cell) != Kind.BLANK || (!allowsInfinity && Cells.isInfinite(cell))) {
          chart.set(firstRow + i, first + j, sheet.number(row, margins.start + j));
        } else if (Sheet.rulesOut(cell)) {
          chart.ruleOut(firstRow + i, first + j);
        }
      }
    }
    margins.checkTotals();
    return chart;
  }

  /** A short row may lack any of its entries. Without a header, so may one with blanks. */
  private void requireFullRows(int width) {
    for (Row row : body) {
      int written = row.written() - margins.start;
      if (written < width || length(row) > width) {
        throw wrongLength(row, width, Math.min(written, length(row)));
      }
      if (!hasHeader
          && sheet.grid.lostColumns()
          && IntStream.range(0, width).anyMatch(j -> row.cell(margins.start + j).isEmpty())) {
        throw sheet.grid.fault(
            row,
            "with an empty column and no header, the entries' places are unclear; add a header, or"
                + " write 0 in the empty cells");
      }
    }
  }

  private boolean isUpperTriangle(int width) {
    int n = body.size();
    return IntStream.range(0, n)
        .allMatch(
            i ->
                (length(body.get(i)) == width || (i == n - 1 && length(body.get(i)) == 0))
                    && IntStream.range(0, i)
                        .allMatch(j -> body.get(i).cell(margins.start + j).isEmpty()));
  }

  private boolean hasLengths(IntUnaryOperator expected) {
    return body.size() > 2
        && IntStream.range(0, body.size())
            .allMatch(i -> length(body.get(i)) == expected.applyAsInt(i));
  }

  private boolean startsWithZeros() {
    return body.stream().allMatch(row -> isNothing(row, margins.start));
  }

  private boolean endsInZeros() {
    return body.stream().allMatch(row -> isNothing(row, margins.start + length(row) - 1));
  }

  private boolean isNothing(Row row, int column) {
    return Sheet.kind(row.cell(column)) == Kind.BLANK || sheet.number(row, column).signum() == 0;
  }

  /** The number of cells up to the last one that is not empty. */
  private int length(Row row) {
    int end = Math.min(row.size(), margins.end);
    while (end > margins.start && row.cell(end - 1).isEmpty()) {
      end--;
    }
    return end - margins.start;
  }

  private BadInputException wrongLength(Row row, int width, int found) {
    return sheet.grid.fault(
        row,
        "a matrix of "
            + body.size()
            + " rows needs "
            + width
            + " entries, not "
            + found
            + (found < 3 ? OR_A_LIST : ""));
  }

  /** Columns are matched to rows by label, in case one of the two was sorted. */
  private int[] columnOrder(List<String> rowLabels, List<String> columnLabels) {
    List<String> rows = Chart.folded(rowLabels);
    List<String> columns = Chart.folded(columnLabels);
    if (columns.equals(rows) || Collections.disjoint(columns, rows)) {
      return Permutations.identity(body.size());
    }
    return Chart.places(
        rowLabels,
        columnLabels,
        i ->
            sheet.grid.fault(
                body.get(i), "the row label '" + rowLabels.get(i) + "' has no column of its own"));
  }
}

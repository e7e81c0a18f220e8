package org.qaplab.problem.format;

import static org.qaplab.problem.format.Sheet.isNumber;
import static org.qaplab.problem.format.Sheet.isWord;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;

/** Tells a chart's numbers from what stands around them: titles, labels, totals and remarks. */
final class Margins {
  private static final Predicate<String> IS_TOTAL =
      Pattern.compile(
              "(?iu)(grand |row |column |col )?(totals?|sums?|summe|gesamt|\u03A3|\u2211)([ _(].*)?|all")
          .asMatchPredicate();
  private static final Predicate<String> IS_REMARK =
      Pattern.compile("(?i)remarks?|comments?|notes?").asMatchPredicate();
  private static final int LONGEST_PREAMBLE = 20;

  private final Sheet sheet;
  private final List<Row> body;
  private final List<String> headings = new ArrayList<>();
  private final List<Row> totalRows = new ArrayList<>();
  private final List<Integer> totalColumns = new ArrayList<>();
  private final Row top;
  private final int start;
  private int end;
  private List<String> labelsOnTheRight = List.of();

  /** The operator gives the number of columns that belong to a number of rows, or -1. */
  Margins(Sheet sheet, IntUnaryOperator expectedWidth) {
    this.sheet = sheet;
    body = new ArrayList<>(withoutSideTitle(withoutTitles(sheet.grid().rows())));
    if (body.size() < 2) {
      throw sheet.fault("it must hold a matrix of 2 to " + Limits.SIZE + " rows");
    }
    top = body.get(0);
    if (isHeader(expectedWidth)) {
      headings.addAll(body.remove(0).cells());
    }
    dropRowsAtTheEnd();
    List<String> firstColumn = column(0);
    boolean wordsFirst =
        firstColumn.stream().noneMatch(Sheet::isNumber)
            && firstColumn.stream().anyMatch(Sheet::isWord);
    int width = expectedWidth.applyAsInt(body.size());
    end = body.stream().mapToInt(Row::size).max().orElse(0);
    if (lacksCorner(firstColumn, width)) {
      headings.add(0, "");
    }
    end = Math.max(end, headings.size());
    dropColumnsAtTheEnd(width);
    boolean mayBeLabels =
        hasHeader()
            || Cells.isCounting(firstColumn)
            || firstColumn.stream().anyMatch(Sheet::isWord);
    start = wordsFirst || (end == width + 1 && mayBeLabels) ? 1 : 0;
  }

  List<Row> body() {
    return body;
  }

  Row top() {
    return top;
  }

  boolean hasHeader() {
    return !headings.isEmpty();
  }

  /** The first column of numbers. */
  int start() {
    return start;
  }

  /** The column after the last one of numbers. */
  int end() {
    return end;
  }

  List<String> rowLabels() {
    return start == 0 ? labelsOnTheRight : column(0);
  }

  List<String> columnLabels() {
    return hasHeader() ? headings.subList(start, Math.min(end, headings.size())) : List.of();
  }

  /** Whether an unlabelled chart starts with 0, 1, 2, ... both ways, as labels would. */
  boolean mayBeLabelled() {
    return !hasHeader()
        && body.size() > 2
        && Cells.isCounting(top.cells())
        && Cells.isCounting(column(0));
  }

  /** A total that is not the sum points to a mistyped entry, or to a total of something else. */
  void checkTotals() {
    List<Integer> columns = IntStream.range(start, end).boxed().toList();
    for (Row row : body) {
      totalColumns.forEach(column -> checkTotal(row, column, sum(List.of(row), columns)));
    }
    for (Row row : totalRows) {
      columns.forEach(column -> checkTotal(row, column, sum(body, List.of(column))));
    }
  }

  private void checkTotal(Row row, int column, BigDecimal sum) {
    if (!isNumber(row.cell(column))) {
      return;
    }
    BigDecimal difference = sheet.number(row, column).subtract(sum);
    if (difference.abs().movePointRight(3).compareTo(sum.abs()) > 0) {
      if (row.cell(0).isEmpty() || (column >= end && heading(column).isEmpty())) {
        throw sheet.fault(row, "column " + (column + 1) + ": it has no label and is no total");
      }
      sheet.account().remark("some totals are not the sums of their entries");
    }
  }

  private BigDecimal sum(List<Row> rows, List<Integer> columns) {
    return rows.stream()
        .flatMap(
            row ->
                columns.stream().filter(j -> isNumber(row.cell(j))).map(j -> sheet.number(row, j)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Drops lines of one cell, unless a triangle starts so, and narrow lines above a header. */
  private List<Row> withoutTitles(List<Row> rows) {
    int first = 0;
    while (first < rows.size() && isTitle(rows.subList(first, rows.size()))) {
      first++;
    }
    for (int at = first + 1; at < Math.min(rows.size(), first + LONGEST_PREAMBLE); at++) {
      Row above = rows.get(at - 1);
      if (above.size() > 2 && above.rest().stream().anyMatch(Sheet::isNumber)) {
        break;
      }
      if (rows.get(at).size() > above.size() && rows.get(at).size() > 2 && isWords(rows.get(at))) {
        rows.subList(first, at)
            .forEach(row -> sheet.account().leaveOut("line " + row.line(), "above the header"));
        first = at;
      }
    }
    return rows.subList(first, rows.size());
  }

  private static boolean isTitle(List<Row> rows) {
    Row row = rows.get(0);
    if (row.filled() > 1 || (row.size() > 1 && isNumber(row.cell(row.size() - 1)))) {
      return false;
    }
    boolean isTriangle =
        rows.size() > 2
            && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).size() == i + 1);
    boolean restHasDiagonal =
        rows.stream().skip(1).allMatch(r -> r.cell(r.size() - 1).matches("[-0.,xX]*"));
    return !isTriangle || (isWord(row.cell(0)) && restHasDiagonal);
  }

  /** Drops a first column that holds just the word "From". */
  private static List<Row> withoutSideTitle(List<Row> rows) {
    if (rows.stream().noneMatch(row -> row.cell(0).equalsIgnoreCase("from"))
        || !rows.stream().allMatch(row -> row.size() > 1 && row.cell(0).matches("(?i)(from)?"))) {
      return rows;
    }
    return rows.stream().map(row -> new Row(row.line(), row.rest(), row.written() - 1)).toList();
  }

  private static boolean isWords(Row row) {
    return row.rest().stream().noneMatch(Sheet::isNumber)
        && row.rest().stream().anyMatch(Sheet::isWord);
  }

  private boolean isHeader(IntUnaryOperator expectedWidth) {
    String corner = top.cell(0);
    int width = expectedWidth.applyAsInt(body.size() - 1);
    if (isWords(top) || (isWord(corner) && isNumber(body.get(1).cell(0)))) {
      return true;
    }
    if (corner.isEmpty()) {
      return !startsWithBlankDiagonal();
    }
    return (top.size() == width && Cells.isCounting(top.cells()))
        || (top.size() == width + 1 && isWord(corner) && Cells.isCounting(top.rest()));
  }

  /** An empty corner is either that of the labels or the first cell of an empty diagonal. */
  private boolean startsWithBlankDiagonal() {
    List<String> side = column(0).subList(1, body.size());
    if (side.stream().anyMatch(Sheet::isWord)
        || Cells.isCounting(top.rest())
        || IntStream.range(0, body.size()).anyMatch(i -> !body.get(i).cell(i).isEmpty())) {
      return false;
    }
    if (side.equals(top.rest()) && side.stream().distinct().count() == side.size()) {
      throw sheet.fault(
          top,
          "this row may hold labels or entries; name the corner cell if they are labels, and write"
              + " 0 there if not");
    }
    return true;
  }

  private void dropRowsAtTheEnd() {
    while (body.size() > 2) {
      Row last = body.get(body.size() - 1);
      String label = last.cell(0);
      if (IS_TOTAL.test(label) || (label.isEmpty() && isWord(body.get(0).cell(0)))) {
        totalRows.add(last);
        sheet.account().leaveOut("line " + last.line(), "totals");
      } else if (isFootnote(last)) {
        sheet.account().leaveOut("line " + last.line(), "text");
      } else {
        return;
      }
      body.remove(body.size() - 1);
    }
  }

  /** A label alone is a row of blanks if it has a column. */
  private boolean isFootnote(Row row) {
    boolean hasColumn =
        hasHeader()
            ? Chart.folded(headings).contains(Spelling.key(row.cell(0)))
            : isWord(top.cell(0)) && body.size() <= top.size();
    return !hasColumn && isWord(row.cell(0)) && (row.size() == 1 || isWords(row));
  }

  /** R gives the row labels no heading. */
  private boolean lacksCorner(List<String> firstColumn, int width) {
    if (!hasHeader() || headings.get(0).isEmpty() || headings.size() < end - 1) {
      return false;
    }
    boolean startsWithLabel =
        isWord(firstColumn.get(0))
            && Chart.folded(firstColumn).contains(Spelling.key(headings.get(0)));
    boolean lastIsNumbers = column(end - 1).stream().anyMatch(Sheet::isNumber);
    return headings.size() == width
        ? startsWithLabel || (end == width + 1 && lastIsNumbers)
        : startsWithLabel && headings.size() == end - 1;
  }

  private void dropColumnsAtTheEnd(int width) {
    List<String> labels = Chart.folded(column(0));
    for (; end > 2; end--) {
      List<String> cells = column(end - 1);
      String heading = heading(end - 1);
      String title = heading.isEmpty() ? "column " + end : heading;
      boolean isText =
          cells.stream().noneMatch(Sheet::isNumber) && cells.stream().anyMatch(Sheet::isWord);
      if (!heading.isEmpty() && labels.contains(Spelling.key(heading))) {
        return;
      } else if (isText && Chart.folded(headings).containsAll(Chart.folded(cells))) {
        labelsOnTheRight = cells;
      } else if (isText || IS_REMARK.test(heading)) {
        sheet.account().leaveOut(title, "text");
      } else if (IS_TOTAL.test(heading)
          || (hasHeader() && heading.isEmpty() && end > width + 1 && width > 0)) {
        totalColumns.add(end - 1);
        sheet.account().leaveOut(title, "totals");
      } else {
        return;
      }
    }
  }

  private String heading(int column) {
    return column < headings.size() ? headings.get(column) : "";
  }

  private List<String> column(int column) {
    return body.stream().map(row -> row.cell(column)).toList();
  }
}

package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Outline.Shape;
import org.qaplab.io.grid.Role;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;

/** The columns around a chart's numbers: labels on either side, totals and remarks. */
final class Margins {
  final Outline outline;
  final List<String> rowLabels;
  final List<String> columnLabels;

  /** The first column of numbers. */
  final int start;

  /** The column after the last one of numbers. */
  final int end;

  private final Sheet sheet;
  private final List<Integer> totals = new ArrayList<>();

  /** The operator gives the number of columns that belong to a number of rows, or -1. */
  Margins(Sheet sheet, IntUnaryOperator expectedWidth) {
    this.sheet = sheet;
    outline =
        new Outline(
            sheet.grid,
            Shape.CHART,
            Sheet::kind,
            null,
            rows -> areNumberedLabels(rows, expectedWidth));
    outline.accept(sheet.account);
    List<String> headings = outline.headings().stream().map(Outline.Heading::name).toList();
    boolean hasSideTitle = outline.column(0).stream().allMatch(cell -> cell.matches("(?i)(from)?"));
    int side = hasSideTitle && outline.column(0).stream().anyMatch(Sheet::isWord) ? 1 : 0;
    List<String> first = List.copyOf(outline.column(side));
    int width = expectedWidth.applyAsInt(first.size());
    int last = outline.body().stream().mapToInt(Row::size).reduce(headings.size(), Math::max) - 1;
    List<String> onTheRight = List.of();
    for (; last > side + 1; last--) {
      List<String> cells = outline.column(last);
      String heading = outline.heading(last);
      boolean isSpare = width > 0 && last > side + width;
      if (!heading.isEmpty() && Chart.folded(first).contains(Spelling.key(heading))) {
        break;
      } else if (isText(cells) && Chart.folded(headings).containsAll(Chart.folded(cells))) {
        onTheRight = cells;
      } else if (isText(cells) || heading.matches("(?i)remarks?|comments?|notes?")) {
        sheet.account.leaveOut(outline.title(last), "text");
      } else if (Role.isTotal(heading) || (!headings.isEmpty() && heading.isEmpty() && isSpare)) {
        totals.add(last);
        sheet.account.leaveOut(outline.title(last), "totals");
      } else {
        break;
      }
    }
    end = last + 1;
    boolean mayBeLabels =
        !headings.isEmpty() || Cells.isCounting(first) || first.stream().anyMatch(Sheet::isWord);
    start = isText(first) || (last == side + width && mayBeLabels) ? side + 1 : side;
    rowLabels = start == side ? onTheRight : first;
    columnLabels = headings.stream().limit(end).skip(start).toList();
  }

  private static boolean isText(List<String> cells) {
    return cells.stream().noneMatch(Sheet::isNumber) && cells.stream().anyMatch(Sheet::isWord);
  }

  /** Whether the numbers in the first of these rows label the columns. */
  private boolean areNumberedLabels(List<Row> rows, IntUnaryOperator expectedWidth) {
    Row top = rows.get(0);
    List<String> side = rows.stream().skip(1).map(row -> row.cell(0)).toList();
    int width = expectedWidth.applyAsInt(side.size());
    if (!top.cell(0).isEmpty()) {
      boolean counts = top.size() == width + 1 && Cells.isCounting(top.rest());
      return Sheet.isWord(top.cell(0))
          ? counts
              || (top.size() > Math.min(2, width)
                  && side.stream().dropWhile(String::isEmpty).limit(1).anyMatch(Sheet::isNumber))
          : top.size() == width && Cells.isCounting(top.cells());
    }
    // An empty corner is either that of the labels or the first cell of an empty diagonal.
    boolean isHeader =
        side.stream().anyMatch(Sheet::isWord)
            || Cells.isCounting(top.rest())
            || IntStream.range(0, rows.size()).anyMatch(i -> !rows.get(i).cell(i).isEmpty());
    if (!isHeader && side.equals(top.rest()) && side.stream().distinct().count() == side.size()) {
      throw sheet.grid.fault(
          top,
          "this row may hold labels or entries; name the corner cell if they are labels, and write 0 there if not");
    }
    return isHeader;
  }

  /** A total that is not the sum points to a mistyped entry, or to a total of something else. */
  void checkTotals() {
    List<Integer> columns = IntStream.range(start, end).boxed().toList();
    outline.body().forEach(row -> totals.forEach(j -> checkTotal(row, j, List.of(row), columns)));
    outline
        .totals()
        .forEach(row -> columns.forEach(j -> checkTotal(row, j, outline.body(), List.of(j))));
  }

  private void checkTotal(Row total, int column, List<Row> rows, List<Integer> columns) {
    BigDecimal sum =
        rows.stream()
            .flatMap(
                row ->
                    columns.stream()
                        .filter(j -> Sheet.isNumber(row.cell(j)))
                        .map(j -> sheet.number(row, j)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal stated = Sheet.isNumber(total.cell(column)) ? sheet.number(total, column) : sum;
    if (stated.subtract(sum).abs().movePointRight(3).compareTo(sum.abs()) > 0) {
      if ((column < end ? total.cell(0) : outline.heading(column)).isEmpty()) {
        throw sheet.grid.fault(total, column, "it has no label and is no total");
      }
      sheet.account.remark("some totals are not the sums of their entries");
    }
  }
}

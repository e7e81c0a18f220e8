package org.qaplab.problem.format;

import java.util.ArrayList;
import java.util.List;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;

/**
 * A sheet seen as a list, with a row for each pair or point.
 *
 * @param headings empty if there is no header
 * @param others titles, units, footnotes and totals
 */
record Records(List<String> headings, List<Row> rows, List<Row> others) {
  /** Of the rows above the first number, the fullest is the header. */
  static Records of(Sheet sheet) {
    List<String> headings = List.of();
    List<Row> rows = new ArrayList<>();
    List<Row> others = new ArrayList<>();
    for (Row row : sheet.grid().rows()) {
      boolean isAbove = rows.isEmpty() && row.cells().stream().noneMatch(Sheet::isNumber);
      if (isAbove && row.filled() > 1 && named(row.cells()) > named(headings)) {
        headings = row.cells();
      } else if ((isAbove && Cells.isMissing(row.cell(0))) || isNoRecord(row, rows.isEmpty())) {
        others.add(row);
      } else {
        rows.add(row);
      }
    }
    int width = headings.size();
    // R gives the row names no heading.
    if (width > 0
        && !headings.get(0).matches("(?i)from|source")
        && rows.stream().allMatch(r -> r.size() == width + 1 && Sheet.isNumber(r.cell(width)))) {
      headings = new ArrayList<>(headings);
      headings.add(0, "");
    }
    return new Records(headings, rows, others);
  }

  private static boolean isNoRecord(Row row, boolean isFirst) {
    return (row.filled() == 1 && (isFirst || Sheet.isWord(row.cell(row.size() - 1))))
        || row.cell(0).matches("(?i)totals?|sum");
  }

  private static long named(List<String> cells) {
    return cells.stream().filter(cell -> !Cells.isMissing(cell)).count();
  }

  /** The number of columns, by the header or else by the first row. */
  int width() {
    return headings.isEmpty() && !rows.isEmpty() ? rows.get(0).size() : headings.size();
  }

  String heading(int column) {
    return column < headings.size() ? headings.get(column) : "";
  }

  /** Refuses rows that are too long, and tells what is left out beside the used columns. */
  void accept(Sheet sheet, List<Integer> usedColumns) {
    for (Row row : rows) {
      if (row.cells().stream().skip(width()).anyMatch(Sheet::isNumber)) {
        throw sheet.fault(row, "more cells than the first row has; is a comma the decimal mark?");
      }
    }
    others.forEach(row -> sheet.account().leaveOut("line " + row.line(), "no entry"));
    for (int column = 0; column < width(); column++) {
      if (!usedColumns.contains(column) && !heading(column).isEmpty()) {
        sheet.account().leaveOut(heading(column), "other columns");
      }
    }
  }
}

package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.table.Sheet;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/** Reads an instance from two CSV files, with or without row and column labels. */
public final class MatrixSheets {
  private final Sheet sheet;
  private final List<Sheet.Row> body;
  private final List<String> columnLabels;
  private final int labelColumns;

  private MatrixSheets(Path file) {
    sheet = Sheet.read(file);
    List<Sheet.Row> rows = sheet.rows();
    if (rows.size() < 2 || rows.size() > Limits.SIZE + 1) {
      throw new BadInputException(file + " must hold a matrix of 2 to " + Limits.SIZE + " rows");
    }
    Sheet.Row top = rows.get(0);
    int width = rows.get(1).cells().size();
    boolean hasHeader =
        top.cells().stream().skip(1).noneMatch(sheet::isNumber)
            || (!sheet.isNumber(top.cell(0)) && sheet.isNumber(rows.get(1).cell(0)))
            || top.cell(0).isEmpty()
            || (isCounting(top.cells()) && top.cells().size() == rows.size() - 1);
    body = hasHeader ? rows.subList(1, rows.size()) : rows;
    List<String> firstColumn = body.stream().map(row -> row.cell(0)).toList();
    boolean labelled =
        firstColumn.stream().noneMatch(sheet::isNumber)
            || (width == body.size() + 1 && (hasHeader || isCounting(firstColumn)));
    labelColumns = labelled ? 1 : 0;
    int labels = top.cells().size();
    if (hasHeader && labels != body.size() && labels != body.size() + labelColumns) {
      throw sheet.fault(top, "the header does not label " + body.size() + " columns, one per row");
    }
    columnLabels = hasHeader ? top.cells().subList(labels - body.size(), labels) : List.of();
  }

  /** A is the flow between facilities, B the distance between locations. */
  public static Instance read(Path flow, Path distance) {
    MatrixSheets first = new MatrixSheets(flow);
    MatrixSheets second = new MatrixSheets(distance);
    String both = flow + " and " + distance;
    if (first.edgesMayBeLabels() && second.edgesMayBeLabels()) {
      throw new BadInputException(
          both
              + ": the first row and column count 0, 1, 2, ...; if they are labels, empty the"
              + " corner cell, and if not, add labels");
    }
    Matrix a = first.matrix();
    Matrix b = second.matrix();
    try {
      return new Matrices(a, b).named(InstanceReader.nameOf(flow));
    } catch (BadInputException e) {
      throw e.in(both);
    }
  }

  private boolean edgesMayBeLabels() {
    return columnLabels.isEmpty()
        && body.size() > 2
        && isCounting(body.get(0).cells())
        && isCounting(body.stream().map(row -> row.cell(0)).toList());
  }

  private Matrix matrix() {
    int n = body.size();
    int[] columnOf = columnOrder();
    Entries entries = new Entries();
    for (Sheet.Row row : body) {
      int found = row.cells().size() - labelColumns;
      if (found != n) {
        throw sheet.fault(row, "a matrix of " + n + " rows needs " + n + " entries, not " + found);
      }
      for (int column : columnOf) {
        BigDecimal value = sheet.number(row, labelColumns + column);
        try {
          entries.add(value);
        } catch (BadInputException e) {
          throw sheet.fault(row, Objects.toString(e.getMessage()));
        }
      }
    }
    return entries.matrix(0, n);
  }

  /** Columns are matched to rows by label, in case one of the two was sorted. */
  private int[] columnOrder() {
    List<String> columns = columnLabels.stream().map(Spelling::fold).toList();
    List<String> rows = body.stream().map(row -> Spelling.fold(row.cell(0))).toList();
    if (labelColumns == 0 || columns.equals(rows) || Collections.disjoint(columns, rows)) {
      return Permutations.identity(body.size());
    }
    int[] order = rows.stream().mapToInt(columns::indexOf).toArray();
    for (int i = 0; i < order.length; i++) {
      if (order[i] < 0 || rows.indexOf(rows.get(i)) < i) {
        throw sheet.fault(
            body.get(i), "the row label '" + body.get(i).cell(0) + "' has no column of its own");
      }
    }
    return order;
  }

  private static boolean isCounting(List<String> cells) {
    int first = cells.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(String.valueOf(first + i)));
  }
}

package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;
import org.qaplab.io.table.NumberStyle;

/** One file of a layout: its cells, the style of its numbers, and what there is to say about it. */
final class Sheet {
  private final Account account;
  private final Grid grid;
  private final NumberStyle style;

  Sheet(Path file) {
    account = new Account(file);
    grid = Grid.read(file, null, account::remark);
    List<String> cells = grid.rows().stream().flatMap(row -> row.cells().stream()).toList();
    Optional<String> doubtful =
        grid.separator() == Grid.STORED ? Optional.empty() : NumberStyle.pointThatMayGroup(cells);
    // Commas separate cells only where the point is the decimal mark.
    boolean isSettled = doubtful.isEmpty() || grid.separator() == ',';
    style =
        isSettled ? NumberStyle.of(cells.stream(), grid.separator()) : NumberStyle.UNCLEAR_POINT;
    doubtful.ifPresent(cell -> account.remark("the point in " + cell + " counts as decimal"));
  }

  Grid grid() {
    return grid;
  }

  Account account() {
    return account;
  }

  /** Planners cross out the diagonal. */
  static boolean isBlank(String cell) {
    return Cells.isMissing(cell) || cell.equalsIgnoreCase("x") || cell.equals("\u00D7");
  }

  static boolean isNumber(String cell) {
    return NumberStyle.looksNumeric(cell);
  }

  static boolean isWord(String cell) {
    return !isNumber(cell) && !isBlank(cell);
  }

  BigDecimal number(Row row, int column) {
    try {
      return style.parse(row.cell(column));
    } catch (BadInputException e) {
      throw fault(row, "column " + (column + 1) + ": " + e.getMessage());
    }
  }

  BadInputException fault(Row row, String cause) {
    return grid.fault(row, cause);
  }

  BadInputException fault(String cause) {
    return new BadInputException(grid.source() + ": " + cause);
  }
}

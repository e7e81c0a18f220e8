package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Outline.Kind;
import org.qaplab.io.grid.Outline.Shape;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;
import org.qaplab.io.table.NumberStyle;

/** One file of a layout: its cells, the style of its numbers, and what there is to say about it. */
final class Sheet {
  private static final Pattern RULES_OUT =
      Pattern.compile("(?i)[x\u00D7]|#?n/?a|n\\.a\\.|<na>|nan|\\+?(inf|infinity|\u221E)");

  final Account account;
  final Grid grid;
  private final NumberStyle style;

  Sheet(Path file) {
    account = new Account(file);
    grid = Grid.read(file, null, account::remark);
    List<String> cells =
        Cells.extremes(grid.rows().stream().flatMap(row -> row.cells().stream()).iterator());
    Optional<String> doubtful =
        grid.separator() == Grid.STORED ? Optional.empty() : NumberStyle.pointThatMayGroup(cells);
    // Commas separate cells only where the point is the decimal mark.
    boolean isSettled = doubtful.isEmpty() || grid.separator() == ',';
    style =
        isSettled ? NumberStyle.of(cells.stream(), grid.separator()) : NumberStyle.UNCLEAR_POINT;
    doubtful.ifPresent(cell -> account.remark("the point in " + cell + " counts as decimal"));
  }

  /** The file seen as a row for each pair or point, where x is a name like any other. */
  Outline asList() {
    return new Outline(
        grid,
        Shape.LIST,
        cell -> isNumber(cell) ? Kind.NUMBER : Cells.isMissing(cell) ? Kind.BLANK : Kind.WORD,
        null,
        rows -> false);
  }

  /** Planners cross out the diagonal. */
  static Kind kind(String cell) {
    return isNumber(cell)
        ? Kind.NUMBER
        : Cells.isMissing(cell) || rulesOut(cell) ? Kind.BLANK : Kind.WORD;
  }

  static boolean rulesOut(String cell) {
    return RULES_OUT.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return NumberStyle.looksNumeric(cell);
  }

  static boolean isWord(String cell) {
    return kind(cell) == Kind.WORD;
  }

  BigDecimal number(Row row, int column) {
    String cell = row.cell(column);
    try {
      if (!isNumber(cell) && !cell.matches("[-0-9.,'\\h]*(?<!-[0-9]{2})")) {
        boolean isRating = cell.matches("[AEIOU]");
        throw Cells.noNumber(
            cell,
            isRating
                ? "; write a weight in place of each letter of a closeness chart, X included"
                : "");
      }
      return style.parse(cell);
    } catch (BadInputException e) {
      throw grid.fault(row, column, String.valueOf(e.getMessage()));
    }
  }

  /** Tells what a list has beside the columns that are used. */
  void accept(Outline list, List<Integer> used) {
    list.accept(account);
    IntStream.range(0, list.width())
        .filter(i -> !used.contains(i) && !list.heading(i).isEmpty())
        .forEach(i -> account.leaveOut(list.heading(i), "other columns"));
  }

  BadInputException fault(String cause) {
    return new BadInputException(grid.source() + ": " + cause);
  }
}

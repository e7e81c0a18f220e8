package org.qaplab.io.grid;

import java.util.List;
import java.util.function.Function;
import org.qaplab.io.grid.Outline.Kind;

/** What cells and rows hold, by one reader's idea of a number. A row's label does not count. */
record Kinds(Function<String, Kind> ofCell) {
  boolean is(Kind kind, String cell) {
    return ofCell.apply(cell) == kind;
  }

  boolean has(Kind kind, List<String> cells) {
    return cells.stream().anyMatch(cell -> is(kind, cell));
  }

  boolean hasNumbers(Row row) {
    return has(Kind.NUMBER, row.rest());
  }

  boolean isWords(Row row) {
    return !hasNumbers(row) && has(Kind.WORD, row.rest());
  }
}

package org.qaplab.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;

/** Rows of text, packed: a cell costs its characters and four bytes. */
final class CellStore {
  private static final int PAGE_ROWS = 256;

  private static final class Ints {
    int[] values = new int[256];
    int size;

    void add(int value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = value;
    }
  }

  private final Object source;
  private final List<String> pages = new ArrayList<>();
  private final StringBuilder page = new StringBuilder();
  private final Ints cellEnds = new Ints();
  private final Ints rowEnds = new Ints();
  private final Ints lines = new Ints();
  private final Ints written = new Ints();
  private long characters;

  CellStore(Object source) {
    this.source = source;
  }

  void add(Row row) {
    if (cellEnds.size + row.size() > Limits.TABLE_CELLS || characters > Limits.TABLE_CHARACTERS) {
      throw BadInputException.at(
          source,
          row.line(),
          "a table may have %s million cells and %s million characters"
              .formatted(Limits.TABLE_CELLS / 1_000_000, Limits.TABLE_CHARACTERS / 1_000_000));
    }
    for (String cell : row.cells()) {
      characters += cell.length();
      cellEnds.add(page.append(cell).length());
    }
    rowEnds.add(cellEnds.size);
    lines.add((int) row.line());
    written.add(row.written());
    if (size() % PAGE_ROWS == 0) {
      pages.add(page.toString());
      page.setLength(0);
    }
  }

  int size() {
    return lines.size;
  }

  int line(int row) {
    return lines.values[row];
  }

  int written(int row) {
    return written.values[row];
  }

  int width(int row) {
    return rowEnds.values[row] - firstCell(row);
  }

  String cell(int row, int column) {
    int at = firstCell(row) + column;
    int start = column == 0 && row % PAGE_ROWS == 0 ? 0 : cellEnds.values[at - 1];
    return row / PAGE_ROWS < pages.size()
        ? pages.get(row / PAGE_ROWS).substring(start, cellEnds.values[at])
        : page.substring(start, cellEnds.values[at]);
  }

  private int firstCell(int row) {
    return row == 0 ? 0 : rowEnds.values[row - 1];
  }
}

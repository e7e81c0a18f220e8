package org.qaplab.io.grid;

import java.util.List;

/**
 * A row of a table and the line it ends on.
 *
 * @param written how many cells the file spells out, counting empty ones at the end; this tells a
 *     row that is short from one that ends in blanks
 */
public record Row(long line, List<String> cells, int written) {
  /** For formats in which a cell's place does not depend on the cells before it. */
  static final int NEVER_SHORT = Integer.MAX_VALUE;

  Row(long line, List<String> cells) {
    this(line, cells, cells.size());
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public int size() {
    return cells.size();
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Whether only one cell is filled, in a row of a grid: its last cell always is. */
  boolean isLone() {
    for (int column = 0; column < size() - 1; column++) {
      if (!cells.get(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  public String last() {
    return cell(size() - 1);
  }

  /** The cells after the first. */
  public List<String> rest() {
    return cells.subList(1, cells.size());
  }
}

package org.qaplab.report.table;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Aligned columns for a terminal. A wide table continues below, with its first column repeated. */
public final class TextTable {
  private static final int MAX_WIDTH = 124;
  private static final int GAP = 2;

  private TextTable() {}

  /** The first column is set left, the others right. */
  public static String of(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow());
    StringJoiner blocks = new StringJoiner("\n");
    for (int from = 1, to; from < widths.length; from = to) {
      int width = widths[0] + GAP + widths[from];
      for (to = from + 1; to < widths.length && width + GAP + widths[to] <= MAX_WIDTH; to++) {
        width += GAP + widths[to];
      }
      blocks.add(block(rows, widths, from, to));
    }
    return blocks.toString();
  }

  private static String block(List<List<String>> rows, int[] widths, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line =
          new StringBuilder(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
      for (int column = from; column < to; column++) {
        line.append(" ".repeat(GAP + widths[column] - row.get(column).length()))
            .append(row.get(column));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}

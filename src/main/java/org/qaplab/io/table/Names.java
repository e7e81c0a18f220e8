package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Role;

/** What some columns together call each row. Names that differ only in case are one name. */
final class Names {
  final List<Column> columns;

  /** In the order of their first mention. */
  final List<String> distinct = new ArrayList<>();

  /** For each row, the index of its name. */
  final int[] codes;

  /** A name that spans rows is written in the first only, and "Average" in the leftmost column. */
  Names(List<Column> columns, Column leftmost) {
    this.columns = columns;
    codes = new int[leftmost.cells.size()];
    Map<String, Integer> known = new HashMap<>();
    String[] parts = new String[columns.size()];
    Arrays.fill(parts, "");
    for (int row = 0; row < codes.length; row++) {
      for (int i = 0; i < parts.length; i++) {
        String cell = columns.get(i).cells.get(row);
        String corner = cell.isEmpty() ? leftmost.cells.get(row) : "";
        parts[i] =
            !corner.isEmpty() && Role.isSummary(corner) ? corner : cell.isEmpty() ? parts[i] : cell;
      }
      String name =
          parts.length == 0
              ? "row " + (row + 1)
              : parts.length == 1 ? parts[0] : String.join(" ", parts);
      Integer code = known.get(name);
      if (code == null) {
        code = known.computeIfAbsent(Spelling.key(name), key -> distinct.size());
        known.put(name, code);
        if (code == distinct.size()) {
          distinct.add(name);
        }
      }
      codes[row] = code;
    }
  }

  String of(int row) {
    return distinct.get(codes[row]);
  }

  Role role() {
    return columns.isEmpty() ? Role.NAME : columns.get(0).role;
  }

  /** The rows whose name passes a test. */
  int[] filter(int[] rows, Predicate<String> test) {
    BitSet passes = new BitSet();
    IntStream.range(0, distinct.size())
        .filter(i -> test.test(distinct.get(i)))
        .forEach(passes::set);
    return passes.cardinality() == distinct.size()
        ? rows
        : Arrays.stream(rows).filter(row -> passes.get(codes[row])).toArray();
  }

  /** Of these rows, the first with each name. */
  List<Integer> firstRows(int[] rows) {
    boolean[] isSeen = new boolean[distinct.size()];
    List<Integer> firsts = new ArrayList<>();
    for (int row : rows) {
      if (!isSeen[codes[row]]) {
        isSeen[codes[row]] = true;
        firsts.add(row);
      }
    }
    return firsts;
  }

  /** A stable counting sort of rows by their names. */
  int[] sorted(int[] rows) {
    int[] starts = new int[distinct.size() + 1];
    for (int row : rows) {
      starts[codes[row] + 1]++;
    }
    for (int code = 1; code < starts.length; code++) {
      starts[code] += starts[code - 1];
    }
    int[] sorted = new int[rows.length];
    for (int row : rows) {
      sorted[starts[codes[row]]++] = row;
    }
    return sorted;
  }

  /** Whether rows of the same name always agree in a column, and there are such rows. */
  boolean determine(Column column, int[] rows) {
    Map<Integer, String> seen = new HashMap<>();
    return Arrays.stream(rows)
            .filter(row -> !column.cells.get(row).isEmpty())
            .allMatch(
                row ->
                    seen.computeIfAbsent(codes[row], code -> column.cells.get(row))
                        .equals(column.cells.get(row)))
        && seen.size() < rows.length;
  }
}

package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.grid.Role;
import org.qaplab.io.grid.Views;

/** The rows that share their names, and what tells whether they are runs or unlike things. */
final class Repeats {
  private static final int SAMPLED_ROWS = 20_000;

  /** Each group's rows, in the order of the names. */
  final List<int[]> groups = new ArrayList<>();

  /** Some of the groups of more than one row. */
  private final List<int[]> sample;

  Repeats(int[] rows, Names first, @Nullable Names second) {
    Names inner = second == null ? first : second;
    int[] sorted = first.sorted(inner.sorted(rows));
    for (int from = 0, to = 1; to <= sorted.length; to++) {
      if (to == sorted.length
          || first.codes[sorted[to]] != first.codes[sorted[from]]
          || inner.codes[sorted[to]] != inner.codes[sorted[from]]) {
        groups.add(Arrays.copyOfRange(sorted, from, to));
        from = to;
      }
    }
    List<int[]> repeated =
        new ArrayList<>(groups.stream().filter(group -> group.length > 1).toList());
    Collections.shuffle(repeated, new Random(0));
    long wanted = Math.max(4, (long) SAMPLED_ROWS * groups.size() / rows.length);
    sample = repeated.stream().limit(wanted).toList();
  }

  boolean areEverywhere() {
    return groups.stream().allMatch(group -> group.length > 1);
  }

  /** The values of a column in each group that has several, and how often each comes there. */
  private List<Map<String, Long>> levels(Column column) {
    return sample.stream()
        .map(
            group ->
                Arrays.stream(group)
                    .mapToObj(column.cells::get)
                    .collect(Collectors.groupingBy(cell -> cell, Collectors.counting())))
        .filter(levels -> levels.size() > 1)
        .toList();
  }

  /** Whether a column numbers the rows of each group 1, 2, 3, ... */
  boolean areCountedBy(Column column) {
    List<Map<String, Long>> levels = column.isWhole() ? levels(column) : List.of();
    Comparator<String> byValue =
        Comparator.comparingInt(String::length).thenComparing(cell -> cell);
    return !levels.isEmpty()
        && areEverywhere()
        && levels.size() == sample.size()
        && levels.stream()
            .allMatch(some -> Cells.isCounting(some.keySet().stream().sorted(byValue).toList()));
  }

  /**
   * Whether a column was set and not measured: it takes the same few values in group after group,
   * each as often as the others. A setting may vary for some algorithms only.
   */
  boolean areCrossedBy(Column column) {
    List<Map<String, Long>> levels = levels(column);
    long even =
        levels.stream()
            .filter(
                some ->
                    some.keySet().stream()
                            .filter(cell -> !cell.isEmpty())
                            .map(some::get)
                            .distinct()
                            .count()
                        == 1)
            .count();
    long sets = levels.stream().map(Map::keySet).distinct().count();
    int least =
        column.role.isStatistic() || !column.isText()
            ? sample.size() / (column.role == Role.NAME ? 2 : 1)
            : 0;
    return levels.size() >= Math.max(least, 2 * sets)
        && (column.role == Role.METRIC || 2 * even > levels.size());
  }

  /** Whether rows of the same level are far above the others in every group, as runs never are. */
  boolean areUnlike(Column scores, BiFunction<int[], Integer, Object> levelAt) {
    Set<Object> highest = new HashSet<>();
    for (int[] group : sample) {
      List<Double> sizes =
          Arrays.stream(group).mapToObj(row -> Cells.magnitude(scores.cells.get(row))).toList();
      if (!(Collections.max(sizes) > 2 * Collections.min(sizes))) {
        return false;
      }
      highest.add(levelAt.apply(group, sizes.indexOf(Collections.max(sizes))));
    }
    return highest.size() == 1 && sample.size() > 1;
  }

  /** A row that has the names of an earlier one, and the same cells in these columns too. */
  OptionalInt duplicate(List<Column> runs) {
    for (int[] group : groups) {
      Set<Object> seen = new HashSet<>();
      for (int row : group) {
        if (!seen.add(
            runs.size() == 1
                ? runs.get(0).cells.get(row)
                : List.copyOf(Views.of(runs.size(), i -> runs.get(i).cells.get(row))))) {
          return OptionalInt.of(row);
        }
      }
    }
    return OptionalInt.empty();
  }
}

package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;

/** The columns that say what a row is about: its name, perhaps its algorithm, and its run. */
final class Keys {
  private final List<Column> columns;
  private final int rows;
  private final TableHints hints;
  private final @Nullable Column names;
  private final List<String> rowNames;
  private final @Nullable Column statistic;
  private final List<Column> algorithms;
  private final List<List<String>> algorithmCells;
  private final List<Column> runs;

  Keys(Frame frame, List<Column> columns, TableHints hints) {
    this.columns = columns.stream().filter(column -> !hints.keeps(column.name())).toList();
    this.hints = hints;
    rows = frame.body().size();
    List<Column> given = hints.algorithmColumns().stream().map(frame::column).toList();
    statistic = first(Keys::listsStatistics).orElse(null);
    names =
        hints.instanceColumn() == null
            ? guessNames(given).orElse(null)
            : frame.column(hints.instanceColumn());
    List<String> written =
        names == null
            ? IntStream.rangeClosed(1, rows).mapToObj(i -> "row " + i).toList()
            : withSummaries(names.cells());
    boolean spansRows =
        statistic != null
            || !given.isEmpty()
            || first(c -> c != names && (c.role() == Role.RUN || c.role() == Role.ALGORITHM))
                .isPresent();
    rowNames = spansRows ? filledDown(written) : written;
    algorithms = given.isEmpty() ? guessAlgorithms().stream().toList() : without(given, names);
    algorithmCells = algorithms.stream().map(column -> filledDown(column.cells())).toList();
    runs =
        this.columns.stream()
            .filter(c -> c != names && (c.role() == Role.RUN || countsWithinGroups(c)))
            .toList();
  }

  /** Whether each row names both an instance and an algorithm. */
  boolean isLong() {
    return !algorithms.isEmpty();
  }

  Optional<Column> names() {
    return Optional.ofNullable(names);
  }

  /** The column that tells an instance's row of means from its row of best values. */
  Optional<Column> statistic() {
    return Optional.ofNullable(statistic);
  }

  boolean contains(Column column) {
    return column == names
        || column == statistic
        || algorithms.contains(column)
        || runs.contains(column);
  }

  List<String> rowNames() {
    return rowNames;
  }

  String algorithm(int row) {
    return algorithmCells.stream().map(cells -> cells.get(row)).collect(Collectors.joining(" "));
  }

  /** The first of these rows that repeats an earlier one and is not evidently another run. */
  Optional<Integer> firstRepeat(List<Integer> kept) {
    Map<String, List<Integer>> groups = groups(kept);
    boolean allRepeat = groups.size() > 1 && groups.values().stream().allMatch(g -> g.size() > 1);
    if (hints.averageRepeats() || (runs.isEmpty() && (isLong() || allRepeat))) {
      return Optional.empty();
    }
    Set<List<Object>> seen = new HashSet<>();
    return kept.stream()
        .filter(
            row ->
                !seen.add(List.of(group(row), runs.stream().map(c -> c.cells().get(row)).toList())))
        .findFirst();
  }

  /** Refuses to average over a column that takes the same few values in every group of rows. */
  void requireNoSettingAmong(List<Column> others, List<Integer> kept) {
    Map<String, List<Integer>> groups = groups(kept);
    if (hints.averageRepeats() || !runs.isEmpty() || groups.size() < 2) {
      return;
    }
    for (Column column : others) {
      Set<Set<String>> values =
          groups.values().stream()
              .map(group -> group.stream().map(column.cells()::get).collect(Collectors.toSet()))
              .collect(Collectors.toSet());
      if (values.size() == 1 && values.iterator().next().size() > 1) {
        throw new BadInputException(
            "rows that differ in '%s' may be runs, or other algorithms; give --average-repeats, or"
                    .formatted(column.title())
                + " add it to --algorithm-column");
      }
    }
  }

  private Map<String, List<Integer>> groups(List<Integer> kept) {
    return kept.stream()
        .collect(Collectors.groupingBy(this::group, LinkedHashMap::new, Collectors.toList()));
  }

  private String group(int row) {
    return Spelling.key(rowNames.get(row) + "\n" + algorithm(row));
  }

  private Optional<Column> guessNames(List<Column> given) {
    Predicate<Column> isFree =
        c -> c != statistic && !given.contains(c) && !c.cells().stream().allMatch(String::isEmpty);
    Predicate<Column> isText = isFree.and(c -> c.mayHoldNames() && c.role() != Role.REMARK);
    return first(isText.and(c -> c.role() == Role.INSTANCE))
        .or(() -> first(isFree.and(c -> c.role() == Role.INSTANCE)))
        .or(() -> first(isText.and(c -> c.cells().stream().allMatch(hints.isInstance()))))
        .or(() -> first(c -> c.role() == Role.ALGORITHM && c.isDistinct() && c.index() == 0))
        .or(
            () ->
                first(
                    isText.and(c -> c.role() != Role.ALGORITHM && isLeading(c) && c.isDistinct())))
        .or(() -> first(isText.and(c -> c.role() != Role.ALGORITHM && isLeading(c))))
        .or(() -> first(isText))
        .or(() -> first(isFree.and(c -> c.index() == 0 && c.hasWords())))
        .or(() -> given.stream().findFirst())
        .or(this::numberedNames);
  }

  /** Whether no scores stand to its left. */
  private boolean isLeading(Column column) {
    return columns.stream()
        .filter(other -> other.index() < column.index())
        .allMatch(other -> other.mayHoldNames() || other.isWhole());
  }

  private Optional<Column> numberedNames() {
    Optional<Column> first = first(column -> column.index() == 0 && column.isDistinct());
    if (first.isEmpty()) {
      return first(column -> column.index() == 0 && column.role() == Role.SIZE);
    }
    Column column = first.get();
    if (column.name().isEmpty()
        || column.role() == Role.COUNTER
        || column.role() == Role.SIZE
        || (rows > 2 && Cells.isCounting(column.cells()) && column.role() != Role.RUN)) {
      return first;
    }
    if (column.role() == Role.NAME
        && columns.stream().filter(Column::isWhole).toList().equals(List.of(column))) {
      throw new BadInputException(
          "the numbers under '%s' may name the instances or be scores; give --instance-column or"
                  .formatted(column.name())
              + " --keep with that heading");
    }
    return Optional.empty();
  }

  private Optional<Column> guessAlgorithms() {
    if (names == null || hints.algorithmsIn() != null) {
      return Optional.empty();
    }
    Predicate<Column> isFree = c -> c != names && c != statistic;
    boolean repeats = rowNames.stream().distinct().count() < rows;
    List<Column> figures =
        columns.stream()
            .filter(c -> c != names && !c.mayHoldNames() && c.role() == Role.NAME)
            .toList();
    // Without a telling heading, it takes a table in which the figures are not named as algorithms.
    return first(isFree.and(c -> c.role() == Role.ALGORITHM && (repeats || figures.size() < 2)))
        .or(
            () ->
                first(
                    isFree.and(
                        c ->
                            repeats && figures.size() < 2 && c.isText() && c.role() == Role.NAME)));
  }

  /** A column that counts 1, 2, 3 within every group of rows numbers runs, whatever its heading. */
  private boolean countsWithinGroups(Column column) {
    if (column.role() != Role.NAME || !column.isWhole()) {
      return false;
    }
    Map<String, List<String>> counts = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      counts.computeIfAbsent(group(row), g -> new ArrayList<>()).add(column.cells().get(row));
    }
    return counts.values().stream().allMatch(cells -> cells.size() > 1 && Cells.isCounting(cells));
  }

  private static boolean listsStatistics(Column column) {
    return column.isText()
        && !column.isDistinct()
        && column.cells().stream().distinct().allMatch(cell -> Role.of(cell).isStatistic());
  }

  private Optional<Column> first(Predicate<Column> test) {
    return columns.stream().filter(test).findFirst();
  }

  private static List<Column> without(List<Column> columns, @Nullable Column unwanted) {
    return columns.stream().filter(column -> column != unwanted).toList();
  }

  /** The word "Average" often stands in the first column, whichever holds the names. */
  private List<String> withSummaries(List<String> names) {
    List<String> leftmost = columns.isEmpty() ? names : columns.get(0).cells();
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                names.get(row).isEmpty() && Role.isSummary(leftmost.get(row))
                    ? leftmost.get(row)
                    : names.get(row))
        .toList();
  }

  /** A name that spans several rows is written in the first of them only. */
  private static List<String> filledDown(List<String> cells) {
    List<String> filled = new ArrayList<>(cells);
    for (int i = 1; i < filled.size(); i++) {
      if (filled.get(i).isEmpty()) {
        filled.set(i, filled.get(i - 1));
      }
    }
    return filled;
  }
}

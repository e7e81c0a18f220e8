package org.qaplab.io.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.grid.Outline.Heading;
import org.qaplab.io.grid.Outline.Kind;
import org.qaplab.io.grid.Outline.Shape;

/** Finds the one or two rows of headings in a grid. */
final class Header {
  /** Titles and the usual width are sought this far. */
  private static final int TOP_ROWS = 1000;

  /** The lower row, or one without cells. */
  final Row row;

  final List<Row> above;
  final List<Row> below;

  /** Of the rows with numbers; 0 if there are none. */
  final int usualWidth;

  private final Grid grid;
  private final Shape shape;
  private final Kinds kinds;
  private final List<String> upper;

  Header(
      Grid grid,
      Shape shape,
      Kinds kinds,
      @Nullable Integer line,
      Predicate<List<Row>> startWithHeader) {
    this.grid = grid;
    this.shape = shape;
    this.kinds = kinds;
    Map<Integer, Integer> widths = new TreeMap<>(Comparator.reverseOrder());
    grid.rows().stream()
        .limit(TOP_ROWS)
        .filter(kinds::hasNumbers)
        .forEach(full -> widths.merge(full.size(), 1, Integer::sum));
    usualWidth =
        widths.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    List<Row> rows = withCommentedHeader(grid.rows(), line);
    int at = line == null ? findHeader(rows, startWithHeader) : rowOn(rows, line);
    row = at < 0 ? new Row(0, List.of()) : rows.get(at);
    boolean hasTwoRows = at > 0 && needsUpperRow(row, rows.get(at - 1));
    upper = hasTwoRows ? rows.get(at - 1).cells() : List.of();
    above = rows.subList(0, hasTwoRows ? at - 1 : Math.max(0, at));
    below = rows.subList(at + 1, rows.size());
  }

  static boolean isAxis(String cell) {
    return cell.equalsIgnoreCase("from") || Role.of(cell).isAxis();
  }

  private static long namesIn(Row row) {
    return row.rest().stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  private List<Row> withCommentedHeader(List<Row> rows, @Nullable Integer headerLine) {
    Row comment = grid.commentAbove().orElse(null);
    if (comment == null || shape != Shape.SCORES) {
      return rows;
    }
    Row first = rows.get(0);
    boolean mayLackCorner = grid.separator() != ' ' || isAxis(comment.cell(0));
    boolean fits =
        comment.size() == first.size() || (comment.size() == first.size() - 1 && mayLackCorner);
    boolean isHeader =
        headerLine == null
            ? fits
                && kinds.hasNumbers(first)
                && !Outline.namesAnAxis(first)
                && !kinds.hasNumbers(comment)
            : headerLine == comment.line();
    return isHeader ? Views.of(rows.size() + 1, i -> i == 0 ? comment : rows.get(i - 1)) : rows;
  }

  private int rowOn(List<Row> rows, int line) {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).line() == line)
        .findFirst()
        .orElseThrow(() -> BadInputException.at(grid.source(), line, "there is no header here"));
  }

  /** The best row of headings above the first full row of numbers, or -1. */
  private int findHeader(List<Row> rows, Predicate<List<Row>> startWithHeader) {
    int found = -1;
    int narrow = -1;
    for (int at = 0; at < Math.min(TOP_ROWS, rows.size()); at++) {
      Row row = rows.get(at);
      boolean isHeader =
          row.size() > 1
              && (found < 0
                  ? kinds.isWords(row) || startWithHeader.test(rows.subList(at, rows.size()))
                  : supersedes(row, rows.get(found)));
      if (isHeader && row.size() >= usualWidth - 1) {
        found = at;
      } else if (isHeader && narrow < 0 && shape == Shape.SCORES && !row.isLone()) {
        narrow = at;
      } else if (kinds.hasNumbers(row)
          && (row.size() >= usualWidth
              || (shape == Shape.CHART && !kinds.is(Kind.WORD, row.cell(0))))) {
        break;
      }
    }
    return found < 0 ? narrow : found;
  }

  private boolean supersedes(Row row, Row earlier) {
    if (kinds.hasNumbers(row)) {
      return isAxis(row.cell(0)) && earlier.size() < row.size();
    }
    boolean isComplete = earlier.size() >= row.size() && namesIn(earlier) == earlier.size() - 1;
    boolean continuesIt =
        (row.cell(0).isEmpty() && !isComplete)
            || Outline.namesAnAxis(row)
            || row.rest().stream().anyMatch(Role::isSummary);
    boolean isSettled =
        Outline.namesAnAxis(earlier)
            || (isComplete
                && (earlier.cell(0).isEmpty()
                    || namesIn(row) < namesIn(earlier)
                    || row.last().matches("[(\\[<].*")));
    return usualWidth > 0
        && kinds.isWords(row)
        && !namesTheIndex(row, earlier, kinds)
        && (continuesIt || !isSettled);
  }

  /** pandas puts the names of the index on a line of their own, below the header. */
  static boolean namesTheIndex(Row row, Row above, Kinds kinds) {
    return row.size() < above.size()
        && !kinds.hasNumbers(row)
        && Outline.namesAnAxis(row)
        && IntStream.range(0, row.size() - 1).allMatch(i -> above.cell(i).isEmpty());
  }

  /** Whether the header needs the row above it to tell its columns apart. */
  private static boolean needsUpperRow(Row header, Row above) {
    List<String> named = header.rest().stream().filter(cell -> !cell.isEmpty()).toList();
    boolean onlyStatistics = named.stream().allMatch(cell -> Role.of(cell) != Role.NAME);
    boolean standsAlone =
        onlyStatistics ? Outline.namesAnAxis(header) : named.size() == header.size() - 1;
    return above.size() > 1 && (namesIn(header) < named.size() || !standsAlone);
  }

  /** An upper heading spans the columns up to the next one. */
  List<Heading> headings(List<String> lower) {
    List<Heading> headings = new ArrayList<>();
    String group = "";
    for (int i = 0; i < Math.max(lower.size(), upper.size()); i++) {
      String own = i < lower.size() ? lower.get(i) : "";
      String above = i < upper.size() ? upper.get(i) : "";
      group = above.isEmpty() ? group : above;
      Role ofGroup = Role.of(group);
      if (own.isEmpty() || group.isEmpty() || (ofGroup != Role.NAME && !ofGroup.isStatistic())) {
        headings.add(new Heading(own.isEmpty() ? above : own, ""));
        group = "";
        continue;
      }
      boolean isStatistic = i > 0 && Role.of(own).isStatistic();
      boolean repeats = Collections.frequency(lower, own) > 1;
      if (isStatistic && ofGroup == Role.NAME) {
        headings.add(new Heading(group, own));
      } else if (repeats && !isStatistic && ofGroup.isStatistic()) {
        headings.add(new Heading(own, group));
      } else {
        headings.add(new Heading(repeats ? group + " " + own : own, ""));
      }
    }
    return headings;
  }
}

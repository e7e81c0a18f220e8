package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.grid.Row;

/** Finds the header of a table of scores, and gives its columns and the rows below it. */
final class Frame {
  /** A tibble prints the types of its columns under their headings. */
  private static final Predicate<String> R_TYPE =
      Pattern.compile("<[a-z]{3,4}>").asMatchPredicate();

  private final Grid grid;
  private final Account account;
  private final List<Row> rows;
  private final int usualWidth;
  private final List<Row> body = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final Row header;

  Frame(Grid grid, TableHints hints, Account account) {
    this.grid = grid;
    this.account = account;
    rows = new ArrayList<>(grid.rows());
    rows.removeIf(row -> row.rest().size() > 1 && row.rest().stream().allMatch(R_TYPE));
    usualWidth = usualWidth(rows);
    grid.commentAbove().filter(c -> isCommentedHeader(c, hints)).ifPresent(c -> rows.add(0, c));
    int at = hints.headerLine() == null ? guessHeader() : rowOn(hints.headerLine());
    header = rows.get(at);
    List<String> names = new ArrayList<>(header.cells());
    boolean hasUpper = at > 0 && isUpperHeader(rows.get(at - 1));
    rows.subList(0, hasUpper ? at - 1 : at).stream()
        .filter(row -> row.filled() > 1)
        .forEach(row -> account.leaveOut("line " + row.line(), "above the header"));
    for (Row row : rows.subList(at + 1, rows.size())) {
      if (body.isEmpty() && namesTheIndex(row, header)) {
        IntStream.range(0, row.size()).forEach(i -> names.set(i, row.cell(i)));
      } else if (row.filled() == 1) {
        account.leaveOut(row.cell(row.size() - 1), "no scores");
      } else if (body.isEmpty() && Cells.isMissing(row.cell(0)) && !hasScores(row)) {
        account.leaveOut("line " + row.line(), "no scores");
      } else if (!row.cells().equals(header.cells())) {
        body.add(row);
      }
    }
    if (body.isEmpty()) {
      throw noTable();
    }
    if (lacksCorner()) {
      names.add(0, "");
    }
    requireRowsToFit(Math.max(names.size(), hasUpper ? rows.get(at - 1).size() : 0));
    nameColumns(names, hasUpper ? rows.get(at - 1).cells() : List.of());
  }

  Row header() {
    return header;
  }

  List<Row> body() {
    return body;
  }

  List<Column> columns() {
    return columns;
  }

  /** The column with this heading or, failing that, this number. */
  Column column(String given) {
    return columns.stream()
        .filter(column -> column.isCalled(given))
        .findFirst()
        .or(() -> columns.stream().filter(c -> given.equals("" + (c.index() + 1))).findFirst())
        .orElseThrow(
            () -> Spelling.unknown("column", given, columns.stream().map(Column::title).toList()));
  }

  private static int usualWidth(List<Row> rows) {
    return rows.stream()
        .filter(Frame::hasScores)
        .collect(Collectors.groupingBy(Row::size, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static boolean hasScores(Row row) {
    return row.rest().stream().anyMatch(Cells::isScore);
  }

  private static boolean namesAnAxis(Row row) {
    return row.cells().stream().anyMatch(cell -> Role.of(cell).isAxis());
  }

  private boolean isCommentedHeader(Row comment, TableHints hints) {
    if (hints.headerLine() != null) {
      return hints.headerLine() == comment.line();
    }
    Row first = rows.get(0);
    boolean fits =
        comment.size() == first.size()
            || (comment.size() == first.size() - 1
                && (grid.separator() != ' ' || Role.of(comment.cell(0)).isAxis()));
    return fits && hasScores(first) && !namesAnAxis(first) && !hasScores(comment);
  }

  private int rowOn(int line) {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).line() == line)
        .findFirst()
        .orElseThrow(() -> BadInputException.at(grid.source(), line, "there is no header here"));
  }

  /** The last row of headings above the scores. Titles and settings may stand above it. */
  private int guessHeader() {
    Optional<Integer> found = Optional.empty();
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      boolean isWide = row.size() >= Math.max(2, usualWidth - 1);
      if (found.isEmpty() && isWide && mayBeHeader(row)) {
        found = Optional.of(at);
      } else if (found.isPresent() && isWide && supersedes(row, rows.get(found.get()))) {
        found = Optional.of(at);
      } else if (hasScores(row) && row.size() >= usualWidth) {
        break;
      }
    }
    int first =
        IntStream.range(0, rows.size())
            .filter(at -> rows.get(at).filled() > 1)
            .findFirst()
            .orElseThrow(this::noTable);
    if (found.isEmpty() && !mayBeHeader(rows.get(first))) {
      throw grid.fault(
          rows.get(first),
          "the header is missing; add a line such as instance,first,second, or give --header-line");
    }
    return found.orElse(first);
  }

  private static boolean mayBeHeader(Row row) {
    return row.cell(0).isEmpty()
        || namesAnAxis(row)
        || row.rest().stream().anyMatch(Cells::isWords);
  }

  /** pandas puts the names of the index on a line of their own, below the header. */
  private static boolean namesTheIndex(Row row, Row header) {
    return row.size() < header.size()
        && namesAnAxis(row)
        && !hasScores(row)
        && IntStream.range(0, row.size() - 1).allMatch(i -> header.cell(i).isEmpty());
  }

  private static boolean supersedes(Row row, Row earlier) {
    if (namesTheIndex(row, earlier)) {
      return false;
    }
    if (hasScores(row)) {
      return Role.of(row.cell(0)).isAxis() && earlier.size() < row.size();
    }
    boolean isComplete =
        earlier.size() >= row.size()
            && earlier.rest().stream().filter(cell -> !cell.isEmpty()).distinct().count()
                == earlier.rest().size();
    boolean continuesIt =
        (row.cell(0).isEmpty() && !isComplete)
            || namesAnAxis(row)
            || row.rest().stream().anyMatch(Role::isSummary);
    return row.rest().stream().anyMatch(Cells::isWords)
        && (continuesIt || !(namesAnAxis(earlier) || (isComplete && earlier.cell(0).isEmpty())));
  }

  /** Whether the header needs the row above it to tell its columns apart. */
  private boolean isUpperHeader(Row above) {
    List<String> named = header.rest().stream().filter(cell -> !cell.isEmpty()).toList();
    boolean repeats = named.stream().distinct().count() < named.size();
    boolean onlyStatistics = named.stream().allMatch(cell -> Role.of(cell) != Role.NAME);
    boolean hasGaps = named.size() < header.rest().size();
    return (above.filled() > 1 || above.size() > 1)
        && !(namesAnAxis(header) && onlyStatistics && !repeats)
        && (repeats || onlyStatistics || hasGaps);
  }

  /** R's write.table gives the row names no heading. */
  private boolean lacksCorner() {
    int width = header.written() + 1;
    if (header.size() != header.written() || body.stream().anyMatch(r -> r.written() != width)) {
      return false;
    }
    boolean secondIsText = body.stream().allMatch(row -> Cells.isWords(row.cell(1)));
    boolean lastIsText = body.stream().noneMatch(row -> Cells.isScore(row.cell(width - 1)));
    return secondIsText || (!lastIsText && !Role.of(header.cell(0)).isAxis());
  }

  private void requireRowsToFit(int width) {
    List<String> shortLines = new ArrayList<>();
    List<String> gapLines = new ArrayList<>();
    for (Row row : body) {
      if (row.cells().stream().skip(width).anyMatch(Cells::isScore)) {
        throw grid.fault(row, "more cells than the header has; is a comma also the decimal mark?");
      }
      boolean isShort = row.written() < width;
      if (Role.isSummary(row.cell(0))) {
        continue;
      }
      if (grid.separator() == ' ' && isShort) {
        throw grid.fault(
            row,
            "the row has %s of %s cells, and the spaces do not show which is missing; write NA there"
                .formatted(row.written(), width));
      } else if (isShort) {
        shortLines.add(Long.toString(row.line()));
      } else if (grid.separator() == ' ' && row.filled() < width) {
        gapLines.add(Long.toString(row.line()));
      }
    }
    if (!shortLines.isEmpty()) {
      account.remark(
          "short row on line " + Formats.some(shortLines) + ": the last cells count as missing");
    }
    if (!gapLines.isEmpty()) {
      account.remark("gap on line " + Formats.some(gapLines) + ": cells placed by their alignment");
    }
  }

  /** An upper heading spans the columns up to the next one. */
  private void nameColumns(List<String> lower, List<String> upper) {
    int widest = body.stream().map(Row::size).max(Comparator.naturalOrder()).orElseThrow();
    String group = "";
    for (int i = 0; i < Math.max(widest, Math.max(lower.size(), upper.size())); i++) {
      String own = i < lower.size() ? lower.get(i) : "";
      String above = i < upper.size() ? upper.get(i) : "";
      group = above.isEmpty() ? group : above;
      Role ofGroup = Role.of(group);
      boolean isStatistic = i > 0 && Role.of(own).isStatistic();
      boolean repeats = Collections.frequency(lower, own) > 1;
      if (own.isEmpty() || (ofGroup != Role.NAME && !ofGroup.isStatistic())) {
        columns.add(new Column(i, own.isEmpty() ? above : own, "", body));
        group = "";
      } else if (isStatistic && ofGroup == Role.NAME && !group.isEmpty()) {
        columns.add(new Column(i, group, own, body));
      } else if (repeats && !isStatistic && ofGroup.isStatistic()) {
        columns.add(new Column(i, own, group, body));
      } else {
        columns.add(new Column(i, repeats ? (group + " " + own).strip() : own, "", body));
      }
    }
  }

  private BadInputException noTable() {
    return new BadInputException(
        grid.source()
            + " needs a header such as instance,first,second and a row for each instance");
  }
}

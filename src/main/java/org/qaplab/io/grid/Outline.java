package org.qaplab.io.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;

/**
 * Finds the table in a grid, for scores and layouts alike: its header, its rows, the totals below
 * them, and where it ends. Titles, settings, units, footnotes and further tables are left out.
 */
public final class Outline {
  /** Titles and the usual width are sought this far. */
  private static final int TOP_ROWS = 1000;

  private static final Pattern TALLY = Pattern.compile("[0-9]{1,3}( ?/ ?[0-9]{1,3}){1,2}|-?");

  /** What a cell holds. */
  public enum Kind {
    BLANK,
    NUMBER,
    WORD
  }

  /** Scores need a header. Only in a chart can a single cell be a row: the rest of it is blank. */
  public enum Shape {
    SCORES,
    LIST,
    CHART
  }

  /** The statistic is the word of a second header row, such as "avg", or empty. */
  public record Heading(String name, String statistic) {}

  private final Grid grid;
  private final Shape shape;
  private final Function<String, Kind> kinds;
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final List<Heading> headings = new ArrayList<>();
  private final List<Row> totals = new ArrayList<>();
  private final int usualWidth;

  /** Where each row of the body stands in the grid. */
  private final int[] places;

  private List<Row> body;
  private Row header = new Row(0, List.of());
  private boolean hasSections;

  /**
   * The header is on the given line. If that is null it is sought, and the predicate says whether
   * some rows start with one although the first of them holds numbers.
   */
  public Outline(
      Grid grid,
      Shape shape,
      Function<String, Kind> kinds,
      @Nullable Integer headerLine,
      Predicate<List<Row>> startWithHeader) {
    this.grid = grid;
    this.shape = shape;
    this.kinds = kinds;
    Map<Integer, Integer> widths = new TreeMap<>(Comparator.reverseOrder());
    grid.rows().stream()
        .limit(TOP_ROWS)
        .filter(this::hasNumbers)
        .forEach(row -> widths.merge(row.size(), 1, Integer::sum));
    usualWidth =
        widths.isEmpty()
            ? 0
            : Collections.max(widths.entrySet(), Map.Entry.comparingByValue()).getKey();
    List<Row> rows = withCommentedHeader(grid.rows(), headerLine);
    int at = headerLine == null ? findHeader(rows, startWithHeader) : rowOn(rows, headerLine);
    List<String> upper = List.of();
    if (at >= 0) {
      header = rows.get(at);
      upper = at > 0 && needsUpperRow(rows.get(at - 1)) ? rows.get(at - 1).cells() : upper;
      rows.subList(0, upper.isEmpty() ? at : at - 1).stream()
          .filter(row -> !row.isLone())
          .forEach(row -> leaveOut(row, "above the header"));
    }
    List<String> names = new ArrayList<>(header.cells());
    places = bodyIn(rows.subList(at + 1, rows.size()), names);
    List<Row> all = grid.rows();
    body = Views.of(places.length, i -> all.get(places[i]));
    while (shape != Shape.SCORES && body.size() > 1 && isMargin(body.get(body.size() - 1))) {
      body = body.subList(0, body.size() - 1);
    }
    if (at >= 0 && !body.isEmpty() && lacksCorner()) {
      names.add(0, "");
    }
    name(names, upper);
  }

  public List<Row> body() {
    return body;
  }

  /** A layout's rows of totals. Among scores they stay in the body, where options can name them. */
  public List<Row> totals() {
    return totals;
  }

  /** The lower row of the header, or a row without cells. */
  public Row header() {
    return header;
  }

  /** Empty if there is no header. */
  public List<Heading> headings() {
    return headings;
  }

  public String heading(int column) {
    return column < headings.size() ? headings.get(column).name : "";
  }

  public List<String> column(int column) {
    return Views.of(body.size(), row -> grid.cell(places[row], column));
  }

  /** The number of columns, by the header or else by the first row. */
  public int width() {
    return headings.isEmpty() && !body.isEmpty() ? body.get(0).size() : headings.size();
  }

  /** Whether a title or a repeated header stands between two rows. */
  public boolean hasSections() {
    return hasSections;
  }

  /** Tells what was left out and, except in a chart, refuses rows that do not fit the header. */
  public void accept(Account account) {
    leftOut.forEach(account::leaveOut);
    int width = width();
    boolean isSpaced = grid.separator() == ' ';
    List<String> odd = new ArrayList<>();
    for (Row row : shape == Shape.CHART ? List.<Row>of() : body) {
      if (row.size() > width && has(Kind.NUMBER, row.cells().subList(width, row.size()))) {
        throw grid.fault(row, "more cells than the header has; is a comma also the decimal mark?");
      }
      boolean isShort = row.written() < width;
      if (shape == Shape.SCORES
          && (isShort || (isSpaced && row.filled() < width))
          && !Role.isSummary(row.cell(0))) {
        if (isSpaced && isShort) {
          throw grid.fault(
              row,
              "the row has %s of %s cells, and the spaces do not show which is missing; write NA there"
                  .formatted(row.written(), width));
        }
        odd.add(Long.toString(row.line()));
      }
    }
    if (!odd.isEmpty()) {
      String remark =
          isSpaced
              ? "gap on line %s: cells placed by their alignment"
              : "short row on line %s: the last cells count as missing";
      account.remark(remark.formatted(Formats.some(odd)));
    }
  }

  /** Whether a cell names the instances, the algorithms or the first end of a pair. */
  public static boolean namesAnAxis(Row row) {
    return row.cells().stream().anyMatch(Outline::isAxis);
  }

  private static boolean isAxis(String cell) {
    return cell.equalsIgnoreCase("from") || Role.of(cell).isAxis();
  }

  private boolean has(Kind kind, List<String> cells) {
    return cells.stream().anyMatch(cell -> kinds.apply(cell) == kind);
  }

  private boolean is(Kind kind, String cell) {
    return kinds.apply(cell) == kind;
  }

  private boolean hasNumbers(Row row) {
    return has(Kind.NUMBER, row.rest());
  }

  private boolean isWords(Row row) {
    return !hasNumbers(row) && has(Kind.WORD, row.rest());
  }

  private long namesIn(Row row) {
    return row.rest().stream().filter(cell -> !cell.isEmpty()).distinct().count();
  }

  private void leaveOut(Row row, String reason) {
    leftOut.put("line " + row.line(), reason);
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
            ? fits && hasNumbers(first) && !namesAnAxis(first) && !hasNumbers(comment)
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
                  ? isWords(row) || startWithHeader.test(rows.subList(at, rows.size()))
                  : supersedes(row, rows.get(found)));
      if (isHeader && row.size() >= usualWidth - 1) {
        found = at;
      } else if (isHeader && narrow < 0 && shape == Shape.SCORES && !row.isLone()) {
        narrow = at;
      } else if (hasNumbers(row)
          && (row.size() >= usualWidth || (shape == Shape.CHART && !is(Kind.WORD, row.cell(0))))) {
        break;
      }
    }
    return found < 0 ? narrow : found;
  }

  private boolean supersedes(Row row, Row earlier) {
    if (hasNumbers(row)) {
      return isAxis(row.cell(0)) && earlier.size() < row.size();
    }
    boolean isComplete = earlier.size() >= row.size() && namesIn(earlier) == earlier.size() - 1;
    boolean continuesIt =
        (row.cell(0).isEmpty() && !isComplete)
            || namesAnAxis(row)
            || row.rest().stream().anyMatch(Role::isSummary);
    boolean isSettled =
        namesAnAxis(earlier)
            || (isComplete
                && (earlier.cell(0).isEmpty()
                    || namesIn(row) < namesIn(earlier)
                    || row.last().matches("[(\\[<].*")));
    return usualWidth > 0
        && isWords(row)
        && !namesTheIndex(row, earlier)
        && (continuesIt || !isSettled);
  }

  /** pandas puts the names of the index on a line of their own, below the header. */
  private boolean namesTheIndex(Row row, Row above) {
    return row.size() < above.size()
        && !hasNumbers(row)
        && namesAnAxis(row)
        && IntStream.range(0, row.size() - 1).allMatch(i -> above.cell(i).isEmpty());
  }

  /** Whether the header needs the row above it to tell its columns apart. */
  private boolean needsUpperRow(Row above) {
    List<String> named = header.rest().stream().filter(cell -> !cell.isEmpty()).toList();
    boolean onlyStatistics = named.stream().allMatch(cell -> Role.of(cell) != Role.NAME);
    boolean standsAlone = onlyStatistics ? namesAnAxis(header) : named.size() == header.size() - 1;
    return above.size() > 1 && (namesIn(header) < named.size() || !standsAlone);
  }

  /** The rows up to the next table. A line that names the index completes the names. */
  private int[] bodyIn(List<Row> rows, List<String> names) {
    IntStream.Builder kept = IntStream.builder();
    int offset = grid.rows().size() - rows.size();
    Row previous = null;
    boolean isAfterTitle = false;
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      boolean repeats = row.cell(0).equals(header.cell(0)) && row.cells().equals(header.cells());
      if (previous == null && namesTheIndex(row, header)) {
        IntStream.range(0, row.size()).forEach(i -> names.set(i, row.cell(i)));
      } else if (row.isLone() && isTitle(rows.subList(at, rows.size()), previous == null)) {
        leftOut.put(row.last(), shape == Shape.SCORES ? "no scores" : "text");
        isAfterTitle = previous != null;
      } else if (previous == null && isUnits(row)) {
        leaveOut(row, "units");
      } else if (previous != null && startsTable(row, previous, isAfterTitle)) {
        leftOut.put("everything from line " + row.line() + " on", "another table");
        break;
      } else if (previous != null
          && row.last().indexOf('/') > 0
          && row.rest().stream().allMatch(TALLY.asMatchPredicate())) {
        leftOut.put(row.cell(0), "summary");
      } else if (repeats) {
        hasSections |= previous != null;
      } else {
        kept.add(offset + at);
        previous = row;
        hasSections |= isAfterTitle;
        isAfterTitle = false;
      }
    }
    return kept.build().toArray();
  }

  /** Of a first row with one cell. A triangle may start with one, and a list may lack two. */
  private boolean isTitle(List<Row> rows, boolean isFirst) {
    Row row = rows.get(0);
    if (shape != Shape.CHART) {
      return shape == Shape.SCORES || isFirst || is(Kind.WORD, row.last());
    }
    if (!isFirst || header.size() > 0 || hasNumbers(row)) {
      return false;
    }
    boolean isTriangle =
        rows.size() > 2
            && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).size() == i + 1);
    return !isTriangle
        || (is(Kind.WORD, row.cell(0))
            && rows.stream().skip(1).allMatch(r -> r.last().matches("[-0.,xX]*")));
  }

  /** Words under the header and beside no label, or the types that R prints there. */
  private boolean isUnits(Row row) {
    boolean isUnlabelled = is(Kind.BLANK, row.cell(0)) || row.cell(0).matches("<[a-z]+>");
    return header.size() > 0
        && isUnlabelled
        && (shape == Shape.CHART ? isWords(row) : !hasNumbers(row));
  }

  /** A header after a title or a gap. Rules make gaps in LaTeX, where they part no tables. */
  private boolean startsTable(Row row, Row previous, boolean isAfterTitle) {
    boolean isAfterGap = row.line() > previous.line() + 1 && grid.separator() != '&';
    if (!(isAfterGap || isAfterTitle || (previous.isLone() && !hasNumbers(previous)))
        || row.isLone()) {
      return false;
    }
    boolean hasCorner = is(Kind.WORD, row.cell(0)) && row.cell(0).equalsIgnoreCase(header.cell(0));
    long newHeadings =
        IntStream.range(1, row.size())
            .filter(i -> !is(Kind.WORD, previous.cell(i)) && is(Kind.WORD, row.cell(i)))
            .mapToObj(row::cell)
            .distinct()
            .count();
    return isWords(row)
        ? usualWidth > 0 && (hasCorner || newHeadings > 1)
        : (hasCorner && shape == Shape.SCORES) || row.cells().equals(header.cells());
  }

  /** Totals, or a footnote. In a chart, a label alone is a row of blanks if it has a column. */
  private boolean isMargin(Row last) {
    String label = last.cell(0);
    Row first = body.get(0);
    boolean isChart = shape == Shape.CHART;
    boolean isTotal =
        Role.isTotal(label) || (isChart && label.isEmpty() && is(Kind.WORD, first.cell(0)));
    if (isTotal && !is(Kind.WORD, last.cell(1))) {
      leaveOut(last, "totals");
      return totals.add(last);
    }
    boolean hasColumn =
        header.size() > 0
            ? header.cells().stream().map(Spelling::key).anyMatch(Spelling.key(label)::equals)
            : is(Kind.WORD, first.cell(0)) && body.size() <= first.size();
    boolean isFootnote =
        isChart
            && usualWidth > 0
            && !hasColumn
            && is(Kind.WORD, label)
            && (last.isLone() || isWords(last));
    if (isFootnote) {
      leaveOut(last, "text");
    }
    return isFootnote;
  }

  /** R gives the row names no heading. */
  private boolean lacksCorner() {
    int width = header.size() + 1;
    if (shape == Shape.CHART
        && is(Kind.WORD, header.cell(0))
        && column(0).stream().anyMatch(header.cell(0)::equalsIgnoreCase)) {
      return header.size() == body.size()
          || body.stream().mapToInt(Row::size).max().orElse(0) == width;
    }
    if (header.cell(0).isEmpty()
        || header.written() >= width
        || body.stream().anyMatch(row -> row.written() != width)) {
      return false;
    }
    boolean secondIsText = column(1).stream().allMatch(cell -> is(Kind.WORD, cell));
    boolean startsWithAxis = isAxis(header.cell(0)) || header.cell(0).equalsIgnoreCase("source");
    return startsWithAxis
        ? secondIsText && (shape == Shape.SCORES || !has(Kind.WORD, column(0)))
        : secondIsText || has(Kind.NUMBER, column(width - 1));
  }

  /** An upper heading spans the columns up to the next one. */
  private void name(List<String> lower, List<String> upper) {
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
  }
}

package org.qaplab.io.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Account;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;

/**
 * Finds the table in a grid, for scores and layouts alike: its header, its rows, the totals below
 * them, and where it ends. Titles, settings, units, footnotes and further tables are left out.
 */
public final class Outline {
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
  private final Kinds kinds;
  private final Row header;
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final List<Heading> headings;
  private final List<Row> totals = new ArrayList<>();
  private final int usualWidth;

  /** Where each row of the body stands in the grid. */
  private final int[] places;

  private List<Row> body;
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
    this.kinds = new Kinds(kinds);
    Header top = new Header(grid, shape, this.kinds, headerLine, startWithHeader);
    header = top.row;
    usualWidth = top.usualWidth;
    top.above.stream()
        .filter(row -> !row.isLone())
        .forEach(row -> leaveOut(row, "above the header"));
    List<String> names = new ArrayList<>(header.cells());
    places = bodyIn(top.below, names);
    List<Row> all = grid.rows();
    body = Views.of(places.length, i -> all.get(places[i]));
    while (shape != Shape.SCORES && body.size() > 1 && isMargin(body.get(body.size() - 1))) {
      body = body.subList(0, body.size() - 1);
    }
    if (header.size() > 0 && !body.isEmpty() && lacksCorner()) {
      names.add(0, "");
    }
    headings = top.headings(names);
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

  /** How messages call a column. */
  public String title(int column) {
    return heading(column).isEmpty() ? "column " + (column + 1) : heading(column);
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
      if (row.size() > width && kinds.has(Kind.NUMBER, row.cells().subList(width, row.size()))) {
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
    return row.cells().stream().anyMatch(Header::isAxis);
  }

  private void leaveOut(Row row, String reason) {
    leftOut.put("line " + row.line(), reason);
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
      if (previous == null && Header.namesTheIndex(row, header, kinds)) {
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
      return shape == Shape.SCORES || isFirst || kinds.is(Kind.WORD, row.last());
    }
    if (!isFirst || header.size() > 0 || kinds.hasNumbers(row)) {
      return false;
    }
    boolean isTriangle =
        rows.size() > 2
            && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).size() == i + 1);
    return !isTriangle
        || (kinds.is(Kind.WORD, row.cell(0))
            && rows.stream().skip(1).allMatch(r -> r.last().matches("[-0.,xX]*")));
  }

  /** Words under the header and beside no label, or the types that R prints there. */
  private boolean isUnits(Row row) {
    boolean isUnlabelled = kinds.is(Kind.BLANK, row.cell(0)) || row.cell(0).matches("<[a-z]+>");
    return header.size() > 0
        && isUnlabelled
        && (shape == Shape.CHART ? kinds.isWords(row) : !kinds.hasNumbers(row));
  }

  /** A header after a title or a gap. Rules make gaps in LaTeX, where they part no tables. */
  private boolean startsTable(Row row, Row previous, boolean isAfterTitle) {
    boolean isAfterGap = row.line() > previous.line() + 1 && grid.separator() != '&';
    if (!(isAfterGap || isAfterTitle || (previous.isLone() && !kinds.hasNumbers(previous)))
        || row.isLone()) {
      return false;
    }
    boolean hasCorner =
        kinds.is(Kind.WORD, row.cell(0)) && row.cell(0).equalsIgnoreCase(header.cell(0));
    long newHeadings =
        IntStream.range(1, row.size())
            .filter(i -> !kinds.is(Kind.WORD, previous.cell(i)) && kinds.is(Kind.WORD, row.cell(i)))
            .mapToObj(row::cell)
            .distinct()
            .count();
    return kinds.isWords(row)
        ? usualWidth > 0 && (hasCorner || newHeadings > 1)
        : (hasCorner && shape == Shape.SCORES) || row.cells().equals(header.cells());
  }

  /** Totals, or a footnote. In a chart, a label alone is a row of blanks if it has a column. */
  private boolean isMargin(Row last) {
    String label = last.cell(0);
    Row first = body.get(0);
    boolean isChart = shape == Shape.CHART;
    boolean isTotal =
        Role.isTotal(label) || (isChart && label.isEmpty() && kinds.is(Kind.WORD, first.cell(0)));
    if (isTotal && !kinds.is(Kind.WORD, last.cell(1))) {
      leaveOut(last, "totals");
      return totals.add(last);
    }
    boolean hasColumn =
        header.size() > 0
            ? header.cells().stream().map(Spelling::key).anyMatch(Spelling.key(label)::equals)
            : kinds.is(Kind.WORD, first.cell(0)) && body.size() <= first.size();
    boolean isFootnote =
        isChart
            && usualWidth > 0
            && !hasColumn
            && kinds.is(Kind.WORD, label)
            && (last.isLone() || kinds.isWords(last));
    if (isFootnote) {
      leaveOut(last, "text");
    }
    return isFootnote;
  }

  /** R gives the row names no heading. */
  private boolean lacksCorner() {
    int width = header.size() + 1;
    if (shape == Shape.CHART
        && kinds.is(Kind.WORD, header.cell(0))
        && column(0).stream().anyMatch(header.cell(0)::equalsIgnoreCase)) {
      return header.size() == body.size()
          || body.stream().mapToInt(Row::size).max().orElse(0) == width;
    }
    if (header.cell(0).isEmpty()
        || header.written() >= width
        || body.stream().anyMatch(row -> row.written() != width)) {
      return false;
    }
    boolean secondIsText = column(1).stream().allMatch(cell -> kinds.is(Kind.WORD, cell));
    boolean startsWithAxis =
        Header.isAxis(header.cell(0)) || header.cell(0).equalsIgnoreCase("source");
    return startsWithAxis
        ? secondIsText && (shape == Shape.SCORES || !kinds.has(Kind.WORD, column(0)))
        : secondIsText || kinds.has(Kind.NUMBER, column(width - 1));
  }
}

package org.qaplab.problem.format;

import static org.qaplab.problem.format.Sheet.isNumber;
import static org.qaplab.problem.format.Sheet.isWord;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Row;

/** A row for each pair: from, to, and the flow or distance. */
final class EdgeList {
  private static final String FROM = "(from|source|src|origin)([ _-].*)?|i|u";
  private static final String TO = "(to|target|dest|dst|destination)([ _-].*)?|j|v";
  private static final String VALUE = "(flow|weight|distance|dist|value|trips)s?([ _(-].*)?";

  private final Sheet sheet;
  private final List<Row> edges;
  private final int from;
  private final int to;
  private final int value;
  private final int width;

  private EdgeList(Sheet sheet, Row top, List<Row> edges, int from, int to) {
    this.sheet = sheet;
    this.edges = edges;
    this.from = from;
    this.to = to;
    this.value = valueColumn(sheet, top, edges, from, to);
    this.width = top.size();
  }

  /** Known by its headings, by two columns of names, or by three columns of numbers. */
  static Optional<EdgeList> in(Sheet sheet, boolean mayBeBare) {
    List<Row> rows = sheet.grid().rows().stream().dropWhile(row -> row.filled() < 2).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Row top = rows.get(0);
    boolean hasHeader = top.cells().stream().noneMatch(Sheet::isNumber);
    List<Row> edges = rows.subList(hasHeader ? 1 : 0, rows.size());
    int from = find(top, FROM);
    int to = find(top, TO);
    boolean headingsAreLabels =
        edges.stream().anyMatch(row -> row.cell(0).equalsIgnoreCase(top.cell(Math.max(to, 0))));
    boolean isSquare = top.size() == edges.size() && top.size() > 3;
    if (hasHeader
        && from >= 0
        && to >= 0
        && !headingsAreLabels
        && !(isSquare && top.cell(to).length() == 1)) {
      return Optional.of(new EdgeList(sheet, top, edges, from, to));
    }
    boolean hasNames = edges.stream().allMatch(row -> isWord(row.cell(0)) && isWord(row.cell(1)));
    boolean isBare =
        mayBeBare
            && edges.size() > 3
            && edges.stream()
                .allMatch(row -> row.size() == 3 && (row.cell(0) + row.cell(1)).matches("[0-9]+"));
    return !edges.isEmpty() && top.size() >= 3 && (hasNames || isBare)
        ? Optional.of(new EdgeList(sheet, top, edges, 0, 1))
        : Optional.empty();
  }

  private static int find(Row header, String pattern) {
    return IntStream.range(0, header.size())
        .filter(i -> Spelling.fold(header.cell(i)).matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  private static int valueColumn(Sheet sheet, Row top, List<Row> edges, int from, int to) {
    List<Integer> others =
        IntStream.range(0, top.size())
            .filter(i -> i != from && i != to && !top.cell(i).isEmpty())
            .boxed()
            .toList();
    List<Integer> numeric =
        others.stream().filter(i -> edges.stream().anyMatch(row -> isNumber(row.cell(i)))).toList();
    List<Integer> named =
        numeric.stream().filter(i -> Spelling.fold(top.cell(i)).matches(VALUE)).toList();
    List<Integer> candidates = named.isEmpty() ? numeric : named;
    if (candidates.size() != 1) {
      throw sheet.fault(
          top,
          candidates.isEmpty()
              ? "a list of pairs needs a column of numbers"
              : "the value of a pair may be any of %s; keep one of these columns"
                  .formatted(Formats.some(candidates.stream().map(top::cell).toList())));
    }
    others.stream()
        .filter(i -> !candidates.contains(i))
        .forEach(i -> sheet.account().leaveOut(top.cell(i), "other columns"));
    return candidates.get(0);
  }

  /**
   * Items stand in the order of their first mention as a source, or of their numbers. If all are
   * among the known ones, those give the order, so that an item without any pair keeps its place.
   */
  Chart chart(List<String> known, boolean repeatsAddUp) {
    List<String> labels = labels(known);
    Map<String, Integer> places = new HashMap<>();
    labels.forEach(label -> places.put(Spelling.fold(label), places.size()));
    Chart chart = Chart.square(labels.size(), labels);
    sheet
        .account()
        .remark(
            "read as a list of %s among %s"
                .formatted(Formats.count(edges.size(), "pair"), Formats.some(labels)));
    for (Row row : edges) {
      int i = places.getOrDefault(Spelling.fold(row.cell(from)), -1);
      int j = places.getOrDefault(Spelling.fold(row.cell(to)), -1);
      BigDecimal number = sheet.number(row, value);
      if (!chart.isBlank(i, j) && repeatsAddUp) {
        sheet.account().remark("the flows of a pair that is listed again are added up");
        number = number.add(chart.get(i, j));
      } else if (!chart.isBlank(i, j) && chart.get(i, j).compareTo(number) != 0) {
        throw sheet.fault(row, "this pair was listed before, with " + chart.get(i, j));
      }
      chart.set(i, j, number);
    }
    return chart;
  }

  private List<String> labels(List<String> known) {
    Map<String, String> seen = new LinkedHashMap<>();
    for (Row row : edges) {
      if (row.cells().stream().skip(width).anyMatch(Sheet::isNumber)) {
        throw sheet.fault(row, "more cells than the first row has; is a comma the decimal mark?");
      }
      if (row.cell(from).isEmpty() || row.cell(to).isEmpty()) {
        throw sheet.fault(row, "one end of the pair is missing");
      }
    }
    for (int end : new int[] {from, to}) {
      edges.forEach(row -> seen.putIfAbsent(Spelling.fold(row.cell(end)), row.cell(end)));
    }
    if (seen.size() < 2 || seen.size() > Limits.SIZE) {
      throw sheet.fault("it must name 2 to " + Limits.SIZE + " items, not " + seen.size());
    }
    List<String> folded = Chart.folded(known);
    if (folded.containsAll(seen.keySet()) && folded.stream().distinct().count() == known.size()) {
      return known;
    }
    List<String> labels = new ArrayList<>(seen.values());
    if (labels.stream().allMatch(label -> label.matches("[0-9]{1,9}"))) {
      labels.sort(Comparator.comparingInt(Integer::parseInt));
    }
    return labels;
  }

  /** The numbers that the list would give to n items: from 0 if it uses that, else from 1. */
  List<String> numbers(int n) {
    boolean fromZero =
        edges.stream().anyMatch(row -> row.cell(from).equals("0") || row.cell(to).equals("0"));
    return IntStream.range(0, n).mapToObj(i -> Integer.toString(fromZero ? i : i + 1)).toList();
  }
}

package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;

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

  private EdgeList(Sheet sheet, Outline records, int from, int to) {
    this.sheet = sheet;
    this.edges = records.body();
    this.from = from;
    this.to = to;
    this.value = valueColumn(records);
    sheet.accept(records, List.of(from, to, value));
  }

  /** Known by its headings, by two columns of names, or by three columns of numbers. */
  static Optional<EdgeList> in(Sheet sheet, boolean mayBeBare) {
    Outline records = sheet.asList();
    List<Row> rows = records.body();
    int from = find(records, FROM);
    int to = find(records, TO);
    if (rows.isEmpty() || records.width() < 3) {
      return Optional.empty();
    }
    if (from >= 0 && to >= 0 && !areLabels(records, to)) {
      return Optional.of(new EdgeList(sheet, records, from, to));
    }
    // A label may be x, but a column of nothing else is a chart's.
    boolean hasNames =
        Stream.of(records.column(0), records.column(1))
            .allMatch(
                names ->
                    names.stream().anyMatch(Sheet::isWord)
                        && names.stream()
                            .noneMatch(name -> Sheet.isNumber(name) || Cells.isMissing(name)));
    boolean isBare =
        rows.stream()
            .allMatch(row -> row.size() == 3 && (row.cell(0) + row.cell(1)).matches("[0-9]+"));
    if (isBare && rows.size() <= 3 && mayBePairs(records)) {
      throw sheet.fault(
          "these rows may be a chart or a list of pairs; for a list, head the columns from,to,value, and for a chart, label its rows and columns");
    }
    if (hasNames
        && rows.stream()
            .anyMatch(
                row ->
                    row.cells().contains(records.heading(0)) && Sheet.isWord(records.heading(0)))) {
      throw sheet.fault("the first pair, from '" + records.heading(0) + "', has no number");
    }
    return hasNames || (isBare && mayBeBare && rows.size() > 3)
        ? Optional.of(new EdgeList(sheet, records, 0, 1))
        : Optional.empty();
  }

  /** Three rows of three numbers or fewer: pairs of different items, and no diagonal of zeros. */
  private static boolean mayBePairs(Outline records) {
    List<Row> rows = records.body();
    boolean isLabelled = !records.headings().isEmpty() && records.heading(0).isEmpty();
    return !isLabelled
        && rows.size()
            > (records.headings().isEmpty() && !Cells.isCounting(records.column(0)) ? 2 : 1)
        && rows.stream()
            .allMatch(
                row ->
                    !row.cell(0).equals(row.cell(1))
                        && (row.cell(0) + " " + row.cell(1)).matches("[0-9] [0-9]"))
        && rows.stream().map(row -> row.cell(0) + row.cell(1)).distinct().count() == rows.size()
        && IntStream.range(0, rows.size())
            .anyMatch(i -> !rows.get(i).cell(i + 3 - rows.size()).matches("[0.]+"));
  }

  /** A chart may have departments called I and J, or Source and Target. */
  private static boolean areLabels(Outline records, int to) {
    return (records.width() > 3
            && Math.abs(records.width() - records.body().size()) <= 1
            && records.heading(to).length() == 1)
        || records.body().stream()
            .anyMatch(row -> row.cell(0).equalsIgnoreCase(records.heading(to)));
  }

  private static int find(Outline records, String pattern) {
    return IntStream.range(0, records.width())
        .filter(i -> Spelling.key(records.heading(i)).matches(pattern))
        .findFirst()
        .orElse(-1);
  }

  private int valueColumn(Outline records) {
    List<Integer> numeric =
        IntStream.range(0, records.width())
            .filter(i -> i != from && i != to && (i > 0 || !records.heading(i).isEmpty()))
            .filter(i -> edges.stream().anyMatch(row -> Sheet.isNumber(row.cell(i))))
            .boxed()
            .toList();
    List<Integer> named =
        numeric.stream().filter(i -> Spelling.key(records.heading(i)).matches(VALUE)).toList();
    List<Integer> candidates = named.isEmpty() ? numeric : named;
    if (candidates.isEmpty()) {
      throw sheet.fault("a list of pairs needs a column of numbers");
    }
    if (candidates.size() > 1) {
      throw sheet.fault(
          "the value of a pair may be any of "
              + Formats.some(candidates.stream().map(records::title).toList())
              + "; keep one of these columns");
    }
    return candidates.get(0);
  }

  /**
   * Items stand in the order of their first mention as a source, or of their numbers. If all are
   * among the known ones, those give the order, so that an item without any pair keeps its place.
   */
  Chart chart(List<String> known, boolean repeatsAddUp) {
    List<String> labels = labels(known);
    Map<String, Integer> places = new HashMap<>();
    labels.forEach(label -> places.put(Spelling.key(label), places.size()));
    Chart chart = Chart.square(labels.size(), labels);
    sheet.account.remark(
        "read as a list of %s among %s"
            .formatted(Formats.count(edges.size(), "pair"), Formats.some(labels)));
    for (Row row : edges) {
      int i = places.getOrDefault(Spelling.key(row.cell(from)), -1);
      int j = places.getOrDefault(Spelling.key(row.cell(to)), -1);
      BigDecimal number = sheet.number(row, value);
      if (!chart.isBlank(i, j) && repeatsAddUp) {
        sheet.account.remark("the flows of a pair that is listed again are added up");
        number = number.add(chart.get(i, j));
      } else if (!chart.isBlank(i, j) && chart.get(i, j).compareTo(number) != 0) {
        throw sheet.grid.fault(row, "this pair was listed before, with " + chart.get(i, j));
      }
      chart.set(i, j, number);
    }
    return chart;
  }

  private List<String> labels(List<String> known) {
    Map<String, String> seen = new LinkedHashMap<>();
    for (Row row : edges) {
      if (row.cell(from).isEmpty() || row.cell(to).isEmpty()) {
        throw sheet.grid.fault(row, "one end of the pair is missing");
      }
    }
    for (int end : new int[] {from, to}) {
      edges.forEach(row -> seen.putIfAbsent(Spelling.key(row.cell(end)), row.cell(end)));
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

package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Cells;
import org.qaplab.problem.format.LayoutFiles.Metric;

/** A row for each location: perhaps a label, then x, y and perhaps z. */
final class Coordinates {
  private final Sheet sheet;
  private final Outline records;
  private final List<Row> points;
  private final List<String> headings;
  private final List<Integer> namedAxes;

  Coordinates(Sheet sheet) {
    this.sheet = sheet;
    records = sheet.asList();
    points = records.body();
    headings = records.headings().stream().map(Outline.Heading::name).toList();
    namedAxes =
        IntStream.range(0, headings.size())
            .filter(
                i ->
                    Spelling.fold(headings.get(i)).matches("(pos|coord)?[ _-]?[xyz]([ _(\\[-].*)?"))
            .boxed()
            .toList();
  }

  /** Whether the file looks like points and cannot be a matrix. */
  boolean isEvident() {
    int width = points.stream().mapToInt(Row::size).max().orElse(0);
    boolean labelled = points.stream().anyMatch(row -> Sheet.isWord(row.cell(0)));
    boolean isSquare = width - (labelled || headings.contains("") ? 1 : 0) == points.size();
    boolean isNarrow = width <= 4 && points.size() > width && points.get(0).size() == width;
    boolean axesAreLabels =
        namedAxes.stream()
            .anyMatch(
                i -> points.stream().anyMatch(r -> r.cell(0).equalsIgnoreCase(headings.get(i))));
    return !isSquare && !axesAreLabels && (namedAxes.size() > 1 || isNarrow);
  }

  Chart distances(Metric metric) {
    if (points.size() < 2 || points.size() > Limits.SIZE) {
      throw sheet.fault("it must hold 2 to " + Limits.SIZE + " points");
    }
    if (headings.stream().anyMatch(heading -> heading.matches("(?i)lat(itude)?"))) {
      throw sheet.fault("degrees are no lengths; project latitude and longitude to x and y");
    }
    List<Integer> axes = namedAxes.size() > 1 ? namedAxes : unnamedAxes();
    List<Integer> others =
        IntStream.range(0, points.get(0).size()).filter(i -> !axes.contains(i)).boxed().toList();
    int labelColumn =
        others.stream()
            .filter(i -> i < axes.get(0) && records.column(i).stream().anyMatch(Sheet::isWord))
            .findFirst()
            .orElse(others.contains(0) ? 0 : -1);
    sheet.accept(records, Stream.concat(axes.stream(), Stream.of(labelColumn)).toList());
    List<List<BigDecimal>> places =
        points.stream().map(row -> axes.stream().map(i -> sheet.number(row, i)).toList()).toList();
    Chart chart =
        Chart.square(points.size(), labelColumn < 0 ? List.of() : records.column(labelColumn));
    for (int i = 0; i < places.size(); i++) {
      for (int j = 0; j <= i; j++) {
        BigDecimal distance = metric.between(places.get(i), places.get(j));
        chart.set(i, j, distance);
        chart.set(j, i, distance);
      }
    }
    sheet.account.remark(
        "%s distances between %s points in %s"
            .formatted(
                Spelling.of(metric), points.size(), Formats.count(axes.size(), "dimension")));
    return chart;
  }

  private List<Integer> unnamedAxes() {
    int width = points.get(0).size();
    boolean labelled =
        records.column(0).stream().anyMatch(Sheet::isWord)
            || (width > 2 && Cells.isCounting(records.column(0)));
    List<Integer> axes = IntStream.range(labelled ? 1 : 0, width).boxed().toList();
    boolean isMatrix =
        axes.size() == points.size()
            && axes.stream().allMatch(i -> points.get(i - axes.get(0)).cell(i).matches("[-0.,]*"));
    if (axes.isEmpty() || axes.size() > 3 || isMatrix) {
      throw sheet.fault("a metric needs coordinates headed x and y, and this looks like a matrix");
    }
    return axes;
  }
}

package org.qaplab.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.curves.Convergence;
import org.qaplab.analysis.curves.CurvePoint;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.AnytimePlot;

/** The coordinates of one instance's two plots in report.html: the spread and the convergence. */
final class InstancePanel {
  private static final double LEFT = 48;
  private static final double WIDTH = 500;
  private static final double TOP = 10;
  private static final double HEIGHT = 330;

  /**
   * The deviation axis is linear up to about this value and logarithmic beyond, so 0 has a place.
   */
  private static final double KNEE = 0.3;

  private final Results results;
  private final int row;
  private final List<Integer> byRank;
  private final List<List<CurvePoint>> curves;
  private final double lowest;
  private final double highest;
  private final int firstPower;
  private final double lastPower;

  InstancePanel(Results results, int row, List<Integer> byRank, Convergence convergence) {
    this.results = results;
    this.row = row;
    this.byRank = byRank;
    String instance = results.instances().get(row).name();
    curves =
        results.algorithms().stream()
            .map(algorithm -> convergence.curve(instance, algorithm))
            .toList();
    List<CurvePoint> points = curves.stream().flatMap(List::stream).toList();
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                points.stream().mapToDouble(CurvePoint::value),
                results
                    .cellsOf(row)
                    .filter(cell -> cell.runs() > 0)
                    .flatMapToDouble(cell -> DoubleStream.of(cell.quantile(0), cell.quantile(1))))
            .summaryStatistics();
    lowest = Math.min(0, range.getMin());
    highest = Math.max(1, 1.1 * range.getMax());
    firstPower =
        (int)
            Math.floor(Math.log10(points.stream().mapToDouble(CurvePoint::spent).min().orElse(1)));
    lastPower =
        points.stream()
            .mapToDouble(point -> Math.log10(point.spent()))
            .reduce(firstPower + 1, Math::max);
  }

  Map<String, Object> values() {
    List<Map<String, Object>> series = new ArrayList<>();
    for (int rank = 0; rank < byRank.size(); rank++) {
      if (results.cell(row, byRank.get(rank)).runs() > 0) {
        series.add(series(byRank.get(rank), AnytimePlot.colour(rank)));
      }
    }
    List<Map<String, Object>> backToFront = new ArrayList<>(series);
    Collections.reverse(backToFront);
    return Map.of(
        "instance", results.instances().get(row).name(),
        "series", series,
        "curves", backToFront,
        "hasCurves", curves.stream().anyMatch(curve -> !curve.isEmpty()),
        "deviationTicks",
            DoubleStream.of(-100, -10, -1, 0, 0.3, 1, 3, 10, 30, 100, 1e3, 1e4, 1e6)
                .filter(tick -> tick >= lowest && tick <= highest)
                .mapToObj(
                    tick ->
                        Map.of(
                            "text", Formats.significant(tick), "at", percent(tick), "y", y(tick)))
                .toList(),
        "spendingTicks",
            IntStream.rangeClosed(firstPower, (int) Math.floor(lastPower))
                .mapToObj(power -> Map.of("power", power, "x", x(Math.pow(10, power))))
                .toList());
  }

  private Map<String, Object> series(int column, String colour) {
    Cell cell = results.cell(row, column);
    return Map.of(
        "algorithm", results.algorithms().get(column),
        "column", column,
        "colour", colour,
        "best", percent(cell.quantile(0)),
        "lower", percent(cell.quantile(0.25)),
        "median", percent(cell.quantile(0.5)),
        "upper", percent(cell.quantile(0.75)),
        "worst", percent(cell.quantile(1)),
        "points",
            curves.get(column).stream()
                .map(point -> x(point.spent()) + "," + y(point.value()))
                .collect(Collectors.joining(" ")));
  }

  private String percent(double deviation) {
    return Formats.fixed(100 * share(deviation), 1);
  }

  private String x(double spent) {
    return Formats.fixed(
        LEFT + WIDTH * (Math.log10(spent) - firstPower) / (lastPower - firstPower), 0);
  }

  private String y(double deviation) {
    return Formats.fixed(TOP + HEIGHT * (1 - share(deviation)), 1);
  }

  private double share(double deviation) {
    return (squeezed(deviation) - squeezed(lowest)) / (squeezed(highest) - squeezed(lowest));
  }

  private static double squeezed(double deviation) {
    return Math.copySign(Math.log1p(Math.abs(deviation) / KNEE), deviation);
  }
}

package org.qaplab.report.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.knowm.xchart.XYChart;

/** A chart of rows: one line per group, in the order in which the groups first appear. */
public final class LinePlot<R> {
  private final XYChart chart;
  private final ToDoubleFunction<R> x;
  private int lines;

  public LinePlot(String title, String xLabel, String yLabel, ToDoubleFunction<R> x) {
    chart = ChartStyle.chart(title, xLabel, yLabel);
    this.x = x;
  }

  public static <R, K> Map<K, List<R>> grouped(List<R> rows, Function<R, K> group) {
    return rows.stream()
        .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()));
  }

  public LinePlot<R> line(String name, List<R> rows, ToDoubleFunction<R> y) {
    List<R> sorted = rows.stream().sorted(Comparator.comparingDouble(x)).toList();
    ChartStyle.line(
        chart,
        name,
        lines++,
        sorted.stream().mapToDouble(x).toArray(),
        sorted.stream().mapToDouble(y).toArray());
    return this;
  }

  public LinePlot<R> lines(List<R> rows, Function<R, String> group, ToDoubleFunction<R> y) {
    grouped(rows, group).forEach((name, members) -> line(name, members, y));
    return this;
  }

  /** The same, with a vertical interval at each point. */
  public LinePlot<R> lines(
      List<R> rows,
      Function<R, String> group,
      ToDoubleFunction<R> y,
      ToDoubleFunction<R> low,
      ToDoubleFunction<R> high) {
    grouped(rows, group)
        .forEach(
            (name, members) -> {
              for (R row : members) {
                double at = x.applyAsDouble(row);
                ChartStyle.segment(
                    chart, lines, at, low.applyAsDouble(row), at, high.applyAsDouble(row));
              }
              line(name, members, y);
            });
    return this;
  }

  public LinePlot<R> fromZero() {
    chart.getStyler().setYAxisMin(0.0);
    return this;
  }

  public LinePlot<R> percentScale() {
    chart.getStyler().setYAxisMin(0.0).setYAxisMax(100.0);
    return this;
  }

  public LinePlot<R> withoutLegend() {
    chart.getStyler().setLegendVisible(false);
    return this;
  }

  public XYChart chart() {
    return chart;
  }
}

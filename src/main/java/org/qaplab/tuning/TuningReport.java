package org.qaplab.tuning;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.qaplab.algorithm.Solver;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.Csv;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.ChartStyle;
import org.qaplab.report.chart.LinePlot;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.table.TextTable;

/** A tuning's trials, response surface and validation: as CSV, as a chart and as text. */
public record TuningReport(TuningPlan plan, Tuning.Result result) {
  /** Blues from light to dark, which differ in lightness alone. */
  private static final List<String> LEVELS =
      List.of("#f3f8fd", "#d6e6f4", "#abd0e6", "#6aaed6", "#3787c0", "#105ba4");

  /** The shares of the surface below each level: finer near the optimum. */
  private static final List<Double> LEVEL_SHARES = List.of(0.05, 0.15, 0.3, 0.5, 0.75, 1.0);

  public void write(Path folder, Consumer<String> notes) {
    Csv.write(folder.resolve("trials.csv"), table(result.trials(), "ardp", "standard_error"));
    Csv.write(
        folder.resolve("surface.csv"),
        table(result.surface(), "predicted_ardp", "standard_deviation"));
    Csv.write(folder.resolve("validation.csv"), validation());
    Picture.save(
        folder,
        "surface",
        () -> Picture.of(1, List.of(plan.axes().size() > 1 ? map() : curve())),
        notes);
  }

  public String summary() {
    double gain = result.defaults().ardp() - result.winner().ardp();
    double error = Math.hypot(result.defaults().deviation(), result.winner().deviation());
    return String.format(
        "On %s fresh seeds%n%s%nThe winner's ARDP is %s %s than the defaults' (standard error %s): %s.%nIn a descriptor: %s%n",
        plan.validationRuns(),
        TextTable.of(validation()),
        Formats.fixed(Math.abs(gain), 3),
        gain >= 0 ? "lower" : "higher",
        Formats.fixed(error, 3),
        Math.abs(gain) > 2 * error ? "a clear difference" : "within the noise",
        winnerAsEntry());
  }

  /** With the fixed settings too, where they are not the defaults. */
  private String winnerAsEntry() {
    Solver winner = plan.solverAt(result.winner().values());
    return winner.values().entrySet().stream()
        .filter(
            setting ->
                !setting.getValue().equals(winner.parameter(setting.getKey()).defaultValue()))
        .map(setting -> ", " + setting.getKey() + ": " + setting.getValue())
        .collect(Collectors.joining("", "{use: " + winner.algorithm().name(), "}"));
  }

  private List<List<String>> validation() {
    List<List<String>> rows =
        table(List.of(result.winner(), result.defaults()), "ardp", "standard_error");
    List<String> names = List.of("setting", "winner", "defaults");
    return IntStream.range(0, rows.size())
        .mapToObj(i -> Stream.concat(Stream.of(names.get(i)), rows.get(i).stream()).toList())
        .toList();
  }

  private List<List<String>> table(List<Tuning.Point> points, String value, String deviation) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(plan.axes().stream().map(Axis::title), Stream.of(value, deviation)).toList());
    for (Tuning.Point point : points) {
      rows.add(
          Stream.concat(
                  point.values().stream().map(v -> Formats.plain(BigDecimal.valueOf(v))),
                  Stream.of(Formats.fixed(point.ardp(), 3), Formats.fixed(point.deviation(), 3)))
              .toList());
    }
    return rows;
  }

  private XYChart curve() {
    XYChart chart =
        new LinePlot<Tuning.Point>(
                "Response curve",
                plan.axes().get(0).title(),
                "ARDP (%)",
                point -> point.values().get(0))
            .line("Model", result.surface(), Tuning.Point::ardp)
            .line("Trials", result.trials(), Tuning.Point::ardp)
            .chart();
    requireNonNull(chart.getSeriesMap().get("Trials"))
        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarker(SeriesMarkers.CIRCLE);
    chart.getStyler().setXAxisLogarithmic(plan.axes().get(0).logarithmic());
    return chart;
  }

  /** Drawn on the unit square, with the ticks labelled in each axis's own scale. */
  private XYChart map() {
    Axis x = plan.axes().get(0);
    Axis y = plan.axes().get(1);
    XYChart chart = ChartStyle.chart("Predicted ARDP (%)", axisLabel(x), axisLabel(y));
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarkerSize(14);
    chart
        .getStyler()
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendLayout(Styler.LegendLayout.Vertical);
    chart
        .getStyler()
        .setXAxisMin(0.0)
        .setXAxisMax(1.0)
        .setYAxisMin(0.0)
        .setYAxisMax(1.0)
        .setPlotContentSize(0.96);
    chart
        .getStyler()
        .setxAxisTickLabelsFormattingFunction(
            ChartStyle.ticks(unit -> Formats.significant(x.valueAt(unit))));
    chart
        .getStyler()
        .setyAxisTickLabelsFormattingFunction(
            ChartStyle.ticks(unit -> Formats.significant(y.valueAt(unit))));
    double[] predictions = result.surface().stream().mapToDouble(Tuning.Point::ardp).toArray();
    double below = Double.NEGATIVE_INFINITY;
    for (int level = 0; level < LEVELS.size(); level++) {
      double from = below;
      double to = Quantiles.of(predictions, LEVEL_SHARES.get(level));
      int[] cells =
          IntStream.range(0, predictions.length)
              .filter(i -> predictions[i] > from && predictions[i] <= to)
              .toArray();
      if (cells.length > 0) {
        chart
            .addSeries(
                "level " + level,
                Arrays.stream(cells)
                    .mapToDouble(i -> (i % Tuning.GRID) / (Tuning.GRID - 1.0))
                    .toArray(),
                Arrays.stream(cells)
                    .mapToDouble(i -> Math.floorDiv(i, Tuning.GRID) / (Tuning.GRID - 1.0))
                    .toArray())
            .setMarker(SeriesMarkers.SQUARE)
            .setMarkerColor(Color.decode(LEVELS.get(level)))
            .setLabel("\u2264 " + Formats.fixed(to, 2));
      }
      below = to;
    }
    mark(chart, "Trials", result.trials(), SeriesMarkers.PLUS, Color.BLACK);
    mark(
        chart, "Defaults", List.of(result.defaults()), SeriesMarkers.DIAMOND, ChartStyle.colour(4));
    mark(chart, "Winner", List.of(result.winner()), SeriesMarkers.CIRCLE, ChartStyle.colour(1));
    return chart;
  }

  private static String axisLabel(Axis axis) {
    return axis.title() + (axis.logarithmic() ? " (log scale)" : "");
  }

  private void mark(
      XYChart chart, String name, List<Tuning.Point> points, Marker marker, Color colour) {
    IntFunction<double[]> units =
        axis ->
            points.stream()
                .mapToDouble(point -> plan.axes().get(axis).unitOf(point.values().get(axis)))
                .toArray();
    chart.addSeries(name, units.apply(0), units.apply(1)).setMarker(marker).setMarkerColor(colour);
  }
}

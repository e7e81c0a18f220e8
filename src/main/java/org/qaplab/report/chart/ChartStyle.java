package org.qaplab.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.qaplab.io.Formats;

/** The one look of all charts: large type for a journal column, and the Okabe-Ito colours. */
public final class ChartStyle {
  public static final int WIDTH = 640;
  public static final int HEIGHT = 440;

  /** Told apart with every common form of colour blindness. */
  public static final List<String> PALETTE =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

  private ChartStyle() {}

  public static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  public static Color colour(int index) {
    return Color.decode(PALETTE.get(index % PALETTE.size()));
  }

  public static XYChart chart(String title, String xLabel, String yLabel) {
    XYChart chart = new XYChartBuilder().title(title).xAxisTitle(xLabel).yAxisTitle(yLabel).build();
    XYStyler style = chart.getStyler();
    style.setLocale(Locale.ROOT);
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartTitleFont(font(19));
    style.setLegendFont(font(16));
    style.setLegendPosition(Styler.LegendPosition.OutsideS);
    style.setLegendLayout(Styler.LegendLayout.Horizontal);
    style.setLegendBorderColor(Color.WHITE);
    style.setAxisTitleFont(font(18));
    style.setAxisTickLabelsFont(font(16));
    style.setPlotGridLinesColor(new Color(0xE3E3E3));
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setErrorBarsColorSeriesColor(true);
    style.setxAxisTickLabelsFormattingFunction(ticks(Formats::significant));
    style.setyAxisTickLabelsFormattingFunction(ticks(Formats::significant));
    style.setMarkerSize(8);
    style.setXAxisTickMarkSpacingHint(100);
    return chart;
  }

  /**
   * XChart loops for ever if two ticks get one label, so each gets an invisible tail of its own.
   */
  public static Function<Double, String> ticks(DoubleFunction<String> label) {
    return value ->
        label.apply(value)
            + Integer.toBinaryString(value.hashCode())
                .replace('0', '\u200C')
                .replace('1', '\u200D');
  }

  /** Series differ in marker too, so that they survive printing in grey. */
  public static XYSeries line(XYChart chart, String name, int index, double[] x, double[] y) {
    List<Marker> markers =
        List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);
    XYSeries series = chart.addSeries(name, x, y);
    // XChart leaves no gap between the entries of a legend.
    series.setLabel(name + "\u2002\u200C");
    series.setLineColor(colour(index));
    series.setMarkerColor(colour(index));
    series.setLineStyle(new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    series.setMarker(x.length > 30 ? SeriesMarkers.NONE : markers.get(index % markers.size()));
    return series;
  }

  /** A plain line that stays out of the legend, such as an interval. */
  public static XYSeries segment(
      XYChart chart, int index, double x1, double y1, double x2, double y2) {
    XYSeries series =
        line(
            chart,
            "segment " + chart.getSeriesMap().size(),
            index,
            new double[] {x1, x2},
            new double[] {y1, y2});
    series.setMarker(SeriesMarkers.NONE);
    series.setShowInLegend(false);
    return series;
  }
}

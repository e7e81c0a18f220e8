package org.qaplab.report.chart;

import java.awt.Color;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.qaplab.analysis.statistics.WinProbabilities;

/** Each algorithm's probability of ranking first, with its interval. */
public final class WinChart {
  private static final int ROW_HEIGHT = 30;

  private WinChart() {}

  /** XChart has no axis of names for intervals, so the names are drawn beside it. */
  public static Picture of(List<WinProbabilities.Estimate> all) {
    List<WinProbabilities.Estimate> estimates = Leaders.of(all);
    XYChart chart =
        ChartStyle.chart(
            Leaders.remark(all).strip(), "Probability of ranking first: mean, 90 % interval", "");
    chart.getStyler().setLegendVisible(false);
    chart.getStyler().setYAxisTicksVisible(false).setPlotGridHorizontalLinesVisible(false);
    chart
        .getStyler()
        .setXAxisMin(0.0)
        .setXAxisMax(1.0)
        .setYAxisMin(0.5 - estimates.size())
        .setYAxisMax(0.5);
    chart.getStyler().setMarkerSize(11);
    FontRenderContext context = new FontRenderContext(null, true, true);
    List<TextLayout> names = new ArrayList<>();
    for (int row = 0; row < estimates.size(); row++) {
      WinProbabilities.Estimate estimate = estimates.get(row);
      ChartStyle.segment(chart, 0, estimate.q05(), -row, estimate.q95(), -row);
      ChartStyle.line(chart, "mean " + row, 0, new double[] {estimate.mean()}, new double[] {-row});
      names.add(new TextLayout(estimate.algorithm(), ChartStyle.font(16), context));
    }
    int margin = 12 + (int) names.stream().mapToDouble(TextLayout::getAdvance).max().orElseThrow();
    int width = 500;
    int height = 90 + ROW_HEIGHT * estimates.size();
    return new Picture(
        margin + width,
        height,
        graphics -> {
          graphics.translate(margin, 0);
          chart.paint(graphics, width, height);
          graphics.setColor(Color.BLACK);
          for (int row = 0; row < names.size(); row++) {
            TextLayout name = names.get(row);
            double y = chart.getScreenYFromChart(-row) + 5;
            graphics.fill(
                name.getOutline(AffineTransform.getTranslateInstance(-name.getAdvance(), y)));
          }
        });
  }
}

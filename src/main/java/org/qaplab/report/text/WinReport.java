package org.qaplab.report.text;

import java.awt.Color;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.knowm.xchart.XYChart;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.Csv;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.ChartStyle;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.table.TextTable;

/** Win probabilities as CSV, as an interval chart and as text. */
public final class WinReport {
  private static final String NAME = "win-probabilities";
  private static final int ROW_HEIGHT = 30;

  private WinReport() {}

  public static void write(WinProbabilities wins, Path folder, Consumer<String> notes) {
    List<List<?>> rows = new ArrayList<>(List.of(List.of("algorithm", "mean", "q05", "q95")));
    wins.estimates().forEach(estimate -> rows.add(cells(estimate, 4)));
    Csv.write(folder.resolve(NAME + ".csv"), rows);
    if (!wins.estimates().isEmpty()) {
      Picture.save(folder, NAME, () -> chart(wins.estimates()), notes);
    }
  }

  public static String text(WinProbabilities wins) {
    if (wins.estimates().isEmpty()) {
      return "No win probabilities: they need two algorithms with results on one instance.\n";
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("algorithm", "mean", "5 %", "95 %")));
    wins.estimates().forEach(estimate -> rows.add(cells(estimate, 3)));
    return "Probability of ranking first (" + diagnostics(wins) + ")\n" + TextTable.of(rows);
  }

  public static String diagnostics(WinProbabilities wins) {
    return Formats.count(wins.rankings(), "instance")
        + "; R-hat "
        + Formats.fixed(wins.rHat(), 3)
        + ", effective sample size "
        + Formats.fixed(wins.effectiveSamples(), 0);
  }

  private static List<String> cells(WinProbabilities.Estimate estimate, int decimals) {
    return List.of(
        estimate.algorithm(),
        Formats.fixed(estimate.mean(), decimals),
        Formats.fixed(estimate.q05(), decimals),
        Formats.fixed(estimate.q95(), decimals));
  }

  /** XChart has no axis of names for intervals, so the names are drawn beside it. */
  private static Picture chart(List<WinProbabilities.Estimate> estimates) {
    XYChart chart = ChartStyle.chart("", "Probability of ranking first: mean, 90 % interval", "");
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

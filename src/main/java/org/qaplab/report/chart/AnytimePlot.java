package org.qaplab.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qaplab.analysis.curves.Anytime;
import org.qaplab.analysis.curves.CurvePoint;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.Sketch.Anchor;
import org.qaplab.report.chart.Sketch.Point;

/** The share of targets reached against the budget spent. The best ranked are in colour. */
public final class AnytimePlot {
  private static final int LEFT = 70;
  private static final int TOP = 36;
  private static final int WIDTH = 600;
  private static final int HEIGHT = 360;
  private static final int KEY_LEFT = LEFT + WIDTH + 30;

  private final double decades;

  private AnytimePlot(double longest) {
    decades = Math.log10(longest) - Anytime.FIRST_POWER;
  }

  /**
   * Draws the curves of so many instances.
   *
   * @param curves the best ranked algorithm first
   * @param spending what the budget is counted in
   */
  public static Sketch of(Map<String, List<CurvePoint>> curves, int instances, String spending) {
    double longest =
        curves.values().stream()
            .flatMap(List::stream)
            .mapToDouble(CurvePoint::spent)
            .reduce(1, Math::max);
    return new AnytimePlot(longest)
        .draw(curves, "Targets reached over " + Formats.count(instances, "instance"), spending);
  }

  private Sketch draw(Map<String, List<CurvePoint>> curves, String title, String spending) {
    List<String> names = List.copyOf(curves.keySet());
    int coloured = Math.min(names.size(), ChartStyle.PALETTE.size());
    List<String> key = new ArrayList<>(names.subList(0, coloured));
    if (names.size() > coloured) {
      key.add(Formats.count(names.size() - coloured, "other"));
    }
    Sketch sketch = new Sketch(title, KEY_LEFT + 44 + Sketch.widthOf(key), TOP + HEIGHT + 56);
    sketch.write(LEFT + WIDTH / 2.0, 14, title, Anchor.MIDDLE);
    drawAxes(sketch, spending);
    for (int rank = names.size() - 1; rank >= 0; rank--) {
      List<Point> path =
          curves.getOrDefault(names.get(rank), List.of()).stream()
              .map(point -> new Point(x(point.spent()), y(point.value())))
              .toList();
      sketch.add(new Sketch.Line(path, colour(rank), rank < coloured ? 2 : 1, names.get(rank)));
    }
    for (int rank = 0; rank < key.size(); rank++) {
      int y = TOP + 10 + 24 * rank;
      sketch.rule(KEY_LEFT, y, KEY_LEFT + 24, y, colour(rank), 3);
      sketch.write(KEY_LEFT + 32, y, key.get(rank), Anchor.START);
    }
    return sketch;
  }

  /** The colour of the algorithm with this place in the ranking, from 0. */
  public static String colour(int rank) {
    return rank < ChartStyle.PALETTE.size() ? ChartStyle.PALETTE.get(rank) : Sketch.GREY;
  }

  private void drawAxes(Sketch sketch, String spending) {
    for (int percent = 0; percent <= 100; percent += 20) {
      double y = y(percent / 100.0);
      sketch.rule(LEFT, y, LEFT + WIDTH, y, Sketch.GRID, 1);
      sketch.write(LEFT - 8, y, Integer.toString(percent), Anchor.END);
    }
    for (int decade = 0; decade <= decades; decade++) {
      int power = Anytime.FIRST_POWER + decade;
      double share = Math.pow(10, power);
      sketch.rule(x(share), TOP, x(share), TOP + HEIGHT, power == 0 ? Sketch.INK : Sketch.GRID, 1);
      sketch.write(x(share), TOP + HEIGHT + 16, Formats.significant(100 * share), Anchor.MIDDLE);
    }
    sketch.write(
        LEFT + WIDTH / 2.0, TOP + HEIGHT + 40, spending + " (% of the budget)", Anchor.MIDDLE);
    sketch.add(new Sketch.Label(16, TOP + HEIGHT / 2, "Targets reached (%)", Anchor.MIDDLE, -90));
  }

  private double x(double spent) {
    return LEFT + WIDTH * (Math.log10(spent) - Anytime.FIRST_POWER) / decades;
  }

  private static double y(double share) {
    return TOP + HEIGHT * (1 - share);
  }
}

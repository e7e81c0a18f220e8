package org.qaplab.report.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.Sketch.Anchor;

/** Rankings by one number each, as dots on a scale from 0: a tall panel, and others beside it. */
public final class DotPanels {
  /**
   * One row of a panel.
   *
   * @param reference drawn as a grey square; NaN for none
   * @param warning printed after the value, and colours the dot; empty for none
   */
  public record Dot(String name, double value, double reference, String warning) {}

  public record Panel(String title, String subtitle, List<Dot> dots) {}

  private static final int ROW_HEIGHT = 20;
  private static final int HEAD_HEIGHT = 46;
  private static final int FOOT_HEIGHT = 34;
  private static final int SCALE_WIDTH = 230;
  private static final int MARGIN = 16;
  private static final int MARK = 10;
  private static final int MOST_TICKS = 5;

  private DotPanels() {}

  public static Sketch of(Panel tall, List<Panel> beside, String footer) {
    int left = widthOf(List.of(tall));
    int width = Math.max(left + widthOf(beside), 2 * MARGIN + Sketch.widthOf(List.of(footer)));
    int height =
        MARGIN + Math.max(heightOf(tall), beside.stream().mapToInt(DotPanels::heightOf).sum());
    Sketch sketch = new Sketch(tall.title(), width, height + ROW_HEIGHT);
    draw(tall, MARGIN, MARGIN, namesWidth(List.of(tall)), sketch);
    int top = MARGIN;
    for (Panel panel : beside) {
      draw(panel, left + MARGIN, top, namesWidth(beside), sketch);
      top += heightOf(panel);
    }
    sketch.write(width / 2.0, height + 4, footer, Anchor.MIDDLE);
    return sketch;
  }

  private static void draw(Panel panel, int left, int top, int namesWidth, Sketch sketch) {
    sketch.write(left, top, panel.title(), Anchor.START);
    sketch.write(left, top + ROW_HEIGHT, panel.subtitle(), Anchor.START);
    double largest =
        panel.dots().stream()
            .flatMapToDouble(dot -> DoubleStream.of(dot.value(), dot.reference()))
            .filter(Double::isFinite)
            .reduce(0.01, Math::max);
    double step = tickStep(largest);
    int ticks = (int) Math.ceil(largest / step);
    int zero = left + namesWidth + MARGIN;
    DoubleUnaryOperator x = value -> zero + SCALE_WIDTH * Math.max(0, value) / (ticks * step);
    int y = top + HEAD_HEIGHT;
    int bottom = y + ROW_HEIGHT * panel.dots().size();
    for (int tick = 0; tick <= ticks; tick++) {
      double at = x.applyAsDouble(tick * step);
      sketch.rule(at, y - MARK, at, bottom - MARK, Sketch.GRID, 1);
      sketch.write(at, bottom + 2, Formats.significant(tick * step), Anchor.MIDDLE);
    }
    for (Dot dot : panel.dots()) {
      sketch.write(zero - MARGIN, y, dot.name(), Anchor.END);
      if (!Double.isNaN(dot.reference())) {
        int corner = (int) Math.round(x.applyAsDouble(dot.reference())) - 7;
        sketch.add(new Sketch.Square(corner, y - 7, 14, "#c3c7cb", ""));
      }
      double at = x.applyAsDouble(dot.value());
      sketch.rule(at, y, at, y, ChartStyle.PALETTE.get(dot.warning().isEmpty() ? 0 : 1), MARK);
      sketch.write(zero + SCALE_WIDTH + MARGIN, y, remark(dot), Anchor.START);
      y += ROW_HEIGHT;
    }
  }

  /** 1, 2 or 5 times a power of ten. */
  private static double tickStep(double largest) {
    double power = Math.pow(10, Math.floor(Math.log10(largest / MOST_TICKS)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * power)
        .filter(step -> MOST_TICKS * step >= largest)
        .findFirst()
        .orElse(largest);
  }

  private static String remark(Dot dot) {
    return (Formats.fixed(dot.value(), 2) + " " + dot.warning()).strip();
  }

  private static int heightOf(Panel panel) {
    return HEAD_HEIGHT + ROW_HEIGHT * panel.dots().size() + FOOT_HEIGHT;
  }

  private static int namesWidth(List<Panel> panels) {
    return widest(panels, Dot::name);
  }

  private static int widthOf(List<Panel> panels) {
    List<String> heads =
        panels.stream().flatMap(panel -> Stream.of(panel.title(), panel.subtitle())).toList();
    int rows = namesWidth(panels) + SCALE_WIDTH + widest(panels, DotPanels::remark) + 2 * MARGIN;
    return panels.isEmpty() ? 0 : 2 * MARGIN + Math.max(rows, Sketch.widthOf(heads));
  }

  private static int widest(List<Panel> panels, Function<Dot, String> text) {
    return Sketch.widthOf(
        panels.stream().flatMap(panel -> panel.dots().stream()).map(text).toList());
  }
}

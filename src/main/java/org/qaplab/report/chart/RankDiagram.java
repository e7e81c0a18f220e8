package org.qaplab.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.statistics.Friedman;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.Sketch.Anchor;
import org.qaplab.report.chart.Sketch.Point;

/** Demšar's critical-difference diagram: mean ranks, joined where they cannot be told apart. */
final class RankDiagram {
  private static final int AXIS_WIDTH = 520;
  private static final int AXIS_Y = 76;
  private static final int BAR_STEP = 8;
  private static final int ROW_HEIGHT = 21;
  private static final int MOST_TICKS = 15;

  /** The first and last of a run of neighbours. */
  record Group(int from, int to) {}

  private final List<Standing> shown;
  private final double critical;
  private final int lastRank;
  private final int left;

  private RankDiagram(List<Standing> shown, double critical) {
    this.shown = shown;
    this.critical = critical;
    lastRank = (int) Math.max(shown.size(), Math.ceil(shown.get(shown.size() - 1).meanRank()));
    left = 30 + Sketch.widthOf(shown.stream().map(RankDiagram::name).toList());
  }

  static Sketch of(List<Standing> byRank, Friedman friedman) {
    List<Standing> shown = Leaders.of(byRank);
    return new RankDiagram(shown, friedman.criticalDifference())
        .draw(
            "Mean rank over "
                + Formats.count(friedman.instances(), "instance")
                + Leaders.remark(byRank));
  }

  /** The longest runs of ascending ranks that span no more than the critical difference. */
  static List<Group> groups(double[] ranks, double critical) {
    List<Group> groups = new ArrayList<>();
    int reached = 0;
    for (int from = 0; from < ranks.length; from++) {
      int to = from;
      while (to + 1 < ranks.length && ranks[to + 1] - ranks[from] <= critical) {
        to++;
      }
      if (to > Math.max(from, reached)) {
        groups.add(new Group(from, to));
        reached = to;
      }
    }
    return groups;
  }

  private Sketch draw(String title) {
    double[] ranks = shown.stream().mapToDouble(Standing::meanRank).toArray();
    List<Group> groups = groups(ranks, critical);
    int top = AXIS_Y + 24 + BAR_STEP * groups.size();
    int half = (shown.size() + 1) / 2;
    int bottom = top + ROW_HEIGHT * half;
    Sketch sketch = new Sketch(title, 2 * left + AXIS_WIDTH, bottom + 28);
    sketch.write(left + AXIS_WIDTH / 2.0, 14, title, Anchor.MIDDLE);
    drawAxis(sketch);
    for (int place = 0; place < shown.size(); place++) {
      boolean isLeft = place < half;
      int y = top + ROW_HEIGHT * (isLeft ? place : shown.size() - 1 - place);
      int end = isLeft ? left - 12 : left + AXIS_WIDTH + 12;
      double x = x(ranks[place]);
      List<Point> path = List.of(new Point(x, AXIS_Y), new Point(x, y), new Point(end, y));
      String name = name(shown.get(place));
      sketch.add(new Sketch.Line(path, Sketch.GREY, 1, name));
      sketch.write(end + (isLeft ? -6 : 6), y, name, isLeft ? Anchor.END : Anchor.START);
    }
    for (int bar = 0; bar < groups.size(); bar++) {
      Group group = groups.get(bar);
      int y = AXIS_Y + 12 + BAR_STEP * bar;
      String colour = ChartStyle.PALETTE.get(0);
      sketch.rule(x(ranks[group.from]) - 2, y, x(ranks[group.to]) + 2, y, colour, 4);
    }
    sketch.write(
        left + AXIS_WIDTH / 2.0,
        bottom + 10,
        "A bar joins ranks within the critical difference, "
            + Formats.fixed(critical, 2)
            + " (Nemenyi, 5 %)",
        Anchor.MIDDLE);
    return sketch;
  }

  private void drawAxis(Sketch sketch) {
    sketch.rule(x(1), AXIS_Y, x(lastRank), AXIS_Y, Sketch.INK, 1);
    int step = lastRank <= MOST_TICKS ? 1 : 5 * (1 + lastRank / (5 * MOST_TICKS));
    for (int rank = 1; rank <= lastRank; rank++) {
      if (rank == 1 || rank % step == 0) {
        sketch.rule(x(rank), AXIS_Y - 6, x(rank), AXIS_Y, Sketch.INK, 1);
        sketch.write(x(rank), AXIS_Y - 16, Integer.toString(rank), Anchor.MIDDLE);
      }
    }
    if (1 + critical <= lastRank) {
      sketch.rule(x(1), 38, x(1 + critical), 38, Sketch.INK, 2);
      sketch.write(x(1) - 8, 38, "CD", Anchor.END);
    }
  }

  private double x(double rank) {
    return left + AXIS_WIDTH * (rank - 1) / (lastRank - 1);
  }

  private static String name(Standing standing) {
    return standing.algorithm() + " (" + Formats.fixed(standing.meanRank(), 2) + ")";
  }
}

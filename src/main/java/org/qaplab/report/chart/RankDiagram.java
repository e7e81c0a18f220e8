package org.qaplab.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.Pairwise;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.Sketch.Anchor;
import org.qaplab.report.chart.Sketch.Point;

/** Mean ranks as Demšar draws them, joined where the tests of pairs cannot tell them apart. */
final class RankDiagram {
  private static final int AXIS_WIDTH = 520;
  private static final int AXIS_Y = 56;
  private static final int BAR_STEP = 8;
  private static final int BAR_OVERHANG = 1;
  private static final int BAR_THICKNESS = 4;
  private static final int ROW_HEIGHT = 21;
  private static final int MOST_TICKS = 15;
  private static final int MOST_EXCEPTIONS = 6;

  private final List<Standing> shown;
  private final RankBars bars;
  private final int lastRank;
  private final List<String> notes;
  private final int left;

  private RankDiagram(List<Standing> shown, Pairwise pairwise) {
    this.shown = shown;
    bars = new RankBars(shown, pairwise);
    lastRank = (int) Math.max(shown.size(), Math.ceil(shown.get(shown.size() - 1).meanRank()));
    double blur = (BAR_OVERHANG + BAR_THICKNESS / 2.0) * (lastRank - 1) / AXIS_WIDTH;
    notes = notes(bars.misread(blur), shown.get(0).instances() < pairwise.instancesNeeded());
    left =
        Math.max(
            30 + Sketch.widthOf(shown.stream().map(RankDiagram::name).toList()),
            (Sketch.widthOf(notes) - AXIS_WIDTH) / 2);
  }

  static Sketch of(List<Standing> byRank, Pairwise pairwise) {
    return new RankDiagram(Leaders.of(byRank), pairwise)
        .draw(
            "Mean rank over "
                + Formats.count(byRank.get(0).instances(), "instance")
                + Leaders.remark(byRank));
  }

  private List<String> notes(List<Pair> misread, boolean hasTooFewInstances) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "A bar joins algorithms that Wilcoxon's test with Holm's correction does not tell apart (5 %)");
    if (hasTooFewInstances) {
      notes.add("There are too few instances for it to tell any pair apart");
    }
    if (!misread.isEmpty()) {
      notes.add("What the bars and the order do not show:");
    }
    // The answer rests on the leader's pairs. After them, one that is told apart matters most.
    misread.stream()
        .sorted(
            Comparator.comparing((Pair pair) -> !pair.first().equals(shown.get(0).algorithm()))
                .thenComparing(pair -> !pair.isSignificant()))
        .limit(MOST_EXCEPTIONS)
        .forEach(pair -> notes.add(exception(pair)));
    if (misread.size() > MOST_EXCEPTIONS) {
      notes.add("and " + (misread.size() - MOST_EXCEPTIONS) + " more, which pairwise.csv has");
    }
    return notes;
  }

  private static String exception(Pair pair) {
    if (!pair.isSignificant()) {
      return pair.first() + " is not told from " + pair.second();
    }
    Pair won = pair.isWon() ? pair : pair.reversed();
    return "the test favours " + won.first() + " over " + won.second();
  }

  private Sketch draw(String title) {
    double[] ranks = shown.stream().mapToDouble(Standing::meanRank).toArray();
    int top = AXIS_Y + 24 + BAR_STEP * bars.bars().size();
    int half = (shown.size() + 1) / 2;
    int bottom = top + ROW_HEIGHT * half;
    Sketch sketch =
        new Sketch(title, 2 * left + AXIS_WIDTH, bottom + 7 + ROW_HEIGHT * notes.size());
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
    int y = AXIS_Y + 12;
    for (RankBars.Bar bar : bars.bars()) {
      double from = x(ranks[bar.from()]) - BAR_OVERHANG;
      double to = x(ranks[bar.to()]) + BAR_OVERHANG;
      sketch.rule(from, y, to, y, ChartStyle.PALETTE.get(0), BAR_THICKNESS);
      y += BAR_STEP;
    }
    for (int line = 0; line < notes.size(); line++) {
      sketch.write(
          left + AXIS_WIDTH / 2.0, bottom + 10 + ROW_HEIGHT * line, notes.get(line), Anchor.MIDDLE);
    }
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
  }

  private double x(double rank) {
    return left + AXIS_WIDTH * (rank - 1) / (lastRank - 1);
  }

  private static String name(Standing standing) {
    return standing.algorithm() + " (" + Formats.fixed(standing.meanRank(), 2) + ")";
  }
}

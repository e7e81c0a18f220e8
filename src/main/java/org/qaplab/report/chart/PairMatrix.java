package org.qaplab.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.Pairwise;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.Sketch.Anchor;
import org.qaplab.report.table.Numbers;

/** Every pair as a square. Only Wilcoxon's test gives a strong colour, as in the rank diagram. */
final class PairMatrix {
  private static final int KEY_STEP = 24;
  private static final String DOT = "Mostly equivalent (Bayesian, 0.95 or more)";

  /** Blue against orange, which colour blindness keeps apart. */
  enum Shade {
    BETTER("#4a9fd4", "Row is better (Wilcoxon with Holm, 5 %)"),
    LEANS_BETTER("#c3e0f2", "Not told apart; row leans better (Bayesian, 0.95)"),
    OPEN("#eeeeee", "Not told apart"),
    LEANS_WORSE("#fadcc3", "Not told apart; row leans worse (Bayesian, 0.95)"),
    WORSE("#eb9150", "Row is worse (Wilcoxon with Holm, 5 %)");

    private final String colour;
    private final String meaning;

    Shade(String colour, String meaning) {
      this.colour = colour;
      this.meaning = meaning;
    }

    static Shade of(Pair pair) {
      if (pair.isSignificant()) {
        return pair.isWon() ? BETTER : WORSE;
      }
      // Under a rope the two tests can lean different ways, and then neither has a say.
      if (pair.lean() == 0 || pair.lean() != pair.bayesianLean()) {
        return OPEN;
      }
      return pair.lean() > 0 ? LEANS_BETTER : LEANS_WORSE;
    }
  }

  private PairMatrix() {}

  static Sketch of(List<String> ranking, Pairwise pairwise) {
    List<String> shown = Leaders.of(ranking);
    List<String> names =
        IntStream.range(0, shown.size()).mapToObj(i -> shown.get(i) + "  " + (i + 1)).toList();
    int side = shown.size() > 12 ? 23 : 32;
    int left = 16 + Sketch.widthOf(names);
    int top = 56;
    int keyLeft = left + side * shown.size() + 24;
    String title =
        "Row against column, with a rope of "
            + Formats.significant(pairwise.rope())
            + Leaders.remark(ranking);
    Sketch sketch =
        new Sketch(
            title,
            keyLeft + 32 + Sketch.widthOf(List.of(DOT, Shade.LEANS_BETTER.meaning)),
            top + 8 + Math.max(side * shown.size(), KEY_STEP * (Shade.values().length + 1)));
    sketch.write(left, 14, title, Anchor.START);
    for (int row = 0; row < shown.size(); row++) {
      int y = top + side * row;
      sketch.write(left - 8, y + side / 2.0, names.get(row), Anchor.END);
      sketch.write(left + side * (row + 0.5), top - 12, Integer.toString(row + 1), Anchor.MIDDLE);
      for (int column = 0; column < shown.size(); column++) {
        int x = left + side * column;
        pairwise
            .of(shown.get(row), shown.get(column))
            .ifPresent(pair -> drawPair(sketch, pair, x, y, side - 1));
      }
    }
    drawKey(sketch, keyLeft, top);
    return sketch;
  }

  private static void drawPair(Sketch sketch, Pair pair, int x, int y, int side) {
    String tip =
        String.format(
            "%s against %s: better %s, equivalent %s, worse %s; Holm's p %s%s",
            pair.first(),
            pair.second(),
            Formats.fixed(pair.better(), 2),
            Formats.fixed(pair.equivalent(), 2),
            Formats.fixed(pair.worse(), 2),
            Numbers.shortP(pair.holmP()),
            pair.favoured().map(one -> " in favour of " + one).orElse(""));
    sketch.add(new Sketch.Square(x, y, side, Shade.of(pair).colour, tip));
    if (pair.isSurelyEquivalent()) {
      drawDot(sketch, x, y, side);
    }
  }

  private static void drawDot(Sketch sketch, int x, int y, int side) {
    sketch.add(new Sketch.Square(x + side / 2 - 2, y + side / 2 - 2, 4, Sketch.INK, ""));
  }

  private static void drawKey(Sketch sketch, int x, int top) {
    int y = top;
    for (Shade shade : Shade.values()) {
      sketch.add(new Sketch.Square(x, y, 18, shade.colour, ""));
      sketch.write(x + 26, y + 9, shade.meaning, Anchor.START);
      y += KEY_STEP;
    }
    drawDot(sketch, x, y, 18);
    sketch.write(x + 26, y + 9, DOT, Anchor.START);
  }
}

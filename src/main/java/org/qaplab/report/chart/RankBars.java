package org.qaplab.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.Pairwise;

/**
 * The bars of the rank diagram, from the tests of pairs. Nemenyi's test is not used, because mean
 * ranks depend on who else is in the table (Benavoli, Corani and Mangili, 2016).
 */
final class RankBars {
  /** The first and last place of a run of neighbours. */
  record Bar(int from, int to) {}

  private final List<Standing> byRank;
  private final Pairwise pairwise;
  private final List<Bar> bars = new ArrayList<>();

  /** The algorithms must share their instances. */
  RankBars(List<Standing> byRank, Pairwise pairwise) {
    this.byRank = byRank;
    this.pairwise = pairwise;
    int reached = 0;
    for (int from = 0; from < byRank.size(); from++) {
      int to = Math.max(from, reached);
      while (to + 1 < byRank.size() && joins(from, to + 1)) {
        to++;
      }
      if (to > Math.max(from, reached)) {
        bars.add(new Bar(from, to));
        reached = to;
      }
    }
  }

  /** The longest runs of neighbours in which no pair is told apart. */
  List<Bar> bars() {
    return bars;
  }

  /**
   * The pairs that a reader would get wrong, who takes two under one bar as not told apart, and
   * otherwise the better ranked as the better. No bars along one axis can show every outcome.
   *
   * @param blur the distance in rank that the eye cannot make out
   */
  List<Pair> misread(double blur) {
    List<Pair> misread = new ArrayList<>();
    for (int first = 0; first < byRank.size(); first++) {
      for (int second = first + 1; second < byRank.size(); second++) {
        Pair pair = pair(first, second);
        boolean isShown =
            pair.isSignificant()
                ? pair.isWon() && !seemJoined(rank(first), rank(second), blur)
                : areJoined(first, second);
        if (!isShown) {
          misread.add(pair);
        }
      }
    }
    return misread;
  }

  private boolean joins(int from, int next) {
    return IntStream.range(from, next).noneMatch(place -> pair(place, next).isSignificant());
  }

  private boolean areJoined(int first, int second) {
    return bars.stream().anyMatch(bar -> bar.from <= first && second <= bar.to);
  }

  private boolean seemJoined(double low, double high, double blur) {
    return high - low <= blur
        || bars.stream()
            .anyMatch(bar -> rank(bar.from) - blur <= low && high <= rank(bar.to) + blur);
  }

  private double rank(int place) {
    return byRank.get(place).meanRank();
  }

  private Pair pair(int first, int second) {
    return pairwise.of(byRank.get(first).algorithm(), byRank.get(second).algorithm()).orElseThrow();
  }
}

package org.qaplab.analysis;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.qaplab.io.table.ScoreTable;

/** How an algorithm fared on one instance, once the noise of the runs is allowed for. */
public enum Contest {
  WIN,
  TIE,
  LOSS,
  /** The scores differ, but one has no standard error. */
  UNJUDGED,
  /** There is no score, or none to compare it with. */
  UNCONTESTED;

  /** One column against another, by Welch's test at 5 %. */
  public static Contest between(ScoreTable table, int row, int column, int rival) {
    double score = table.score(row, column);
    double other = table.score(row, rival);
    if (Double.isNaN(score) || Double.isNaN(other)) {
      return UNCONTESTED;
    }
    if (score == other) {
      return TIE;
    }
    if (Double.isFinite(score) && Double.isFinite(other)) {
      ScoreTable.Noise mine = table.noise(row, column);
      ScoreTable.Noise theirs = table.noise(row, rival);
      if (!isKnown(mine) || !isKnown(theirs)) {
        return UNJUDGED;
      }
      if (!Welch.tellsApart(score - other, mine, theirs)) {
        return TIE;
      }
    }
    return score < other ? WIN : LOSS;
  }

  /**
   * Each column against the row's best. The best wins only if it beats every other column, and a
   * column that cannot be told from it ties.
   */
  public static Contest[] inRow(ScoreTable table, int row) {
    int[] all = IntStream.range(0, table.algorithms().size()).toArray();
    double lowest =
        Arrays.stream(all)
            .mapToDouble(column -> table.score(row, column))
            .filter(score -> !Double.isNaN(score))
            .min()
            .orElse(Double.NaN);
    int[] best = Arrays.stream(all).filter(column -> table.score(row, column) == lowest).toArray();
    Contest[] contests = new Contest[all.length];
    Arrays.setAll(
        contests,
        column -> against(table, row, column, table.score(row, column) == lowest ? all : best));
    return contests;
  }

  /** Whether any score of the table has a standard error. */
  public static boolean canBeJudged(ScoreTable table) {
    return IntStream.range(0, table.instances().size())
        .anyMatch(
            row ->
                IntStream.range(0, table.algorithms().size())
                    .anyMatch(column -> isKnown(table.noise(row, column))));
  }

  public String label() {
    return this == UNCONTESTED ? "" : name().toLowerCase(Locale.ROOT);
  }

  /** The most cautious of the contests with the rivals. */
  private static Contest against(ScoreTable table, int row, int column, int[] rivals) {
    Set<Contest> seen = EnumSet.noneOf(Contest.class);
    for (int rival : rivals) {
      if (rival != column && seen.add(between(table, row, column, rival)) && seen.contains(TIE)) {
        return TIE;
      }
    }
    return seen.contains(UNJUDGED) ? UNJUDGED : seen.stream().findFirst().orElse(UNCONTESTED);
  }

  private static boolean isKnown(ScoreTable.Noise noise) {
    return noise.runs() > 1 && Double.isFinite(noise.standardError());
  }
}

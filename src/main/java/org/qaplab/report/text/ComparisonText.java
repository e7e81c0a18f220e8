package org.qaplab.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.Tally;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.Formats;
import org.qaplab.report.table.ComparisonCsv;
import org.qaplab.report.table.Numbers;
import org.qaplab.report.table.ScoreStyle;
import org.qaplab.report.table.TextTable;

/** A comparison for the terminal. */
public final class ComparisonText {
  private ComparisonText() {}

  /** All that is said of a user's own table. The answer is last, where it stays in sight. */
  public static String of(Comparison comparison, ScoreStyle style) {
    return paragraphs(
        statistics(comparison, style),
        lines(ComparisonSentences.leftOut(comparison)),
        lines(Answer.of(comparison)));
  }

  static String statistics(Comparison comparison, ScoreStyle style) {
    WinProbabilities wins = comparison.wins();
    if (wins.estimates().isEmpty()) {
      return "";
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("algorithm", "mean", "5 %", "95 %")));
    wins.estimates().forEach(estimate -> rows.add(ComparisonCsv.estimate(estimate, 3)));
    return paragraphs(
        "Probability of ranking first ("
            + ComparisonSentences.diagnostics(wins)
            + ")\n"
            + TextTable.of(rows)
            + lines(ComparisonSentences.doubts(comparison)),
        comparison.conclusion().map(one -> standings(comparison, one.leader(), style)).orElse(""),
        lines(
            List.of(
                ComparisonSentences.omnibus(comparison),
                ComparisonSentences.pairs(comparison),
                ComparisonSentences.bayesian(comparison))));
  }

  private static String standings(Comparison comparison, String leader, ScoreStyle style) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "algorithm",
            "mean rank",
            "mean",
            "first",
            "shared",
            "clear wins-ties-losses",
            "place",
            "Holm's p",
            "direction"));
    for (Standing standing : comparison.byRank()) {
      Optional<Pair> pair = ComparisonSentences.againstLeader(comparison, standing.algorithm());
      rows.add(
          List.of(
              standing.algorithm(),
              Formats.fixed(standing.meanRank(), 2),
              style.text(standing.mean()),
              Integer.toString(standing.wins()),
              Integer.toString(standing.sharedWins()),
              comparison.knowsNoise() ? counts(standing.beyondNoise()) : "unknown",
              ComparisonCsv.place(comparison, standing),
              pair.map(one -> Numbers.shortP(one.holmP())).orElse(""),
              pair.map(ComparisonSentences::direction).orElse("")));
    }
    return "Standings over "
        + Formats.count(comparison.common().count(), "instance")
        + " (the last two columns are Wilcoxon's test against "
        + leader
        + ")\n"
        + TextTable.of(rows)
        + lines(List.of(ComparisonSentences.noise(comparison)));
  }

  private static String counts(Tally tally) {
    String counts = tally.wins() + "-" + tally.ties() + "-" + tally.losses();
    return tally.unjudged() == 0 ? counts : counts + ", " + tally.unjudged() + " unjudged";
  }

  static String lines(List<String> sentences) {
    return sentences.stream().map(sentence -> sentence + "\n").collect(Collectors.joining());
  }

  /** Those that are not empty, with a blank line between them. */
  static String paragraphs(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
  }
}

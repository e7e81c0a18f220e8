package org.qaplab.report.html;

import java.util.List;
import java.util.Map;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.Diagrams;
import org.qaplab.report.text.ComparisonSentences;

/** The values of the statistics in report.html. */
final class ComparisonSections {
  private ComparisonSections() {}

  static Map<String, Object> values(Comparison comparison) {
    WinProbabilities wins = comparison.wins();
    Diagrams diagrams = Diagrams.of(comparison);
    boolean isRanked = comparison.common().count() > 0 && comparison.byRank().size() > 1;
    return Map.of(
        "standings",
            isRanked
                ? comparison.byRank().stream().map(ComparisonSections::standing).toList()
                : List.of(),
        "knowsNoise", comparison.knowsNoise(),
        "noise", ComparisonSentences.noise(comparison),
        "friedman", ComparisonSentences.friedman(comparison),
        "rankDiagram", diagrams.ranks().stream().toList(),
        "pairs", ComparisonSentences.pairs(comparison),
        "pairMatrix", diagrams.pairs().stream().toList(),
        "wins", wins.estimates().stream().map(ComparisonSections::estimate).toList(),
        "diagnostics", ComparisonSentences.diagnostics(wins),
        "doubts", ComparisonSentences.doubts(wins));
  }

  private static Map<String, Object> standing(Standing standing) {
    return Map.of(
        "algorithm", standing.algorithm(),
        "rank", Formats.fixed(standing.meanRank(), 2),
        "mean", Formats.fixed(standing.mean(), 3),
        "worst", Formats.fixed(standing.worst(), 3),
        "alone", standing.wins(),
        "shared", standing.sharedWins(),
        "clear", standing.beyondNoise());
  }

  private static Map<String, Object> estimate(WinProbabilities.Estimate estimate) {
    return Map.of(
        "algorithm", estimate.algorithm(),
        "mean", Formats.fixed(estimate.mean(), 3),
        "low", Formats.fixed(estimate.q05(), 3),
        "high", Formats.fixed(estimate.q95(), 3));
  }
}

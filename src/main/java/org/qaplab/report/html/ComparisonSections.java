package org.qaplab.report.html;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Conclusion;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.Diagrams;
import org.qaplab.report.table.ComparisonCsv;
import org.qaplab.report.table.Numbers;
import org.qaplab.report.text.ComparisonSentences;

/** The values of the statistics in report.html. */
final class ComparisonSections {
  private ComparisonSections() {}

  static Map<String, Object> values(Comparison comparison) {
    WinProbabilities wins = comparison.wins();
    Diagrams diagrams = Diagrams.of(comparison);
    return Map.ofEntries(
        entry(
            "standings",
            comparison.conclusion().isPresent()
                ? comparison.byRank().stream().map(one -> standing(one, comparison)).toList()
                : List.of()),
        entry("leader", comparison.conclusion().map(Conclusion::leader).orElse("")),
        entry("knowsNoise", comparison.knowsNoise()),
        entry("noise", ComparisonSentences.noise(comparison)),
        entry("omnibus", ComparisonSentences.omnibus(comparison)),
        entry("rankDiagram", diagrams.ranks().stream().toList()),
        entry("pairs", ComparisonSentences.pairs(comparison)),
        entry("bayesian", ComparisonSentences.bayesian(comparison)),
        entry("pairMatrix", diagrams.pairs().stream().toList()),
        entry("wins", wins.estimates().stream().map(ComparisonSections::estimate).toList()),
        entry("diagnostics", ComparisonSentences.diagnostics(wins)),
        entry("doubts", ComparisonSentences.doubts(comparison)));
  }

  private static Map<String, Object> standing(Standing standing, Comparison comparison) {
    Optional<Pair> pair = ComparisonSentences.againstLeader(comparison, standing.algorithm());
    return Map.of(
        "algorithm", standing.algorithm(),
        "place", ComparisonCsv.place(comparison, standing),
        "holm", pair.map(one -> Numbers.shortP(one.holmP())).orElse(""),
        "direction", pair.map(ComparisonSentences::direction).orElse(""),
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

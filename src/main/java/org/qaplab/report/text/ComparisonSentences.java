package org.qaplab.report.text;

import java.util.ArrayList;
import java.util.List;
import org.qaplab.analysis.CommonInstances;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Friedman;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.Formats;
import org.qaplab.report.table.Numbers;

/** The statistics in words, for the terminal and the HTML report. */
public final class ComparisonSentences {
  /** The Bayesian signed-rank test has a weak prior, which a handful of instances overwhelms. */
  private static final int FEW_INSTANCES = 10;

  private ComparisonSentences() {}

  /** What the summaries do not cover. */
  static List<String> leftOut(Comparison comparison) {
    CommonInstances common = comparison.common();
    List<String> sentences = new ArrayList<>();
    if (comparison.byRank().isEmpty()) {
      return sentences;
    }
    if (!common.absent().isEmpty()) {
      sentences.add("Left out, with no result at all: " + Names.of(common.absent()) + ".");
    }
    String cause =
        common.incomplete().isEmpty()
            ? ""
            : " Results are missing for " + Names.of(common.incomplete()) + ".";
    if (common.count() == 0) {
      sentences.add(
          "No instance has a result of every algorithm, so there are no means or ranks. The other"
              + " statistics use the results that there are, which flatters an algorithm that"
              + " skipped its bad instances."
              + cause);
    } else if (!common.leftOut().isEmpty()) {
      sentences.add(
          String.format(
              "Means, ranks and tests cover the %s of %s instances common to all algorithms."
                  + " Left out: %s.%s",
              common.count(),
              common.count() + common.leftOut().size(),
              Names.of(common.leftOut()),
              cause));
    }
    return sentences;
  }

  /** The heading of a row of means, which says so if it leaves instances out. */
  public static String meanOf(Comparison comparison, String heading) {
    CommonInstances common = comparison.common();
    return common.leftOut().isEmpty() ? heading : heading + " of " + common.count() + " common";
  }

  public static String friedman(Comparison comparison) {
    return comparison
        .friedman()
        .map(ComparisonSentences::friedman)
        .orElse("Friedman's test needs two algorithms with results on the same two instances.");
  }

  private static String friedman(Friedman test) {
    return String.format(
        "Friedman's test finds %s between the algorithms (chi-squared %s, %s; Iman-Davenport %s)."
            + " The critical difference of mean ranks is %s.",
        test.p() < Friedman.LEVEL ? "a difference" : "no difference",
        Formats.fixed(test.chiSquared(), 2),
        Numbers.pIs(test.p()),
        Numbers.pIs(test.imanDavenportP()),
        Formats.fixed(test.criticalDifference(), 2));
  }

  public static String pairs(Comparison comparison) {
    List<Pair> pairs = comparison.pairwise().all();
    return String.format(
        "Wilcoxon's test with Holm's correction tells %s of %s apart at 5 %%. The Bayesian"
            + " signed-rank test has a rope of %s (--rope) and %s draws.%s",
        pairs.stream().filter(Pair::isSignificant).count(),
        Formats.count(pairs.size(), "pair"),
        Formats.significant(comparison.pairwise().rope()),
        comparison.pairwise().draws(),
        comparison.wins().rankings() < FEW_INSTANCES
            ? " On so few instances it is too sure of itself."
            : "");
  }

  public static String noise(Comparison comparison) {
    return comparison.knowsNoise()
        ? "Clear wins, ties and losses are against the best of each instance, by Welch's test at 5 %."
        : "The noise is unknown, so a win may be luck: telling needs two or more runs per cell.";
  }

  public static String diagnostics(WinProbabilities wins) {
    return Formats.count(wins.rankings(), "instance")
        + "; R-hat "
        + Formats.fixed(wins.rHat(), 3)
        + ", effective sample size "
        + Formats.fixed(wins.effectiveSamples(), 0);
  }

  /** Why the win probabilities should not be taken at face value. */
  public static List<String> doubts(WinProbabilities wins) {
    List<String> doubts = new ArrayList<>();
    WinProbabilities.Fit fit = wins.fit();
    if (fit.isPoor()) {
      doubts.add(
          String.format(
              "The Plackett-Luce model fits poorly (%s): it expects %s first places of %s, which"
                  + " has %s. Rely on the pairwise tests instead.",
              Numbers.pIs(fit.p()),
              Formats.fixed(fit.expected(), 1),
              fit.algorithm(),
              Formats.fixed(fit.firstPlaces(), 1)));
    }
    if (!wins.estimates().isEmpty() && !wins.hasConverged()) {
      doubts.add("The sampler has not converged, so these probabilities are rough.");
    }
    return doubts;
  }
}

package org.qaplab.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qaplab.analysis.CommonInstances;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Omnibus;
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

  /** Whether the algorithms differ at all, and why the pairs may seem to say otherwise. */
  public static String omnibus(Comparison comparison) {
    return comparison
        .omnibus()
        .map(test -> omnibus(test, comparison))
        .orElse("A test of all the algorithms needs two with results on the same two instances.");
  }

  private static String omnibus(Omnibus test, Comparison comparison) {
    String name =
        switch (test.method()) {
          case WILCOXON -> "Wilcoxon's test";
          case FRIEDMAN_EXACT -> "Friedman's exact test";
          case FRIEDMAN_CHI_SQUARED -> "Friedman's test, corrected for ties,";
        };
    boolean hasPair = comparison.pairwise().all().stream().anyMatch(Pair::isSignificant);
    String finding;
    if (test.isSignificant()) {
      finding =
          hasPair
              ? "finds a difference between the algorithms (%s)."
              : "finds that the algorithms do not all rank alike (%s), which is too little to say"
                  + " which two differ.";
    } else {
      finding =
          hasPair
              ? "finds no difference in the ranks alone (%s). The tests of pairs also weigh the size"
                  + " of each lead, and the answer rests on them."
              : "cannot tell the algorithms apart (%s).";
    }
    return name + " " + finding.formatted(Numbers.pIs(test.p()));
  }

  public static String pairs(Comparison comparison) {
    List<Pair> pairs = comparison.pairwise().all();
    return String.format(
        "Wilcoxon's test with Holm's correction tells %s of %s apart at 5 %%. It splits the ranks"
            + " of equal scores between the two sides.",
        pairs.stream().filter(Pair::isSignificant).count(), Formats.count(pairs.size(), "pair"));
  }

  public static String bayesian(Comparison comparison) {
    return String.format(
        "The Bayesian signed-rank test in pairwise.csv has a rope of %s (--rope) and %s draws. It"
            + " counts equal scores as equivalent, so many ties lower both p_better and p_worse.%s",
        Formats.significant(comparison.pairwise().rope()),
        comparison.pairwise().draws(),
        comparison.wins().rankings() < FEW_INSTANCES
            ? " On so few instances it is too sure of itself."
            : "");
  }

  /** An algorithm as it sees the leader; empty for the leader itself. */
  public static Optional<Pair> againstLeader(Comparison comparison, String algorithm) {
    return comparison
        .conclusion()
        .flatMap(conclusion -> comparison.pairwise().of(algorithm, conclusion.leader()));
  }

  /** Which way Wilcoxon's test points for the first of the pair, to stand beside Holm's p. */
  public static String direction(Pair pair) {
    if (pair.lean() == 0) {
      return "even";
    }
    return (pair.isSignificant() ? "" : "leans ") + (pair.lean() > 0 ? "better" : "worse");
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
  public static List<String> doubts(Comparison comparison) {
    WinProbabilities wins = comparison.wins();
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
    comparison
        .conclusion()
        .filter(conclusion -> !conclusion.leader().equals(wins.estimates().get(0).algorithm()))
        .ifPresent(
            conclusion ->
                doubts.add(
                    String.format(
                        "This model puts %s first, and the mean ranks put %s first. The answer"
                            + " rests on the tests of pairs.",
                        wins.estimates().get(0).algorithm(), conclusion.leader())));
    if (!wins.estimates().isEmpty() && !wins.hasConverged()) {
      doubts.add("The sampler has not converged, so these probabilities are rough.");
    }
    return doubts;
  }
}

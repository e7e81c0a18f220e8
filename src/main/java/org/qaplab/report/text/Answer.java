package org.qaplab.report.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.Tally;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.Formats;
import org.qaplab.report.table.Numbers;

/** Who won, and by how much, for a reader who skips the tests. */
final class Answer {
  /** Below this probability of being ahead, the leader is level with the runner-up. */
  private static final double LEVEL = 0.6;

  private static final double CERTAIN = 0.95;

  private Answer() {}

  static List<String> of(Comparison comparison) {
    WinProbabilities wins = comparison.wins();
    if (wins.estimates().isEmpty()) {
      return List.of(
          "No winner can be named: that needs two algorithms with results on one instance.");
    }
    String leader = wins.estimates().get(0).algorithm();
    String runnerUp = wins.estimates().get(1).algorithm();
    String over = Formats.count(wins.rankings(), "instance");
    List<String> twins =
        comparison.ranking().stream()
            .filter(
                other ->
                    other.equals(leader)
                        || comparison
                            .pairwise()
                            .of(leader, other)
                            .filter(Pair::isIdentical)
                            .isPresent())
            .toList();
    if (twins.size() > 1) {
      return List.of(
          String.format(
              "No winner can be named over %s: %s have the same scores.", over, Names.of(twins)));
    }
    Optional<Standing> rival = oftenerFirst(comparison);
    if (wins.fit().isPoor() && rival.isPresent()) {
      String other = rival.get().algorithm();
      return withContest(
          comparison,
          String.format(
              "No algorithm is best throughout: %s does well most steadily, but %s is first on more"
                  + " instances (%s of %s).",
              leader, other, rival.get().wins(), wins.rankings()),
          comparison.pairwise().of(leader, other));
    }
    String verdict =
        wins.leaderAhead() < LEVEL
            ? String.format(
                "No winner can be named over %s: %s and %s are about level.",
                over, leader, runnerUp)
            : String.format(
                "%s is the likeliest winner over %s: %s.", leader, over, reason(comparison));
    return withContest(comparison, verdict, comparison.pairwise().of(leader, runnerUp));
  }

  /** A model that fits poorly is not quoted. */
  private static String reason(Comparison comparison) {
    WinProbabilities wins = comparison.wins();
    if (wins.fit().isPoor() && comparison.common().count() > 0) {
      return "it is alone in first place on " + leadersWins(comparison) + " of them";
    }
    return String.format(
        "it is ahead of %s with probability %s%s",
        wins.estimates().get(1).algorithm(),
        Numbers.chance(wins.leaderAhead()),
        wins.leaderAhead() < CERTAIN ? ", so its lead is not certain" : "");
  }

  private static int leadersWins(Comparison comparison) {
    String leader = comparison.wins().estimates().get(0).algorithm();
    return comparison.standings().get(comparison.table().algorithms().indexOf(leader)).wins();
  }

  /** The algorithm that is alone in first place most often, if the model's leader is not. */
  private static Optional<Standing> oftenerFirst(Comparison comparison) {
    int leadersWins = leadersWins(comparison);
    return comparison.byRank().stream()
        .filter(standing -> standing.wins() > leadersWins)
        .max(Comparator.comparingInt(Standing::wins));
  }

  private static List<String> withContest(
      Comparison comparison, String verdict, Optional<Pair> pair) {
    return Stream.concat(
            Stream.of(verdict), pair.map(one -> contest(one, comparison.knowsNoise())).stream())
        .toList();
  }

  private static String contest(Pair pair, boolean knowsNoise) {
    Tally clear = pair.beyondNoise();
    if (!knowsNoise) {
      return String.format(
          "%s scores better than %s on %s and worse on %s; how much of that is noise is unknown.",
          pair.first(),
          pair.second(),
          Formats.count(pair.byScore().wins(), "instance"),
          pair.byScore().losses());
    }
    return String.format(
        "Allowing for the noise of the runs, %s beats %s on %s, loses on %s and ties on %s%s.",
        pair.first(),
        pair.second(),
        Formats.count(clear.wins(), "instance"),
        clear.losses(),
        clear.ties(),
        clear.unjudged() == 0 ? "" : " (too few runs to judge " + clear.unjudged() + " more)");
  }
}

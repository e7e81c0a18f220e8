package org.qaplab.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.Tally;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Conclusion;
import org.qaplab.analysis.statistics.Conclusion.Evidence;
import org.qaplab.analysis.statistics.Conclusion.Reason;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.io.Formats;
import org.qaplab.report.table.Numbers;

/** The conclusion in words, for a reader who skips the tests: who won or is level, and why. */
final class Answer {
  private final Comparison comparison;
  private final Conclusion conclusion;
  private final Pair pair;

  private Answer(Comparison comparison, Conclusion conclusion) {
    this.comparison = comparison;
    this.conclusion = conclusion;
    pair = conclusion.deciding();
  }

  static List<String> of(Comparison comparison) {
    String lacking =
        comparison.pairwise().all().isEmpty()
            ? "two algorithms with results on one instance"
            : "an instance with a result of every algorithm";
    return comparison
        .conclusion()
        .map(conclusion -> new Answer(comparison, conclusion).sentences())
        .orElse(List.of("No winner can be named: that needs " + lacking + "."));
  }

  private List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(headline(), why()));
    if (!pair.isIdentical()) {
      sentences.add(contest());
    }
    specialist().ifPresent(sentences::add);
    if (conclusion.reason() == Reason.WON) {
      betterMean().ifPresent(sentences::add);
    }
    return sentences;
  }

  private String headline() {
    String over = Formats.count(pair.instances(), "instance");
    if (conclusion.reason() == Reason.WON) {
      return String.format("%s is the winner over %s.", pair.first(), over);
    }
    if (conclusion.reason() == Reason.TOO_FEW_INSTANCES) {
      return String.format(
          "No winner can be named: too few instances to tell (%s).", pair.instances());
    }
    List<String> level = conclusion.level();
    int behind = comparison.byRank().size() - 1 - level.size();
    return String.format(
        "No winner over %s: %s is level with %s%s.",
        over,
        pair.first(),
        Names.of(level),
        behind == 0 ? "" : ", and beats the other " + (behind == 1 ? "one" : behind));
  }

  private String why() {
    String both = pair.first() + " and " + pair.second();
    return switch (conclusion.reason()) {
      case WON ->
          comparison.byRank().size() == 2
              ? test()
              : String.format(
                  "Wilcoxon's test with Holm's correction finds it better than each rival (%s against"
                      + " the closest, %s).",
                  Numbers.pIs(pair.holmP()), pair.second());
      case SAME_SCORES -> both + " have the same scores.";
      case TOO_FEW_INSTANCES ->
          String.format(
              "Among %s, Wilcoxon's test needs at least %s instances to tell any two apart.%s",
              Formats.count(comparison.byRank().size(), "algorithm"),
              comparison.pairwise().instancesNeeded(),
              pair.isIdentical() ? " " + both + " have the same scores." : "");
      case TOO_FEW_DIFFERENCES ->
          String.format(
              "%s differ on only %s, too few to tell.",
              both, Formats.count(pair.instances() - pair.byScore().ties(), "instance"));
      case WITHIN_NOISE ->
          "Every difference between " + both + " is within the noise of the runs. " + test();
      case WITHIN_ROPE ->
          String.format(
              "%s are equivalent within your rope of %s, with probability %s. %s",
              both,
              Formats.significant(comparison.pairwise().rope()),
              Numbers.chance(pair.equivalent()),
              test());
      case SPLIT ->
          String.format(
              "The evidence is split: %s, but %s. %s",
              merits(pair), merits(pair.reversed()), test());
      case NOT_SIGNIFICANT ->
          (pair.lean() == 0
                  ? "Neither is ahead by more. "
                  : "The lead is too small or too uneven to be sure of. ")
              + test();
    };
  }

  private String test() {
    String name =
        comparison.byRank().size() == 2
            ? "Wilcoxon's test"
            : "Wilcoxon's test with Holm's correction";
    return pair.isSignificant()
        ? String.format(
            "%s favours %s (%s).", name, pair.favoured().orElseThrow(), Numbers.pIs(pair.holmP()))
        : String.format(
            "%s does not tell %s from %s (%s%s).",
            name,
            pair.first(),
            pair.second(),
            Numbers.pIs(pair.holmP()),
            pair.favoured().map(one -> ", leaning to " + one).orElse(""));
  }

  /** What speaks for the first of the pair. The leader has its mean rank, if nothing else. */
  private static String merits(Pair pair) {
    List<Evidence> evidence = Evidence.forFirst(pair);
    List<String> merits = evidence.stream().flatMap(kind -> merit(kind, evidence)).toList();
    return pair.first() + " " + (merits.isEmpty() ? "is first by mean rank" : Names.of(merits));
  }

  /** A test that only repeats the evidence before it goes unmentioned. */
  private static Stream<String> merit(Evidence kind, List<Evidence> all) {
    boolean isNews = kind == all.get(0);
    return switch (kind) {
      case MORE_OFTEN -> Stream.of("is ahead more often");
      case SIGNED_RANKS -> isNews ? Stream.of("is ahead by more") : Stream.empty();
      case BEYOND_NOISE -> Stream.of("has more wins beyond noise");
      case BAYESIAN -> isNews ? Stream.of("is ahead beyond the rope") : Stream.empty();
    };
  }

  private String contest() {
    Tally scores = pair.byScore();
    String atFaceValue =
        String.format(
            "Against %s, %s wins %s, ties %s and loses %s",
            pair.second(),
            pair.first(),
            Formats.count(scores.wins(), "instance"),
            scores.ties(),
            scores.losses());
    if (!comparison.knowsNoise()) {
      return atFaceValue + "; how much of that is noise is unknown.";
    }
    Tally clear = pair.beyondNoise();
    return String.format(
        "%s; allowing for the noise of the runs, it wins %s, ties %s and loses %s%s.",
        atFaceValue,
        clear.wins(),
        clear.ties(),
        clear.losses(),
        clear.unjudged() == 0 ? "" : " (too few runs to judge " + clear.unjudged() + " more)");
  }

  /** A mean rank hides an algorithm that is first on one family and far down on the rest. */
  private Optional<String> specialist() {
    int leadersWins = leader().wins();
    return comparison.byRank().stream()
        .filter(standing -> standing.wins() > leadersWins)
        .max(Comparator.comparingInt(Standing::wins))
        .map(
            rival ->
                String.format(
                    "%s is alone in first place more often than %s, on %s against %s.",
                    rival.algorithm(),
                    pair.first(),
                    Formats.count(rival.wins(), "instance"),
                    leadersWins));
  }

  /** Ranks hide a few bad failures too. */
  private Optional<String> betterMean() {
    double leadersMean = leader().mean();
    return comparison.byRank().stream()
        .filter(standing -> standing.mean() < leadersMean)
        .min(Comparator.comparingDouble(Standing::mean))
        .map(
            rival ->
                String.format(
                    "%s has the better mean, because %s loses by much where it loses.",
                    rival.algorithm(), pair.first()));
  }

  private Standing leader() {
    return comparison.byRank().get(comparison.ranking().indexOf(pair.first()));
  }
}

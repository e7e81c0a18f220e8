package org.qaplab.analysis.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.Tally;

/**
 * Who won, if anyone: the one answer that every part of a report gives. The leader by mean rank is
 * the winner only if Wilcoxon's test with Holm's correction finds it better than each rival, and no
 * other evidence about that pair points the other way.
 *
 * @param reason how the leader stands against the rival of the deciding pair
 * @param deciding the leader against the rival that most stands in its way
 * @param level the rivals that keep the leader from winning, the best ranked first
 */
public record Conclusion(Reason reason, Pair deciding, List<String> level) {
  /** Only the first names a winner. */
  public enum Reason {
    WON,
    SAME_SCORES,
    /** No pair could be told apart, whatever the scores. */
    TOO_FEW_INSTANCES,
    /** The two have equal scores on all but a handful of instances. */
    TOO_FEW_DIFFERENCES,
    /** No instance shows a difference beyond the noise of the runs, and nor do all together. */
    WITHIN_NOISE,
    /** Whatever difference there is, the user has said that it does not matter. */
    WITHIN_ROPE,
    SPLIT,
    NOT_SIGNIFICANT
  }

  /** The ways in which one of two algorithms can be ahead. */
  public enum Evidence {
    MORE_OFTEN(pair -> pair.byScore().wins() - pair.byScore().losses()),
    SIGNED_RANKS(Pair::lean),
    BEYOND_NOISE(pair -> pair.beyondNoise().wins() - pair.beyondNoise().losses()),
    BAYESIAN(Pair::bayesianLean);

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToIntFunction<Pair> lead;

    Evidence(ToIntFunction<Pair> lead) {
      this.lead = lead;
    }

    /** Those that favour the first of the pair. */
    public static List<Evidence> forFirst(Pair pair) {
      return Arrays.stream(values()).filter(kind -> kind.lead.applyAsInt(pair) > 0).toList();
    }
  }

  /** Where the answer puts an algorithm. */
  public enum Place {
    WINNER,
    LEVEL,
    BEHIND,
    /** There are too few instances to say. */
    UNDECIDED
  }

  /** Empty unless two algorithms or more have a common instance. */
  static Optional<Conclusion> of(List<Standing> byRank, Pairwise pairwise) {
    if (byRank.size() < 2 || byRank.get(0).instances() == 0) {
      return Optional.empty();
    }
    List<Pair> pairs =
        byRank.stream()
            .filter(standing -> standing.meanRank() == byRank.get(0).meanRank())
            .map(standing -> pairsOf(standing, byRank, pairwise))
            .max(Comparator.comparingLong(own -> own.stream().filter(Pair::isWon).count()))
            .orElseThrow();
    List<Pair> open = pairs.stream().filter(pair -> reason(pair, pairwise) != Reason.WON).toList();
    Pair deciding =
        open.isEmpty()
            ? pairs.stream().max(Comparator.comparingDouble(Pair::holmP)).orElseThrow()
            : open.stream().filter(Pair::isLost).findFirst().orElse(open.get(0));
    return Optional.of(
        new Conclusion(
            reason(deciding, pairwise), deciding, open.stream().map(Pair::second).toList()));
  }

  public String leader() {
    return deciding.first();
  }

  public Place placeOf(String algorithm) {
    if (reason == Reason.TOO_FEW_INSTANCES) {
      return Place.UNDECIDED;
    }
    if (algorithm.equals(leader())) {
      return reason == Reason.WON ? Place.WINNER : Place.LEVEL;
    }
    return level.contains(algorithm) ? Place.LEVEL : Place.BEHIND;
  }

  private static List<Pair> pairsOf(Standing one, List<Standing> byRank, Pairwise pairwise) {
    return byRank.stream()
        .flatMap(other -> pairwise.of(one.algorithm(), other.algorithm()).stream())
        .toList();
  }

  private static Reason reason(Pair pair, Pairwise pairwise) {
    if (pair.instances() < pairwise.instancesNeeded()) {
      return Reason.TOO_FEW_INSTANCES;
    }
    if (pair.isIdentical()) {
      return Reason.SAME_SCORES;
    }
    if (pairwise.rope() > 0 && pair.isSurelyEquivalent()) {
      return Reason.WITHIN_ROPE;
    }
    if (!pair.isSignificant() && pair.beyondNoise().ties() == pair.instances()) {
      return Reason.WITHIN_NOISE;
    }
    if (!Evidence.forFirst(pair.reversed()).isEmpty()) {
      return Reason.SPLIT;
    }
    if (pair.isWon()) {
      return Reason.WON;
    }
    Tally scores = pair.byScore();
    return scores.wins() + scores.losses() < Wilcoxon.differencesNeeded(Friedman.LEVEL)
        ? Reason.TOO_FEW_DIFFERENCES
        : Reason.NOT_SIGNIFICANT;
  }
}

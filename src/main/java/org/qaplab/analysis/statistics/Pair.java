package org.qaplab.analysis.statistics;

import java.util.Optional;
import org.qaplab.analysis.Tally;

/**
 * Two algorithms compared over the instances, as the first one sees it.
 *
 * @param byScore its wins, ties and losses, taking the scores at face value
 * @param beyondNoise the same, where a difference within the noise of the runs is a tie
 * @param lean whom Wilcoxon's rank sums favour: 1 for it, -1 for the other, 0 for neither
 * @param holmP Wilcoxon's p, corrected for the number of pairs
 * @param better the Bayesian signed-rank test's probability that it is the better
 * @param rankZ how far its mean rank is ahead, in standard errors; NaN without Friedman's test
 * @param rankHolmP the two-sided p of that, corrected for the number of pairs
 */
public record Pair(
    String first,
    String second,
    Tally byScore,
    Tally beyondNoise,
    int lean,
    double wilcoxonP,
    double holmP,
    double better,
    double equivalent,
    double worse,
    double rankZ,
    double rankHolmP) {

  /** The probability from which the Bayesian test is taken at its word. */
  private static final double SURE = 0.95;

  public int instances() {
    return byScore.wins() + byScore.ties() + byScore.losses();
  }

  public boolean isIdentical() {
    return byScore.ties() == instances();
  }

  public boolean isSignificant() {
    return holmP < Friedman.LEVEL;
  }

  /** Whether Wilcoxon's test with Holm's correction finds the first one better. */
  public boolean isWon() {
    return isSignificant() && lean > 0;
  }

  public boolean isLost() {
    return isSignificant() && lean < 0;
  }

  /** The algorithm that Wilcoxon's test leans to, significantly or not. */
  public Optional<String> favoured() {
    return lean == 0 ? Optional.empty() : Optional.of(lean > 0 ? first : second);
  }

  /** Whom the Bayesian test is sure of, as {@link #lean} counts. */
  public int bayesianLean() {
    return better >= SURE ? 1 : worse >= SURE ? -1 : 0;
  }

  public boolean isSurelyEquivalent() {
    return equivalent >= SURE;
  }

  public Pair reversed() {
    return new Pair(
        second,
        first,
        byScore.reversed(),
        beyondNoise.reversed(),
        -lean,
        wilcoxonP,
        holmP,
        worse,
        equivalent,
        better,
        -rankZ,
        rankHolmP);
  }
}

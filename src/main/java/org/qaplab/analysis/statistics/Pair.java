package org.qaplab.analysis.statistics;

import org.qaplab.analysis.Tally;

/**
 * Two algorithms compared over the instances, as the first one sees it.
 *
 * @param byScore its wins, ties and losses, taking the scores at face value
 * @param beyondNoise the same, where a difference within the noise of the runs is a tie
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
    double wilcoxonP,
    double holmP,
    double better,
    double equivalent,
    double worse,
    double rankZ,
    double rankHolmP) {

  public int instances() {
    return byScore.wins() + byScore.ties() + byScore.losses();
  }

  public boolean isIdentical() {
    return byScore.ties() == instances();
  }

  public boolean isSignificant() {
    return holmP < Friedman.LEVEL;
  }

  Pair reversed() {
    return new Pair(
        second,
        first,
        byScore.reversed(),
        beyondNoise.reversed(),
        wilcoxonP,
        holmP,
        worse,
        equivalent,
        better,
        -rankZ,
        rankHolmP);
  }
}

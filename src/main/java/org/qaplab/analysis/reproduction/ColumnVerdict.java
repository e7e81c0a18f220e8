package org.qaplab.analysis.reproduction;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/**
 * Whether an algorithm's whole column could be the published one. Each cell gives a normal score;
 * the column differs if the scores are too large, or lean one way.
 *
 * @param cells those with enough runs; without any, the numbers are NaN
 * @param scatterP of the sum of squared scores, against chi-squared
 * @param shiftP of the sum of scores, against the normal law, two-sided
 * @param shift that sum in standard deviations; negative where our ARDP is the lower
 */
public record ColumnVerdict(
    String algorithm, int cells, double scatterP, double shiftP, double shift) {

  public static final double LEVEL = 0.005;

  /** Keeps a cell whose runs all agree from being judged on the published rounding. */
  private static final double LEAST_NOISE = 0.01;

  /** So that one misprinted cell cannot decide a long column. */
  private static final double LARGEST_SCORE = 3;

  public static ColumnVerdict of(String algorithm, List<PublishedCell> column) {
    double[] scores =
        column.stream()
            .filter(PublishedCell::canBeJudged)
            .mapToDouble(ColumnVerdict::normalScore)
            .sorted()
            .toArray();
    if (scores.length == 0) {
      return new ColumnVerdict(algorithm, 0, Double.NaN, Double.NaN, Double.NaN);
    }
    double squares = Arrays.stream(scores).map(score -> score * score).sum();
    double shift = Arrays.stream(scores).sum() / Math.sqrt(scores.length);
    return new ColumnVerdict(
        algorithm,
        scores.length,
        Gamma.regularizedGammaQ(scores.length / 2.0, squares / 2),
        Erf.erfc(Math.abs(shift) / Math.sqrt(2)),
        shift);
  }

  public boolean isJudged() {
    return cells > 0;
  }

  public boolean differs() {
    return scatterP < LEVEL || shiftP < LEVEL;
  }

  public String label() {
    return !isJudged() ? "too few runs" : differs() ? "differs" : "consistent";
  }

  private static double normalScore(PublishedCell cell) {
    double error = cell.standardError();
    double t = cell.difference() / Math.sqrt(error * error + LEAST_NOISE * LEAST_NOISE);
    double share = new TDistribution(cell.degreesOfFreedom()).cumulativeProbability(t);
    double score = new NormalDistribution().inverseCumulativeProbability(share);
    return Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, score));
  }
}

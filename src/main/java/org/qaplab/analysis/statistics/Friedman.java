package org.qaplab.analysis.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;
import org.qaplab.analysis.Ranks;
import org.qaplab.io.table.ScoreTable;

/**
 * Friedman's test of whether all algorithms rank alike, as Demšar (2006) presents it.
 *
 * @param chiSquared corrected for ties
 * @param uncorrected the statistic from which Demšar computes Iman and Davenport's F
 */
public record Friedman(int instances, int algorithms, double chiSquared, double uncorrected) {
  public static final double LEVEL = 0.05;

  /** Of a table with no missing score. It takes two instances and two algorithms. */
  public static Optional<Friedman> of(ScoreTable table) {
    int instances = table.instances().size();
    int algorithms = table.algorithms().size();
    if (instances < 2 || algorithms < 2) {
      return Optional.empty();
    }
    double middle = (algorithms + 1) / 2.0;
    double[] rankSums = new double[algorithms];
    double spread = 0;
    for (int row = 0; row < instances; row++) {
      double[] scores = new double[algorithms];
      for (int column = 0; column < algorithms; column++) {
        scores[column] = table.score(row, column);
      }
      double[] ranks = Ranks.of(scores);
      for (int column = 0; column < algorithms; column++) {
        rankSums[column] += ranks[column];
        spread += (ranks[column] - middle) * (ranks[column] - middle);
      }
    }
    return Optional.of(of(instances, rankSums, spread));
  }

  /**
   * From each algorithm's sum of ranks.
   *
   * @param spread the sum of the squared distances of all ranks from the middle one; ties lower it
   */
  static Friedman of(int instances, double[] rankSums, double spread) {
    int k = rankSums.length;
    double expected = instances * (k + 1.0) / 2;
    double squares = Arrays.stream(rankSums).map(sum -> (sum - expected) * (sum - expected)).sum();
    return new Friedman(
        instances,
        k,
        spread == 0 ? 0 : (k - 1) * squares / spread,
        12 * squares / ((double) instances * k * (k + 1)));
  }

  public double p() {
    return Gamma.regularizedGammaQ((algorithms - 1) / 2.0, chiSquared / 2);
  }

  /** Infinite if every instance gives the same order. */
  public double imanDavenport() {
    return (instances - 1) * uncorrected / (instances * (algorithms - 1.0) - uncorrected);
  }

  public double imanDavenportP() {
    double f = imanDavenport();
    if (Double.isInfinite(f)) {
      // The F law would give 0 even for two instances. This is the chance of such agreement.
      return FastMath.exp(-(instances - 1) * Gamma.logGamma(algorithms + 1));
    }
    double first = algorithms - 1.0;
    double second = first * (instances - 1);
    return Beta.regularizedBeta(second / (second + first * f), second / 2, first / 2);
  }

  /** Nemenyi's: mean ranks that are further apart differ at the 5 % level. */
  public double criticalDifference() {
    return NormalLaw.rangeQuantile(algorithms, 1 - LEVEL) / Math.sqrt(2) * rankError();
  }

  /** The standard error of the difference of two mean ranks. */
  double rankError() {
    return Math.sqrt(algorithms * (algorithms + 1.0) / (6.0 * instances));
  }
}

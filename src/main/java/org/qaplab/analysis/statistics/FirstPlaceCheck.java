package org.qaplab.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;

/**
 * A posterior predictive check of the Plackett-Luce model. One weight cannot describe an algorithm
 * that is first on some instances and far down on the rest, and its first places give that away.
 * The discrepancy is the largest binomial deviance of any algorithm's number of first places.
 */
final class FirstPlaceCheck {
  private final UniformRandomProvider random;
  private final double[] seenSum;
  private final double[] expectedSum;
  private final double[] devianceSum;
  private int draws;
  private int asExtreme;

  FirstPlaceCheck(int algorithms, UniformRandomProvider random) {
    this.random = random;
    seenSum = new double[algorithms];
    expectedSum = new double[algorithms];
    devianceSum = new double[algorithms];
  }

  /** Compares the rankings with ones simulated from a draw of their posterior. */
  void add(int[][] rankings, double[] weights) {
    int[] entered = new int[weights.length];
    int[] seen = new int[weights.length];
    int[] simulated = new int[weights.length];
    double[] expected = new double[weights.length];
    for (int[] ranking : rankings) {
      double total = 0;
      for (int k : ranking) {
        total += weights[k];
      }
      double left = random.nextDouble();
      int winner = ranking[0];
      for (int k : ranking) {
        entered[k]++;
        expected[k] += weights[k] / total;
        winner = left >= 0 ? k : winner;
        left -= weights[k] / total;
      }
      seen[ranking[0]]++;
      simulated[winner]++;
    }
    double worstSeen = 0;
    double worstSimulated = 0;
    for (int k = 0; k < weights.length; k++) {
      double deviance = deviance(seen[k], expected[k], entered[k]);
      worstSeen = Math.max(worstSeen, deviance);
      worstSimulated = Math.max(worstSimulated, deviance(simulated[k], expected[k], entered[k]));
      seenSum[k] += seen[k];
      expectedSum[k] += expected[k];
      devianceSum[k] += deviance;
    }
    draws++;
    asExtreme += worstSimulated >= worstSeen ? 1 : 0;
  }

  WinProbabilities.Fit result(List<String> algorithms) {
    double largest = Arrays.stream(devianceSum).max().orElseThrow();
    int worst =
        IntStream.range(0, devianceSum.length)
            .filter(k -> devianceSum[k] == largest)
            .findFirst()
            .orElse(0);
    return new WinProbabilities.Fit(
        (asExtreme + 1.0) / (draws + 1),
        algorithms.get(worst),
        seenSum[worst] / draws,
        expectedSum[worst] / draws);
  }

  static double deviance(int count, double expected, int trials) {
    return 2 * (term(count, expected) + term(trials - count, trials - expected));
  }

  private static double term(int count, double expected) {
    return count == 0 ? 0 : count * FastMath.log(count / Math.max(Double.MIN_NORMAL, expected));
  }
}

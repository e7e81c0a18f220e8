package org.qaplab.analysis.statistics;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/** Convergence checks on draws by group, chain and step. Chains of one group share a target. */
final class ChainDiagnostics {
  private ChainDiagnostics() {}

  /** Gelman and Rubin's statistic on half chains, with variances pooled over the groups. */
  static double splitRHat(double[][][] groups) {
    int half = groups[0][0].length / 2;
    double within = 0;
    double between = 0;
    for (double[][] chains : groups) {
      double[] means = new double[2 * chains.length];
      for (int part = 0; part < means.length; part++) {
        means[part] = StatUtils.mean(chains[part / 2], part % 2 * half, half);
        within += StatUtils.variance(chains[part / 2], part % 2 * half, half) / means.length;
      }
      between += StatUtils.variance(means);
    }
    return within == 0 ? 1 : Math.sqrt((half - 1.0) / half + between / within);
  }

  /** From the pooled autocorrelations, summed while pairs of them are positive (Geyer, 1992). */
  static double effectiveSamples(double[][][] groups) {
    int length = groups[0][0].length;
    double draws = (double) groups.length * groups[0].length * length;
    double[] means =
        Arrays.stream(groups)
            .mapToDouble(
                chains ->
                    Arrays.stream(chains).mapToDouble(StatUtils::mean).average().orElseThrow())
            .toArray();
    double variance = autocovariance(groups, means, 0);
    double time = -1;
    for (int lag = 0; lag + 1 < length && variance > 0; lag += 2) {
      double pair = autocovariance(groups, means, lag) + autocovariance(groups, means, lag + 1);
      if (pair <= 0) {
        break;
      }
      time += 2 * pair / variance;
    }
    return draws / Math.max(1, time);
  }

  private static double autocovariance(double[][][] groups, double[] means, int lag) {
    double sum = 0;
    for (int group = 0; group < groups.length; group++) {
      for (double[] chain : groups[group]) {
        for (int step = lag; step < chain.length; step++) {
          sum += (chain[step] - means[group]) * (chain[step - lag] - means[group]);
        }
      }
    }
    return sum;
  }
}

package org.qaplab.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Labels;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.table.ScoreTable.Noise;

/** Gathers scores by instance and algorithm, in any order, and averages the runs of each pair. */
final class ScorePool {
  private record Pair(String instance, String algorithm) {
    static Pair of(String instance, String algorithm) {
      return new Pair(Spelling.key(instance), Spelling.key(algorithm));
    }
  }

  private final Map<String, String> instances = new LinkedHashMap<>();
  private final Map<String, String> algorithms = new LinkedHashMap<>();
  private final Map<Pair, List<Double>> scores = new HashMap<>();
  private final Map<Pair, Noise> statedNoise = new HashMap<>();

  /** A missing score (NaN) only makes its instance and algorithm known. */
  void add(String instance, String algorithm, double score) {
    instances.computeIfAbsent(Spelling.key(instance), key -> Labels.require(instance));
    algorithms.computeIfAbsent(Spelling.key(algorithm), key -> Labels.require(algorithm));
    if (algorithms.size() > Limits.ALGORITHMS) {
      throw new BadInputException("more than the limit of " + Limits.ALGORITHMS + " algorithms");
    }
    if (!Double.isNaN(score)) {
      scores.computeIfAbsent(Pair.of(instance, algorithm), pair -> new ArrayList<>()).add(score);
    }
  }

  void stateNoise(String instance, String algorithm, Noise noise) {
    statedNoise.put(Pair.of(instance, algorithm), noise);
  }

  IntSummaryStatistics runs() {
    return scores.values().stream().mapToInt(List::size).summaryStatistics();
  }

  ScoreTable table() {
    List<String> rows = List.copyOf(instances.values());
    List<String> columns = List.copyOf(algorithms.values());
    double[][] means = new double[rows.size()][columns.size()];
    Noise[][] noise = new Noise[rows.size()][columns.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns.size(); j++) {
        Pair pair = Pair.of(rows.get(i), columns.get(j));
        double[] runs =
            scores.getOrDefault(pair, List.of()).stream().mapToDouble(x -> x).sorted().toArray();
        means[i][j] = mean(runs);
        noise[i][j] =
            runs.length > 1 && Double.isFinite(means[i][j])
                ? new Noise(runs.length, Math.sqrt(StatUtils.variance(runs) / runs.length))
                : runs.length == 1 ? statedNoise.getOrDefault(pair, Noise.UNKNOWN) : Noise.UNKNOWN;
      }
    }
    return new ScoreTable(rows, columns, means, noise);
  }

  /** Summed in decimals, so that runs with equal sums tie exactly. */
  private static double mean(double[] runs) {
    if (runs.length == 0 || !Arrays.stream(runs).allMatch(Double::isFinite)) {
      return Arrays.stream(runs).average().orElse(Double.NaN);
    }
    return Arrays.stream(runs)
        .mapToObj(BigDecimal::valueOf)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(runs.length), MathContext.DECIMAL128)
        .doubleValue();
  }
}

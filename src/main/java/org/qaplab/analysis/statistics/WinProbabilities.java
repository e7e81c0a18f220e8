package org.qaplab.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.Hashes;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

/**
 * Each algorithm's probability of ranking first: the posterior of Plackett-Luce weights under a
 * uniform Dirichlet prior, averaged over seeded ways to break ties.
 *
 * @param estimates the likeliest winner first; empty if nothing can be ranked
 * @param rankings the instances with at least two scores
 * @param rHat the worst split R-hat of any algorithm
 * @param effectiveSamples the least effective sample size of any algorithm
 */
public record WinProbabilities(
    List<Estimate> estimates, int rankings, double rHat, double effectiveSamples) {

  /** A posterior mean and 90 % interval. */
  public record Estimate(String algorithm, double mean, double q05, double q95) {}

  private static final int TIE_BREAKS = 32;
  private static final int CHAINS = 2;
  private static final int MAX_DRAWS = 500;
  private static final int MIN_DRAWS = 50;
  private static final double CELL_DRAWS = 1e6;

  /** Lower scores rank first. An instance ranks only the algorithms that have a score on it. */
  public static WinProbabilities of(ScoreTable table) {
    // Everything is done in the order of names, so the order of rows and columns cannot matter.
    int[] rows =
        byName(table.instances())
            .filter(
                row ->
                    byName(table.algorithms()).filter(column -> has(table, row, column)).count()
                        > 1)
            .toArray();
    int[] columns =
        byName(table.algorithms())
            .filter(column -> Arrays.stream(rows).anyMatch(row -> has(table, row, column)))
            .toArray();
    if (columns.length == 0) {
      return new WinProbabilities(List.of(), 0, Double.NaN, Double.NaN);
    }
    int draws =
        (int) Math.max(MIN_DRAWS, Math.min(MAX_DRAWS, CELL_DRAWS / rows.length / columns.length));
    double[][][][] samples = new double[columns.length][TIE_BREAKS][CHAINS][];
    for (int tieBreak = 0; tieBreak < TIE_BREAKS; tieBreak++) {
      int[][] rankings = rankings(table, rows, columns, tieBreak);
      for (int chain = 0; chain < CHAINS; chain++) {
        UniformRandomProvider random = Draws.generator(Hashes.seed("chain", tieBreak, chain));
        double[][] weights = new PlackettLuceGibbs(rankings, columns.length, random).sample(draws);
        for (int k = 0; k < columns.length; k++) {
          samples[k][tieBreak][chain] = weights[k];
        }
      }
    }
    List<Estimate> estimates = new ArrayList<>();
    for (int k = 0; k < columns.length; k++) {
      double[] all =
          Arrays.stream(samples[k])
              .flatMap(Arrays::stream)
              .flatMapToDouble(Arrays::stream)
              .toArray();
      estimates.add(
          new Estimate(
              table.algorithms().get(columns[k]),
              Arrays.stream(all).average().orElseThrow(),
              Quantiles.of(all, 0.05),
              Quantiles.of(all, 0.95)));
    }
    estimates.sort(Comparator.comparingDouble(Estimate::mean).reversed());
    return new WinProbabilities(
        estimates,
        rows.length,
        Arrays.stream(samples).mapToDouble(ChainDiagnostics::splitRHat).max().orElseThrow(),
        Arrays.stream(samples).mapToDouble(ChainDiagnostics::effectiveSamples).min().orElseThrow());
  }

  /** Tie-breaks come in mirrored pairs, which cancels most of their noise. */
  private static int[][] rankings(ScoreTable table, int[] rows, int[] columns, int tieBreak) {
    UniformRandomProvider random = Draws.generator(Hashes.seed("ties", tieBreak / 2));
    int direction = tieBreak % 2 == 0 ? 1 : -1;
    int[][] rankings = new int[rows.length][];
    for (int r = 0; r < rows.length; r++) {
      int row = rows[r];
      int[] luck = Permutations.uniform(columns.length, random);
      rankings[r] =
          IntStream.range(0, columns.length)
              .filter(k -> has(table, row, columns[k]))
              .boxed()
              .sorted(
                  // Adding 0 turns -0.0 into 0.0, with which it must tie.
                  Comparator.<Integer>comparingDouble(k -> table.score(row, columns[k]) + 0.0)
                      .thenComparingInt(k -> direction * luck[k]))
              .mapToInt(k -> k)
              .toArray();
    }
    return rankings;
  }

  private static boolean has(ScoreTable table, int row, int column) {
    return !Double.isNaN(table.score(row, column));
  }

  private static IntStream byName(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparing(names::get, String.CASE_INSENSITIVE_ORDER))
        .mapToInt(index -> index);
  }
}

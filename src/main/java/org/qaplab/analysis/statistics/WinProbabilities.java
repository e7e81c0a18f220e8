package org.qaplab.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.analysis.CommonInstances;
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
 * @param leaderAhead the probability that the first estimate's weight is above the second's
 * @param rHat the worst split R-hat of any algorithm
 * @param effectiveSamples the least effective sample size of any algorithm
 */
public record WinProbabilities(
    List<Estimate> estimates,
    int rankings,
    double leaderAhead,
    Fit fit,
    double rHat,
    double effectiveSamples) {

  /** A posterior mean and 90 % interval. */
  public record Estimate(String algorithm, double mean, double q05, double q95) {}

  /**
   * How well the model predicts the first places.
   *
   * @param p how often simulated rankings are as far from the model as the real ones
   * @param algorithm the one whose first places it predicts worst
   * @param firstPlaces that algorithm's, with shared ones divided
   */
  public record Fit(double p, String algorithm, double firstPlaces, double expected) {
    public boolean isPoor() {
      return p < Friedman.LEVEL;
    }
  }

  /** A large table gets fewer tie-breaks first, since its chains need their length to mix. */
  record Effort(int tieBreaks, int draws) {
    static Effort forCells(double cells) {
      int tieBreaks = 2 * (int) Math.max(1, Math.min(16, 32_000 / cells));
      return new Effort(tieBreaks, (int) Math.max(50, Math.min(500, 3.2e7 / tieBreaks / cells)));
    }
  }

  private static final int CHAINS = 2;
  private static final int DRAWS_PER_CHECK = 5;
  private static final double LARGEST_R_HAT = 1.1;

  /** Lower scores rank first. An instance ranks only the algorithms that have a score on it. */
  public static WinProbabilities of(ScoreTable table) {
    // Everything is done in the order of names, so the order of rows and columns cannot matter.
    int[] all = CommonInstances.byName(table.algorithms());
    int[] rows =
        Arrays.stream(CommonInstances.byName(table.instances()))
            .filter(row -> Arrays.stream(all).filter(column -> has(table, row, column)).count() > 1)
            .toArray();
    int[] columns =
        Arrays.stream(all)
            .filter(column -> Arrays.stream(rows).anyMatch(row -> has(table, row, column)))
            .toArray();
    if (columns.length == 0) {
      double none = Double.NaN;
      return new WinProbabilities(List.of(), 0, none, new Fit(none, "", none, none), none, none);
    }
    List<String> names = Arrays.stream(columns).mapToObj(table.algorithms()::get).toList();
    FirstPlaceCheck check = new FirstPlaceCheck(names.size(), Draws.generator(Hashes.seed("fit")));
    double[][][][] samples = sample(table, rows, columns, check);
    List<List<Double>> scores =
        Arrays.stream(columns)
            .mapToObj(c -> Arrays.stream(rows).mapToObj(row -> table.score(row, c) + 0.0).toList())
            .toList();
    List<Estimate> estimates = estimates(names, scores, samples);
    int leader = names.indexOf(estimates.get(0).algorithm());
    int runnerUp = names.indexOf(estimates.get(1).algorithm());
    return new WinProbabilities(
        estimates,
        rows.length,
        scores.get(leader).equals(scores.get(runnerUp))
            ? 0.5
            : shareAbove(flat(samples[leader]).toArray(), flat(samples[runnerUp]).toArray()),
        check.result(names),
        Arrays.stream(samples).mapToDouble(ChainDiagnostics::splitRHat).max().orElseThrow(),
        Arrays.stream(samples).mapToDouble(ChainDiagnostics::effectiveSamples).min().orElseThrow());
  }

  public boolean hasConverged() {
    return rHat <= LARGEST_R_HAT;
  }

  /** Weights by algorithm, tie-break, chain and draw. */
  private static double[][][][] sample(
      ScoreTable table, int[] rows, int[] columns, FirstPlaceCheck check) {
    Effort effort = Effort.forCells((double) rows.length * columns.length);
    double[][][][] samples = new double[columns.length][effort.tieBreaks][CHAINS][];
    for (int tieBreak = 0; tieBreak < effort.tieBreaks; tieBreak++) {
      int[][] rankings = rankings(table, rows, columns, tieBreak);
      double[][][] chains = chains(rankings, columns.length, tieBreak, effort.draws);
      for (int chain = 0; chain < CHAINS; chain++) {
        double[][] weights = chains[chain];
        for (int k = 0; k < columns.length; k++) {
          samples[k][tieBreak][chain] = weights[k];
        }
        for (int draw = 0; draw < effort.draws; draw += DRAWS_PER_CHECK) {
          int checked = draw;
          check.add(rankings, Arrays.stream(weights).mapToDouble(one -> one[checked]).toArray());
        }
      }
    }
    return samples;
  }

  private static double[][][] chains(int[][] rankings, int algorithms, int tieBreak, int draws) {
    return IntStream.range(0, CHAINS)
        .parallel()
        .mapToObj(chain -> Draws.generator(Hashes.seed("chain", tieBreak, chain)))
        .map(random -> new PlackettLuceGibbs(rankings, algorithms, random).sample(draws))
        .toArray(double[][][]::new);
  }

  /** Identical columns pool their draws, so that the sampler's noise cannot part them. */
  private static List<Estimate> estimates(
      List<String> names, List<List<Double>> scores, double[][][][] samples) {
    List<Estimate> estimates = new ArrayList<>();
    for (List<Integer> twins :
        IntStream.range(0, names.size())
            .boxed()
            .collect(Collectors.groupingBy(scores::get))
            .values()) {
      double[] draws = twins.stream().flatMapToDouble(k -> flat(samples[k])).toArray();
      double mean = Arrays.stream(draws).average().orElseThrow();
      double q05 = Quantiles.of(draws, 0.05);
      double q95 = Quantiles.of(draws, 0.95);
      twins.forEach(k -> estimates.add(new Estimate(names.get(k), mean, q05, q95)));
    }
    estimates.sort(
        Comparator.comparingDouble(Estimate::mean)
            .reversed()
            .thenComparing(Estimate::algorithm, CommonInstances.NAME_ORDER));
    return estimates;
  }

  private static DoubleStream flat(double[][][] draws) {
    return Arrays.stream(draws).flatMap(Arrays::stream).flatMapToDouble(Arrays::stream);
  }

  private static double shareAbove(double[] draws, double[] others) {
    return (double) IntStream.range(0, draws.length).filter(i -> draws[i] > others[i]).count()
        / draws.length;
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
}

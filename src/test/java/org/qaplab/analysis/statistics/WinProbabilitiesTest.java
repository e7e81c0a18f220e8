package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.analysis.Tables;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.permutation.Draws;

class WinProbabilitiesTest {
  private static WinProbabilities.Estimate of(String algorithm, WinProbabilities wins) {
    return wins.estimates().stream()
        .filter(e -> e.algorithm().equals(algorithm))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"7, 3", "1, 0", "0, 20"})
  void twoAlgorithmsGiveABetaPosterior(int wins, int losses) {
    double[][] rows = new double[wins + losses][];
    Arrays.setAll(rows, row -> new double[] {row < wins ? 0 : 2, 1});
    WinProbabilities posterior = WinProbabilities.of(Tables.ofRows(rows));
    WinProbabilities.Estimate estimate = of("x0", posterior);
    BetaDistribution beta = new BetaDistribution(1 + wins, 1 + losses);
    double behind = beta.cumulativeProbability(0.5);
    assertThat(posterior.leaderAhead()).isCloseTo(Math.max(behind, 1 - behind), within(0.01));
    assertThat(posterior.fit().isPoor()).isFalse();
    assertThat(posterior.hasConverged()).isTrue();
    assertThat(new double[] {estimate.mean(), estimate.q05(), estimate.q95()})
        .containsExactly(
            new double[] {
              beta.getNumericalMean(),
              beta.inverseCumulativeProbability(0.05),
              beta.inverseCumulativeProbability(0.95)
            },
            within(0.008));
  }

  /** The expected values are from an independent Gibbs sampler. */
  @ParameterizedTest
  @CsvSource({
    "1, hamming-kmm 0.626 0.483 0.761; hamming-kmm-linear 0.345 0.217 0.483; hamming-mm-estimated 0.024 0.006 0.050; hamming-mm-linear 0.005 0.001 0.011",
    "2, hamming-kmm 0.756 0.640 0.857; cayley-kmm 0.152 0.085 0.231; cayley-gmm 0.047 0.024 0.079; cayley-mm 0.022 0.010 0.037; ulam-mm 0 0 0",
    "3, hamming-kmm 0.650 0.528 0.765; nhbsa-wt 0.156 0.094 0.228; nhbsa-wo 0.086 0.050 0.129; umda 0.037 0.021 0.057; rk-eda 0.004 0.002 0.008"
  })
  void thePapersTablesGiveTheKnownPosteriors(int number, String expected) {
    WinProbabilities wins =
        WinProbabilities.of(
            ScoreTable.read(Path.of("experiments/published/table" + number + ".csv"), note -> {}));
    for (String line : expected.split("; ", -1)) {
      String[] words = line.split(" ", -1);
      WinProbabilities.Estimate estimate = of(words[0], wins);
      assertThat(new double[] {estimate.mean(), estimate.q05(), estimate.q95()})
          .as(line)
          .containsExactly(
              Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray(),
              within(0.02));
    }
    assertThat(wins.rHat()).isLessThan(1.05);
    assertThat(wins.effectiveSamples()).isGreaterThan(1000);
  }

  @Test
  void tiesFavourNobodyAndColumnOrderDoesNotMatter() {
    List<String> instances = List.of("a", "b", "c");
    WinProbabilities wins =
        WinProbabilities.of(
            new ScoreTable(
                instances,
                List.of("p", "q", "r"),
                new double[][] {{0, 0, 1}, {0, -0.0, 1}, {2, 2, 1}}));
    assertThat(
            WinProbabilities.of(
                new ScoreTable(
                    instances,
                    List.of("r", "q", "p"),
                    new double[][] {{1, 0, 0}, {1, 0, 0}, {1, 2, 2}})))
        .isEqualTo(wins);
    assertThat(of("p", wins).mean()).isEqualTo(of("q", wins).mean());
    assertThat(wins.leaderAhead()).isEqualTo(0.5);
  }

  @Test
  void theCheckPassesTheModelsOwnRankingsAndFailsASpecialist() {
    UniformRandomProvider random = Draws.generator(1);
    double[][] rows = new double[40][5];
    // The first of several exponential clocks to ring is a Plackett-Luce choice.
    for (double[] row : rows) {
      Arrays.setAll(row, k -> -Math.log(random.nextDouble()) / (1 + k));
    }
    assertThat(WinProbabilities.of(Tables.ofRows(rows)).fit().p()).isBetween(0.1, 0.99);
    for (int row = 0; row < rows.length; row++) {
      rows[row][2] = row % 2 == 0 ? 0 : Tables.INFINITE;
    }
    WinProbabilities wins = WinProbabilities.of(Tables.ofRows(rows));
    assertThat(wins.fit().isPoor()).isTrue();
    assertThat(wins.fit().algorithm()).isEqualTo("x2");
    assertThat(wins.fit().firstPlaces()).isEqualTo(20);
    assertThat(wins.fit().expected()).isCloseTo(40 * of("x2", wins).mean(), within(0.1));
  }

  @Test
  void theDevianceIsTheBinomialOne() {
    assertThat(FirstPlaceCheck.deviance(3, 1, 4)).isCloseTo(4 * Math.log(3), within(1e-12));
    assertThat(FirstPlaceCheck.deviance(0, 2, 4)).isCloseTo(8 * Math.log(2), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"900, 32, 500", "8000, 8, 500", "64000, 2, 250", "1e7, 2, 50"})
  void aLargeTableGetsFewerTieBreaksAndThenFewerDraws(double cells, int tieBreaks, int draws) {
    assertThat(WinProbabilities.Effort.forCells(cells))
        .isEqualTo(new WinProbabilities.Effort(tieBreaks, draws));
  }

  @Test
  void aMissingScoreIsNeitherAWinNorALoss() {
    WinProbabilities wins =
        WinProbabilities.of(
            Tables.ofRows(
                new double[] {0, 1, Double.NaN}, new double[] {Double.NaN, 5, Double.NaN}));
    assertThat(wins.rankings()).isEqualTo(1);
    assertThat(wins.estimates()).hasSize(2);
    assertThat(of("x0", wins).mean()).isCloseTo(2.0 / 3, within(0.01));
  }
}

package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.io.table.ScoreTable;

class WinProbabilitiesTest {
  private static ScoreTable table(double[]... rows) {
    IntFunction<List<String>> names =
        count -> IntStream.range(0, count).mapToObj(i -> "x" + i).toList();
    return new ScoreTable(names.apply(rows.length), names.apply(rows[0].length), rows);
  }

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
    WinProbabilities.Estimate estimate = of("x0", WinProbabilities.of(table(rows)));
    BetaDistribution beta = new BetaDistribution(1 + wins, 1 + losses);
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
    assertThat(of("p", wins).mean()).isCloseTo(of("q", wins).mean(), within(0.01));
  }

  @Test
  void aMissingScoreIsNeitherAWinNorALoss() {
    WinProbabilities wins =
        WinProbabilities.of(
            table(new double[] {0, 1, Double.NaN}, new double[] {Double.NaN, 5, Double.NaN}));
    assertThat(wins.rankings()).isEqualTo(1);
    assertThat(wins.estimates()).hasSize(2);
    assertThat(of("x0", wins).mean()).isCloseTo(2.0 / 3, within(0.01));
  }
}

package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qaplab.analysis.Tables.row;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.analysis.statistics.BayesianSignedRank.Chances;
import org.qaplab.analysis.statistics.BayesianSignedRank.Partners;
import org.qaplab.permutation.Draws;

class BayesianSignedRankTest {
  private static double[] values(Chances chances) {
    return row(chances.below(), chances.within(), chances.above());
  }

  private static double[] chances(double rope, double... differences) {
    return values(
        new BayesianSignedRank(rope, differences.length, 20_000)
            .of(Arrays.stream(differences).sorted().toArray()));
  }

  @Test
  void theExampleOfBenavoliAndOthers() {
    double[] differences = {
      1.939, 0.261, -0.467, 0.719, -2, 0.464, 1.014, 0.151, 7.269, 0.79, 2.6, -4.362, 0.614, 0,
      0.625, 0.069, 0.212, 1.683, -0.267, 3.242, 0.833, 0, 1.762, 1.863, 10.002, 0.343, 4.19, 2.434,
      4.747, 3.548, -0.583, 10.043, 0.443, -1.333, 0.674, 3.922, 2.776, 0.688, 3.996, 0.338, 1.112,
      3.284, 1.684, 0.699, 0.367, 5.6, 0.4, 16.909, 5.04, 1.809, -0.5, -0.143, 0.202, 0.682
    };
    assertThat(chances(1, differences)).containsExactly(row(0, 0.123, 0.877), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void aSmallSampleFollowsTheDefinition(double rope) {
    double[] z = {0, -4, -2, 1, 2, 3};
    DirichletSampler dirichlet = DirichletSampler.of(Draws.generator(1), 0.5, 1, 1, 1, 1, 1);
    double[] expected = new double[3];
    for (int draw = 0; draw < 20_000; draw++) {
      double[] w = dirichlet.sample();
      double[] sums = new double[3];
      for (int i = 0; i < z.length; i++) {
        for (int j = 0; j < z.length; j++) {
          double mean = (z[i] + z[j]) / 2;
          sums[mean < -rope ? 0 : mean > rope ? 2 : 1] += w[i] * w[j];
        }
      }
      expected[sums[0] > Math.max(sums[1], sums[2]) ? 0 : sums[1] > sums[2] ? 1 : 2] += 1 / 2e4;
    }
    assertThat(chances(rope, -4, -2, 1, 2, 3)).containsExactly(expected, within(0.015));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.04", "0.23, 0.02", "0.3, -0.22", "0.35, 0.27"})
  void theNormalLimitContinuesTheWeights(double rope, double shift) {
    int n = BayesianSignedRank.MOST_WEIGHTS;
    double[] sample =
        IntStream.range(0, n).mapToDouble(i -> Math.sin(i) + shift).sorted().toArray();
    BayesianSignedRank test = new BayesianSignedRank(rope, n, 20_000);
    Partners partners = new Partners(sample, rope);
    double[] weighted = values(test.byWeights(partners));
    assertThat(Arrays.stream(weighted).max().orElseThrow()).isLessThan(0.95);
    assertThat(values(test.byNormalLimit(partners))).containsExactly(weighted, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 300})
  void unanimousDifferencesLeaveNoDoubt(int n) {
    double[] zeros = new double[n];
    assertThat(chances(0, zeros)).containsExactly(0, 1, 0);
    assertThat(chances(1, Arrays.stream(zeros).map(zero -> -3).toArray())).containsExactly(1, 0, 0);
    assertThat(chances(1, Arrays.stream(zeros).map(zero -> 3).toArray())).containsExactly(0, 0, 1);
  }

  @Test
  void aMeanOnTheEdgeIsWithinTheRope() {
    assertThat(new Partners(row(0.1, 0.2), 0.15).above).containsExactly(0, 1, 0);
    assertThat(new Partners(row(-0.2, -0.1), 0.15).below).containsExactly(1, 0, 0);
  }
}

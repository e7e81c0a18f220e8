package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qaplab.analysis.Tables.INFINITE;
import static org.qaplab.analysis.Tables.MISSING;
import static org.qaplab.analysis.Tables.row;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.analysis.Ranks;
import org.qaplab.analysis.Tables;
import org.qaplab.permutation.Draws;

class WilcoxonTest {
  @Test
  void demsarsExampleWithItsZerosSplit() {
    Wilcoxon test = Wilcoxon.of(new Differences(Tables.demsar()).leadOf(1, 0));
    assertThat(row(test.plus(), test.minus(), test.normalP()))
        .containsExactly(row(93, 12, 0.0110), within(5e-5));
  }

  @Test
  void theExactPCountsEveryWayToGiveSigns() {
    UniformRandomProvider random = Draws.generator(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] sample = random.ints(1 + trial % 11, -3, 6).asDoubleStream().sorted().toArray();
      double[] ranks = Ranks.of(Arrays.stream(sample).map(Math::abs).toArray());
      double seen = lead(sample, ranks, 0);
      long asLarge =
          IntStream.range(0, 1 << sample.length)
              .filter(flips -> lead(sample, ranks, flips) >= seen)
              .count();
      assertThat(Wilcoxon.of(sample).p())
          .as(Arrays.toString(sample))
          .isEqualTo((double) asLarge / (1 << sample.length));
    }
  }

  private static double lead(double[] sample, double[] ranks, int flips) {
    double lead = 0;
    for (int i = 0; i < sample.length; i++) {
      lead += ((flips >> i & 1) == 0 ? 1 : -1) * Math.signum(sample[i]) * ranks[i];
    }
    return Math.abs(lead);
  }

  /** From SciPy, whose method is exact in the first case and approximate in the second. */
  @ParameterizedTest
  @CsvSource({"50, 0.0080856222", "51, 0.0053706335"})
  void pastFiftyTheNormalLawTakesOver(int n, double p) {
    double[] sample =
        IntStream.rangeClosed(1, n).mapToDouble(i -> Math.sin(i) + 0.3).sorted().toArray();
    assertThat(Wilcoxon.of(sample).p()).isCloseTo(p, within(1e-9));
  }

  @Test
  void differencesTieAsTheirDecimalsDo() {
    Differences differences =
        new Differences(
            Tables.ofRows(
                row(0.1, 0.3),
                row(1000.5, 1000.3),
                row(0, 0),
                row(MISSING, 1),
                row(INFINITE, INFINITE),
                row(1e15, 1e15 + 1),
                row(0, 1.2345678901234e-5)));
    assertThat(differences.leadOf(0, 1)).containsExactly(-0.2, 0, 0, 1.2345678901234e-5, 0.2, 1);
  }

  @Test
  void infiniteDifferencesAreTheLargestAndCancel() {
    double[] leads =
        new Differences(Tables.ofRows(row(INFINITE, 1), row(1, INFINITE), row(0, 1e300)))
            .leadOf(0, 1);
    assertThat(row(leads[0] + leads[2], leads[1])).containsExactly(0, 1e300);
  }
}

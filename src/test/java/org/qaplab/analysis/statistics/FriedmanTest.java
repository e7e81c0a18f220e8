package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qaplab.analysis.Tables.INFINITE;
import static org.qaplab.analysis.Tables.row;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.analysis.Tables;

class FriedmanTest {
  @Test
  void demsarsExample() {
    Friedman test = Friedman.of(Tables.demsar()).orElseThrow();
    assertThat(row(test.chiSquared(), test.p(), test.imanDavenportP()))
        .containsExactly(row(10.22835, 0.016722, 0.019823), within(5e-6));
    assertThat(row(test.uncorrected(), test.imanDavenport(), test.criticalDifference()))
        .containsExactly(row(9.2786, 3.6863, 1.2536), within(1e-4));
  }

  @Test
  void demsarsComparisonsWithAControl() {
    Pairwise pairs = Comparison.of(Tables.demsar(), 0).pairwise();
    double[] z =
        List.of("x3", "x1", "x2").stream()
            .mapToDouble(other -> pairs.of(other, "x0").orElseThrow().rankZ())
            .toArray();
    assertThat(z).containsExactly(row(2.415, 2.342, 0.512), within(1e-3));
    assertThat(Holm.adjusted(Arrays.stream(z).map(NormalLaw::twoSidedP).toArray()))
        .containsExactly(row(0.047, 0.047, 0.608), within(1e-3));
    assertThat(pairs.of("x0", "x3").orElseThrow().rankHolmP())
        .isCloseTo(6 * NormalLaw.twoSidedP(z[0]), within(1e-12));
  }

  @Test
  void garciaAndHerrerasExample() {
    double[] sums = {63, 97.5, 66, 130, 93.5};
    Friedman test = Friedman.of(30, sums, 30 * 10);
    assertThat(row(test.chiSquared(), test.imanDavenport()))
        .containsExactly(row(39.647, 14.309), within(1e-3));
    double[] p =
        IntStream.range(0, 25)
            .filter(pair -> pair / 5 < pair % 5)
            .mapToDouble(pair -> (sums[pair / 5] - sums[pair % 5]) / 30 / test.rankError())
            .map(NormalLaw::twoSidedP)
            .toArray();
    double[] adjusted = Arrays.stream(Holm.adjusted(p)).sorted().toArray();
    double[] published = {
      4.487e-7, 1.563e-6, 0.02304, 0.03394, 0.04778, 0.05056, 0.05105, 0.07423, 1, 1
    };
    for (int i = 0; i < published.length; i++) {
      assertThat(adjusted[i]).isCloseTo(published[i], withinPercentage(0.05));
    }
  }

  /** From SciPy's studentised range. */
  @ParameterizedTest
  @CsvSource({"2, 2.771808", "10, 4.474124", "100, 6.084638", "500, 7.005573"})
  void theRangeIsKnownForAnyNumberOfAlgorithms(int count, double quantile) {
    assertThat(NormalLaw.rangeQuantile(count, 0.95)).isCloseTo(quantile, within(1e-5));
  }

  @Test
  void allTiesAndFullAgreementHaveProperPValues() {
    Friedman level = Friedman.of(Tables.ofRows(row(1, 1), row(INFINITE, INFINITE))).orElseThrow();
    assertThat(row(level.chiSquared(), level.p(), level.imanDavenportP())).containsExactly(0, 1, 1);
    Friedman agreed =
        Friedman.of(Tables.ofRows(row(1, 2, 3), row(1, 2, 3), row(1, 2, 3))).orElseThrow();
    assertThat(agreed.imanDavenport()).isInfinite();
    assertThat(agreed.imanDavenportP()).isCloseTo(1 / 36.0, within(1e-12));
  }

  @Test
  void itNeedsTwoOfEach() {
    assertThat(Friedman.of(Tables.ofRows(row(1, 2)))).isEmpty();
    assertThat(Friedman.of(Tables.ofRows(row(1), row(2)))).isEmpty();
  }
}

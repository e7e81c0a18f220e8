package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qaplab.analysis.Tables.row;
import static org.qaplab.analysis.Tables.rows;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.analysis.Tables;
import org.qaplab.analysis.statistics.Omnibus.Method;
import org.qaplab.permutation.Draws;

class OmnibusTest {
  private static final int[][] ORDERS = {
    {0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}
  };

  private static Omnibus of(double[][] rows) {
    return Comparison.of(Tables.ofRows(rows), 0).omnibus().orElseThrow();
  }

  @Test
  void theExactPIsTheShareOfAllShufflesThatAreAsUneven() {
    UniformRandomProvider random = Draws.generator(3);
    int shuffles = 6 * 6 * 6 * 6;
    for (int trial = 0; trial < 5; trial++) {
      double[][] rows = rows(4, r -> random.ints(3, 0, 4).asDoubleStream().toArray());
      double seen = statistic(rows);
      long asUneven =
          IntStream.range(0, shuffles)
              .filter(code -> statistic(shuffled(rows, code)) >= seen - 1e-9)
              .count();
      assertThat(ExactFriedman.p(Tables.ofRows(rows)).orElseThrow())
          .isCloseTo((double) asUneven / shuffles, within(1e-12));
    }
  }

  private static double statistic(double[][] rows) {
    return Friedman.of(Tables.ofRows(rows)).orElseThrow().chiSquared();
  }

  /** Each digit of the code in base 6 is the order of one row. */
  private static double[][] shuffled(double[][] rows, int code) {
    return rows(
        rows.length,
        r ->
            IntStream.of(ORDERS[code / (int) Math.pow(6, r) % 6])
                .mapToDouble(c -> rows[r][c])
                .toArray());
  }

  /** One of ten fails on two instances. That it is the same one twice has a chance of a tenth. */
  @Test
  void manyTiesDoNotPassForManyInstances() {
    double[][] rows = rows(100, r -> row(r < 2 ? 1 : 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
    assertThat(Friedman.of(Tables.ofRows(rows)).orElseThrow().p()).isLessThan(0.05);
    assertThat(of(rows).method()).isEqualTo(Method.FRIEDMAN_EXACT);
    assertThat(of(rows).p()).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void twoAlgorithmsHaveOnlyTheTestOfTheirPair() {
    assertThat(of(rows(4, r -> row(0, 1 + r)))).isEqualTo(new Omnibus(Method.WILCOXON, 0.125));
  }

  @Test
  void whatIsTooMuchToCountGetsTheChiSquaredLaw() {
    double[] wide = IntStream.range(0, 25).asDoubleStream().toArray();
    assertThat(ExactFriedman.p(Tables.ofRows(wide, wide))).isEmpty();
    assertThat(ExactFriedman.p(Tables.ofRows(rows(29, r -> row(0, 1, 2))))).isPresent();
    double[][] tall = rows(30, r -> row(r % 3, 1.5, 0.5));
    assertThat(of(tall))
        .isEqualTo(
            new Omnibus(
                Method.FRIEDMAN_CHI_SQUARED, Friedman.of(Tables.ofRows(tall)).orElseThrow().p()));
  }
}

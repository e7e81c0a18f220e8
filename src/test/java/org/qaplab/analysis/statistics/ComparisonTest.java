package org.qaplab.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qaplab.analysis.Tables.MISSING;
import static org.qaplab.analysis.Tables.row;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.analysis.Tables;
import org.qaplab.analysis.Tally;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

class ComparisonTest {
  @Test
  void aPairIsSeenFromEitherSide() {
    double[][] rows = new double[8][];
    Arrays.setAll(rows, r -> row(9 + r, r == 0 ? 9 : 8, 20 + 2 * r));
    Comparison comparison = Comparison.of(Tables.noisy(10, 1, rows), 0.25);
    assertThat(comparison.ranking()).containsExactly("x1", "x0", "x2");
    assertThat(comparison.knowsNoise()).isTrue();
    Pairwise pairs = comparison.pairwise();
    assertThat(pairs.all())
        .extracting(pair -> pair.first() + pair.second())
        .containsExactly("x1x0", "x1x2", "x0x2");
    assertThat(row(pairs.rope(), pairs.draws())).containsExactly(0.25, 20_000);
    Pair pair = pairs.of("x0", "x1").orElseThrow();
    assertThat(pair.byScore()).isEqualTo(new Tally(0, 1, 7, 0));
    assertThat(pair.beyondNoise()).isEqualTo(new Tally(0, 2, 6, 0));
    assertThat(row(pair.wilcoxonP(), pair.holmP())).containsExactly(2 / 128.0, 6 / 256.0);
    assertThat(row(pair.better(), pair.equivalent(), pair.worse(), pair.rankZ()))
        .containsExactly(row(0, 0, 1, -0.875 / 0.5), within(0.01));
    assertThat(List.of(pair.isSignificant(), pair.isIdentical())).containsExactly(true, false);
    assertThat(pairs.of("x0", "x0")).isEmpty();
  }

  @Test
  void theOrderOfRowsAndColumnsDoesNotMatter() {
    UniformRandomProvider random = Draws.generator(1);
    double[][] rows = new double[9][];
    Arrays.setAll(rows, r -> random.ints(4, 0, 4).mapToDouble(score -> score / 10.0).toArray());
    rows[3][1] = MISSING;
    ScoreTable table = Tables.ofRows(rows);
    int[] down = Permutations.uniform(9, random);
    int[] across = {2, 3, 1, 0};
    ScoreTable shuffled =
        new ScoreTable(
            Arrays.stream(down).mapToObj(table.instances()::get).toList(),
            Arrays.stream(across).mapToObj(table.algorithms()::get).toList(),
            Arrays.stream(down)
                .mapToObj(r -> Arrays.stream(across).mapToDouble(c -> rows[r][c]).toArray())
                .toArray(double[][]::new));
    assertThat(statistics(Comparison.of(shuffled, 0.05)))
        .isEqualTo(statistics(Comparison.of(table, 0.05)));
  }

  private static List<Object> statistics(Comparison all) {
    return List.of(all.byRank(), all.wins(), all.friedman(), all.pairwise().all());
  }

  @Test
  void everyStatisticKeepsToTheCommonInstances() {
    Comparison whole =
        Comparison.of(Tables.ofRows(row(1, 2, 3), row(2, 1, 3), row(9, 1, MISSING)), 0);
    assertThat(statistics(whole))
        .isEqualTo(statistics(Comparison.of(Tables.ofRows(row(1, 2, 3), row(2, 1, 3)), 0)));
    assertThat(whole.knowsNoise()).isFalse();
    assertThat(whole.pairwise().all()).noneMatch(Pair::isSignificant);
  }

  @Test
  void withNoCommonInstanceThePairsUseWhatTheyShare() {
    Comparison comparison =
        Comparison.of(Tables.ofRows(row(1, 2, MISSING, MISSING), row(MISSING, 2, 2, MISSING)), 0);
    assertThat(comparison.friedman()).isEmpty();
    assertThat(comparison.wins().rankings()).isEqualTo(2);
    assertThat(comparison.ranking()).containsExactly("x0", "x1", "x2");
    assertThat(comparison.pairwise().all())
        .allMatch(pair -> pair.instances() == 1 && Double.isNaN(pair.rankHolmP()))
        .extracting(Pair::isIdentical)
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource({"30, 30, 20000", "101, 40, 9900", "101, 5000, 1980", "500, 200, 1000"})
  void manyPairsGetFewerDraws(int algorithms, int instances, int draws) {
    assertThat(Pairwise.draws(algorithms, instances)).isEqualTo(draws);
  }
}

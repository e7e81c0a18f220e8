package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.analysis.Tables.INFINITE;
import static org.qaplab.analysis.Tables.MISSING;
import static org.qaplab.analysis.Tables.row;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.io.table.ScoreTable;

class ContestTest {
  /** The margins are SciPy's 5 % point, at Welch's fractional degrees, times the joint error. */
  @ParameterizedTest
  @CsvSource({
    "10, 1, 10, 1, 2.97115",
    "2, 1, 2, 1, 6.08487",
    "5, 3, 20, 4, 10.48300",
    "2, 3, 2, 1, 26.54422",
    "2, 2, 9, 0, 25.4124",
    "900, 3, 900, 4, 9.80694"
  })
  void aWinMustExceedWelchsMargin(
      int runs, double error, int rivalRuns, double rivalError, double margin) {
    ScoreTable.Noise[] noise = {
      new ScoreTable.Noise(runs, error), new ScoreTable.Noise(rivalRuns, rivalError)
    };
    ScoreTable table =
        new ScoreTable(
            List.of("within", "beyond"),
            List.of("a", "b"),
            new double[][] {{7, 7 + margin - 1e-3}, {7, 7 + margin + 1e-3}},
            new ScoreTable.Noise[][] {noise, noise});
    assertThat(Contest.inRow(table, 0)).containsExactly(Contest.TIE, Contest.TIE);
    assertThat(Contest.inRow(table, 1)).containsExactly(Contest.WIN, Contest.LOSS);
  }

  @Test
  void eachIsJudgedAgainstTheBestAndTheBestAgainstAll() {
    ScoreTable table =
        Tables.noisy(
            10,
            1,
            row(0, 2, 4, MISSING),
            row(9, 0, INFINITE, 8),
            row(MISSING, 1, MISSING, MISSING));
    assertThat(labels(table, 0)).containsExactly("tie", "tie", "loss", "");
    assertThat(labels(table, 1)).containsExactly("loss", "win", "loss", "loss");
    assertThat(labels(table, 2)).containsOnly("");
    assertThat(Contest.canBeJudged(table)).isTrue();
  }

  @Test
  void withoutNoiseOnlyEqualAndInfiniteScoresAreJudged() {
    ScoreTable table = Tables.noisy(1, 0, row(1, 2, INFINITE), row(1, 1, 2));
    assertThat(labels(table, 0)).containsExactly("unjudged", "unjudged", "loss");
    assertThat(labels(table, 1)).containsExactly("tie", "tie", "unjudged");
    assertThat(Contest.canBeJudged(table)).isFalse();
    assertThat(Contest.canBeJudged(Tables.noisy(5, Double.NaN, row(1, 2)))).isFalse();
  }

  @Test
  void runsThatNeverVaryAreToldApartByAnyDifference() {
    assertThat(labels(Tables.noisy(5, 0, row(1.000001, 1)), 0)).containsExactly("loss", "win");
  }

  private static List<String> labels(ScoreTable table, int row) {
    return Arrays.stream(Contest.inRow(table, row)).map(Contest::label).toList();
  }
}

package org.qaplab.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.analysis.Tables.row;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.analysis.Tables;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.io.table.ScoreTable;

class AnswerTest {
  private static List<String> answer(ScoreTable table) {
    return Answer.of(Comparison.of(table, 0));
  }

  @Test
  void identicalColumnsHaveNoWinner() {
    assertThat(answer(Tables.ofRows(row(1, 2, 1), row(3, 4, 3))))
        .containsExactly(
            "No winner can be named over 2 instances: x0 and x2 have the same scores.");
  }

  @Test
  void anEvenRaceHasNoWinner() {
    assertThat(answer(Tables.ofRows(row(1, 2), row(4, 3))))
        .hasSize(2)
        .first()
        .asString()
        .matches("No winner can be named over 2 instances: x. and x. are about level.");
  }

  @Test
  void aLeadIsGivenWithItsProbabilityAndItsNoise() {
    assertThat(answer(Tables.noisy(10, 1, row(9, 1))))
        .containsExactly(
            "x1 is the likeliest winner over 1 instance: it is ahead of x0 with probability 0.75,"
                + " so its lead is not certain.",
            "Allowing for the noise of the runs, x1 beats x0 on 1 instance, loses on 0 and ties on 0.");
    assertThat(answer(Tables.ofRows(Collections.nCopies(9, row(1, 2)).toArray(double[][]::new))))
        .containsExactly(
            "x0 is the likeliest winner over 9 instances: it is ahead of x1 with probability above 0.99.",
            "x0 scores better than x1 on 9 instances and worse on 0; how much of that is noise is unknown.");
  }

  @Test
  void aModelThatFitsPoorlyIsNotQuoted() {
    double[][] rows = new double[40][];
    Arrays.setAll(rows, r -> row(r < 30 ? 0 : 1.5, 1, 2, 3, r < 30 ? 4 : 0));
    assertThat(answer(Tables.ofRows(rows)).get(0))
        .isEqualTo(
            "x0 is the likeliest winner over 40 instances: it is alone in first place on 30 of them.");
  }

  @Test
  void aSpecialistIsNotHiddenByAModelThatCannotDescribeIt() {
    double[][] rows = new double[30][];
    Arrays.setAll(rows, r -> row(r < 18 ? 0 : 9, 1, 2, 3, 4, 5));
    Comparison comparison = Comparison.of(Tables.ofRows(rows), 0);
    assertThat(Answer.of(comparison).get(0))
        .startsWith("No algorithm is best throughout: x1")
        .endsWith("x0 is first on more instances (18 of 30).");
    assertThat(ComparisonSentences.doubts(comparison.wins()))
        .singleElement()
        .asString()
        .contains("fits poorly", "of x0, which has 18.0");
  }
}

package org.qaplab.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.analysis.Tables.row;
import static org.qaplab.analysis.Tables.rows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qaplab.analysis.Tables;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.report.chart.RankBars.Bar;

class DiagramsTest {
  /** Nemenyi's test would join each of these eleven to its neighbours. */
  @Test
  void noBarJoinsARivalThatIsBeatenEverywhere() {
    assertThat(bars(rows(30, r -> IntStream.range(0, 11).asDoubleStream().toArray())).bars())
        .isEmpty();
  }

  @Test
  void barsJoinTheLongestRunsInWhichNoPairIsToldApart() {
    RankBars bars =
        bars(rows(30, r -> row(1, r % 2 == 0 ? -4 - r / 10.0 : 7 + r / 20.0, 2, 9, 9, 20)));
    assertThat(bars.bars()).containsExactly(new Bar(0, 1), new Bar(1, 2), new Bar(3, 4));
    assertThat(bars.misread(0.01)).isEmpty();
  }

  @Test
  void whatNoBarCanShowIsWrittenBelow() {
    assertThat(notes(rows(30, r -> row(1, 2, r < 8 ? -9 : 9)))).contains("x0 is not told from x2");
    assertThat(notes(rows(40, r -> row(r < 21 ? 0 : 9 + r, 1))))
        .contains("the test favours x1 over x0");
    assertThat(notes(rows(4, r -> row(1, 2)))).anyMatch(note -> note.contains("too few instances"));
  }

  private static RankBars bars(double[][] rows) {
    Comparison comparison = Comparison.of(Tables.ofRows(rows), 0);
    return new RankBars(comparison.byRank(), comparison.pairwise());
  }

  private static List<String> notes(double[][] rows) {
    Sketch diagram = Diagrams.of(Comparison.of(Tables.ofRows(rows), 0)).ranks().orElseThrow();
    return diagram.labels().stream().map(Sketch.Label::text).toList();
  }

  @Test
  void theMatrixShadesEachRowAgainstEachColumn() {
    double[][] rows = new double[12][];
    Arrays.setAll(rows, r -> row(5 + r, 1, 1));
    Sketch matrix = Diagrams.of(Comparison.of(Tables.ofRows(rows), 0)).pairs().orElseThrow();
    assertThat(matrix.squares())
        .filteredOn(square -> !square.tip().isEmpty())
        .extracting(square -> square.tip().substring(0, 13) + " " + square.colour())
        .containsExactly(
            "x1 against x2 #eeeeee",
            "x1 against x0 #4a9fd4",
            "x2 against x1 #eeeeee",
            "x2 against x0 #4a9fd4",
            "x0 against x1 #eb9150",
            "x0 against x2 #eb9150");
    // Two equivalent squares, and the key.
    assertThat(matrix.squares()).filteredOn(square -> square.side() == 4).hasSize(3);
  }

  @Test
  void aCrowdIsCutToItsBestAndTheChartsSaySo() {
    double[] scores = IntStream.range(0, 45).asDoubleStream().toArray();
    Diagrams diagrams = Diagrams.of(Comparison.of(Tables.ofRows(scores, scores), 0));
    for (Sketch sketch : List.of(diagrams.ranks().orElseThrow(), diagrams.pairs().orElseThrow())) {
      assertThat(sketch.title()).endsWith("(the best 40 of 45)");
      assertThat(sketch.labels())
          .allMatch(label -> label.x() < sketch.width() && label.y() < sketch.height())
          .extracting(Sketch.Label::text)
          .anyMatch(text -> text.startsWith("x39 "))
          .noneMatch(text -> text.startsWith("x40 "));
    }
  }
}

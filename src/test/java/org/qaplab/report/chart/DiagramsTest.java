package org.qaplab.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.analysis.Tables.row;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qaplab.analysis.Tables;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.report.chart.RankDiagram.Group;

class DiagramsTest {
  @Test
  void barsJoinTheLongestRunsWithinTheCriticalDifference() {
    assertThat(RankDiagram.groups(row(1, 2, 2.5, 3, 6, 8, 8.5), 1.5))
        .containsExactly(new Group(0, 2), new Group(1, 3), new Group(5, 6));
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
            "x1 against x2 #8fd3bc",
            "x1 against x0 #4a9fd4",
            "x2 against x1 #8fd3bc",
            "x2 against x0 #4a9fd4",
            "x0 against x1 #eb9150",
            "x0 against x2 #eb9150");
    // Four significant squares, and the key.
    assertThat(matrix.squares()).filteredOn(square -> square.side() == 4).hasSize(5);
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

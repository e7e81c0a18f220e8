package org.qaplab.report.chart;

import java.util.Optional;
import org.qaplab.analysis.statistics.Comparison;

/** The diagrams of a comparison; each is absent if there is nothing to draw. */
public record Diagrams(Optional<Sketch> ranks, Optional<Sketch> pairs) {
  public static Diagrams of(Comparison comparison) {
    return new Diagrams(
        comparison
            .friedman()
            .map(ranked -> RankDiagram.of(comparison.byRank(), comparison.pairwise())),
        comparison.pairwise().all().isEmpty()
            ? Optional.empty()
            : Optional.of(PairMatrix.of(comparison.ranking(), comparison.pairwise())));
  }
}

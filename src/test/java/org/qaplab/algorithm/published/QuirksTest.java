package org.qaplab.algorithm.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;

class QuirksTest {
  private static final Instance TAI10 = TaillardGenerator.generate(10);

  private static Outcome published(String name, long budget) {
    return Algorithms.standard()
        .solver(name, Map.of("as-published", true))
        .solve(TAI10, Budget.ofEvaluations(budget), 1);
  }

  @Test
  void thePublishedKmmEvaluatesAsMuchAsTheAuthorsProgram() {
    assertThat(published("hamming-kmm", 100_000).evaluations())
        .isCloseTo(250_000L, withinPercentage(3));
    assertThat(published("hamming-mm-linear", 100_000).evaluations()).isEqualTo(100_000);
  }

  @Test
  void sharedSlotsLetEighteenOfNinetyNineChildrenCompete() {
    assertThat(published("kendall-kmm", 100 + 5 * 99).evaluations()).isEqualTo(100 + 5 * 18);
    assertThat(published("cayley-mm", 100_000).evaluations()).isLessThan(50_000);
    assertThat(published("cayley-gmm", 100_000).evaluations()).isEqualTo(100_000);
  }

  @Test
  void publishedBoundsAreNotInterpolatedAndTheSolverOvershoots() {
    Quirks quirks = new PublishedQuirks();
    assertThat(quirks.thetaBounds(new StagewiseMallows(Stages.CAYLEY, 20, false), 20))
        .isEqualTo(new ThetaRange(5.5, 7.5));
    assertThat(quirks.thetaBounds(new StagewiseMallows(Stages.CAYLEY, 25, false), 25))
        .isEqualTo(new ThetaRange(3, 14));
    assertThat(quirks.mixtureCeiling(new StagewiseMallows(Stages.KENDALL, 20, true), 20))
        .isEqualTo(7.5);
    ThetaRange range = new ThetaRange(0.1, 5);
    DoubleUnaryOperator mean = theta -> Stages.KENDALL.expectedDistance(5, theta);
    assertThat(quirks.estimator(range).solve(mean, 6)).isEqualTo(5);
    assertThat(new Quirks().estimator(range).solve(mean, 6)).isEqualTo(0.1);
  }
}

package org.qaplab.analysis.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.algorithm.Outcome.Improvement;
import org.qaplab.analysis.Experiments;
import org.qaplab.analysis.Results;
import org.qaplab.experiment.store.StoredRun;

class CurvesTest {
  private static final List<Improvement> STEPS =
      List.of(new Improvement(1, 160), new Improvement(10, 110), new Improvement(500, 100));
  private static final List<String> PROVEN = List.of("proven");

  private static Curves curves(
      @Nullable String evaluations, @Nullable Double timeLimit, StoredRun... runs) {
    List<StoredRun> all = List.of(runs);
    return new Curves(new Results(Experiments.manifest(evaluations, timeLimit), all), all);
  }

  /** The value at the last point that is not after this one. */
  private static double[] at(List<CurvePoint> curve, double... spent) {
    return Arrays.stream(spent)
        .map(
            x ->
                curve.stream()
                    .filter(p -> p.spent() <= x)
                    .reduce((a, b) -> b)
                    .orElseThrow()
                    .value())
        .toArray();
  }

  private static List<CurvePoint> anytime(Curves curves, List<String> instances) {
    return curves.anytime().curves(instances, List.of("a")).getOrDefault("a", List.of());
  }

  @Test
  void convergenceIsTheMeanOfTheRunsUntilTheLongestEnds() {
    StoredRun longer = Experiments.run("a", "proven", 100, 700, 1);
    StoredRun shorter = Experiments.run("a", "proven", 120, 50, 1);
    Curves curves = curves("1000", null, longer, shorter);
    curves.add(longer, STEPS, List.of(0.1, 0.2, 0.3));
    curves.add(shorter, List.of(new Improvement(1, 120)), List.of());
    assertThat(curves.isOverTime()).isFalse();
    List<CurvePoint> curve = curves.convergence().curve("proven", "a");
    assertThat(at(curve, 1, 9, 10, 499)).containsExactly(40, 40, 15, 15);
    assertThat(curve).hasSize(24).endsWith(new CurvePoint(700, 10));
    assertThat(curves.convergence().curve("proven", "b")).isEmpty();
  }

  @Test
  void everyInstanceWeighsTheSameAndUnchargedEvaluationsRunPastTheBudget() {
    StoredRun solved = Experiments.run("a", "proven", 100, 1000, 1);
    StoredRun stuck = Experiments.run("a", "known", 240, 2000, 1);
    Curves curves = curves("1000", null, solved, stuck);
    curves.add(solved, STEPS, List.of());
    curves.add(solved, STEPS, List.of());
    curves.add(stuck, List.of(new Improvement(1, 240)), List.of());
    List<CurvePoint> curve = anytime(curves, List.of("proven", "known", "new"));
    assertThat(at(curve, 1.1e-4, 0.002, 0.02, 1)).containsExactly(0, 0.1, 0.25, 0.6);
    assertThat(curve).endsWith(new CurvePoint(2, 0.6));
    assertThat(curves.anytime().curves(PROVEN, List.of("a", "b"))).isEmpty();
  }

  @Test
  void aTimedExperimentIsDrawnOverTimeFromItsFirstCost() {
    StoredRun run = Experiments.run("a", "proven", 100, 700, 20);
    Curves curves = curves(null, 20.0, run);
    curves.add(run, STEPS, List.of(0.09, 0.9, 9.0));
    assertThat(curves.isOverTime()).isTrue();
    List<CurvePoint> curve = curves.convergence().curve("proven", "a");
    assertThat(curve.get(0).spent()).isCloseTo(0.1, within(1e-12));
    assertThat(at(curve, 0.8, 1.1)).containsExactly(60, 10);
    assertThat(curve).endsWith(new CurvePoint(20, 0));
    assertThat(at(anytime(curves, PROVEN), 0.04, 0.06, 0.4, 0.6)).containsExactly(0, 0.3, 0.3, 1);
  }

  @Test
  void theTimeAxisCoversThreeDecades() {
    StoredRun run = Experiments.run("a", "proven", 100, 700, 20);
    Curves curves = curves(null, 20.0, run);
    curves.add(run, STEPS, List.of(0.0, 0.9, 9.0));
    assertThat(curves.convergence().curve("proven", "a").get(0).spent())
        .isCloseTo(0.01, within(1e-12));
  }

  @Test
  void withTwoLimitsTheNearerOneCounts() {
    StoredRun run = Experiments.run("a", "proven", 100, 1000, 2);
    Curves curves = curves("1000", 20.0, run);
    curves.add(run, STEPS, List.of(0.09, 0.9, 1.0));
    assertThat(at(anytime(curves, PROVEN), 0.04, 0.06, 0.4, 0.6)).containsExactly(0, 0.3, 0.3, 1);
  }

  @Test
  void aTimedRunWithoutItsTimesHasOnlyEvaluations() {
    StoredRun run = Experiments.run("a", "proven", 100, 700, 20);
    Curves curves = curves(null, 20.0, run);
    curves.add(run, STEPS, List.of());
    assertThat(curves.convergence().curve("proven", "a")).endsWith(new CurvePoint(700, 0));
    assertThat(anytime(curves, PROVEN)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 0.9, 1", "300, 0.29, 0.32"})
  void anExternalProgramReachesItsTargetsWhenItEnds(long evaluations, double before, double after) {
    StoredRun run = Experiments.run("a", "proven", 101, evaluations, 1);
    Curves curves = curves("1000", null, run);
    curves.add(run, List.of(new Improvement(evaluations, 101)), List.of());
    assertThat(curves.convergence().isEmpty()).isTrue();
    assertThat(at(anytime(curves, PROVEN), before, after)).containsExactly(0, 0.6);
  }
}

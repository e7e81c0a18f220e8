package org.qaplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.hamming.InstrumentedKmm;
import org.qaplab.algorithm.hamming.PhaseClock;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.problem.evaluation.PaperEvaluator;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class StudyTest {

  @Test
  void differingTermsOfKnownMoves() {
    List<DifferingTerms.Row> rows = DifferingTerms.measure(20, 50, 1);
    assertThat(rows)
        .contains(
            new DifferingTerms.Row(20, Distance.HAMMING, 2, 76, 76, 76),
            new DifferingTerms.Row(20, Distance.HAMMING, 20, 400, 400, 400),
            new DifferingTerms.Row(20, Distance.KENDALL, 1, 76, 76, 76),
            new DifferingTerms.Row(20, Distance.CAYLEY, 19, 400, 400, 400))
        .noneMatch(row -> row.distance() == Distance.HAMMING && row.k() == 1);
  }

  @Test
  void smoothnessAndThetaResponseMatchBruteForce() {
    Instance instance = TaillardGenerator.generate(6);
    int[] optimum =
        new LocalOptima(instance, 1, Draws.generator(Hashes.seed(1, "tai6a"))).all().get(0).items();
    double cost = (double) instance.cost(optimum);
    ToDoubleFunction<List<Integer>> change =
        step ->
            ((double) instance.cost(step.stream().mapToInt(i -> optimum[i]).toArray()) - cost)
                / cost;
    Map<List<Integer>, Integer> hamming = BruteForce.distances(Distance.HAMMING, 6);
    assertThat(hamming.keySet())
        .filteredOn(step -> hamming.get(step) == 2)
        .allMatch(swap -> change.applyAsDouble(swap) >= 0);
    for (Smoothness.Row row : Smoothness.measure(instance, 1, 4000, 1)) {
      Map<List<Integer>, Integer> distances = BruteForce.distances(row.distance(), 6);
      double exact =
          distances.keySet().stream()
              .filter(step -> distances.get(step) == row.k())
              .mapToDouble(change)
              .map(Math::abs)
              .average()
              .orElseThrow();
      assertThat(row.mean()).isCloseTo(exact, withinPercentage(5));
    }
    ThetaResponse.Row row = ThetaResponse.measure(instance, 1, 4000, 1).get(8);
    ToDoubleFunction<List<Integer>> weight = step -> Math.exp(-row.theta() * hamming.get(step));
    double exact =
        hamming.keySet().stream()
            .mapToDouble(step -> weight.applyAsDouble(step) * Math.abs(change.applyAsDouble(step)))
            .sum();
    assertThat(row.costChange())
        .isCloseTo(
            exact / hamming.keySet().stream().mapToDouble(weight).sum(), withinPercentage(5));
  }

  @Test
  void permutationProbabilitiesSumToOne() {
    Collection<Integer> distances = BruteForce.distances(Distance.HAMMING, 6).values();
    for (double theta : new double[] {0, 1.5}) {
      assertThat(
              ModelCurves.laws(6, List.of(theta)).stream()
                  .mapToDouble(
                      law ->
                          Collections.frequency(distances, law.k())
                              * Math.pow(10, law.log10PermutationProbability()))
                  .sum())
          .isCloseTo(1, within(1e-10));
    }
  }

  @Test
  void thePapersWayOfEvaluatingGivesTheSameRun() {
    Instance instance = Fixtures.awkward(12, 1);
    Outcome plain =
        Algorithms.standard()
            .solver("hamming-kmm", Map.of())
            .solve(instance, Budget.ofEvaluations(9000), 4);
    assertThat(
            InstrumentedKmm.run(
                    instance,
                    new PaperEvaluator(instance),
                    Budget.ofEvaluations(9000),
                    4,
                    PhaseClock.NONE)
                .trace())
        .isEqualTo(plain.trace());
  }
}

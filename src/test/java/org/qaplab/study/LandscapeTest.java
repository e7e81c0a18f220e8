package org.qaplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.qaplab.io.Hashes;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.BruteForce;

class LandscapeTest {
  private static final Instance TAI6 = TaillardGenerator.generate(6);
  private static final Map<List<Integer>, Integer> HAMMING =
      BruteForce.distances(Distance.HAMMING, 6);

  /** The one optimum that both studies find from seed 1. */
  private final int[] optimum =
      new LocalOptima(TAI6, 1, Draws.generator(Hashes.seed(1, "tai6a"))).all().get(0).items();

  private double change(List<Integer> step) {
    double cost = (double) TAI6.cost(optimum);
    return ((double) TAI6.cost(step.stream().mapToInt(i -> optimum[i]).toArray()) - cost) / cost;
  }

  @Test
  void noSwapImprovesALocalOptimum() {
    assertThat(HAMMING.keySet())
        .filteredOn(step -> HAMMING.get(step) == 2)
        .allMatch(swap -> change(swap) >= 0);
  }

  @Test
  void smoothnessIsTheMeanOverEachSphere() {
    assertThat(Smoothness.measure(TAI6, 1, 4000, 1))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Map<List<Integer>, Integer> distances = BruteForce.distances(row.distance(), 6);
              double exact =
                  distances.keySet().stream()
                      .filter(step -> distances.get(step) == row.k())
                      .collect(Collectors.averagingDouble(step -> Math.abs(change(step))));
              assertThat(row.mean()).isCloseTo(exact, withinPercentage(5));
            });
  }

  @Test
  void theResponseToThetaIsTheMeanUnderTheModel() {
    ThetaResponse.Row row = ThetaResponse.measure(TAI6, 1, 4000, 1).get(8);
    ToDoubleFunction<List<Integer>> weight = step -> Math.exp(-row.theta() * HAMMING.get(step));
    double exact =
        HAMMING.keySet().stream()
            .mapToDouble(step -> weight.applyAsDouble(step) * Math.abs(change(step)))
            .sum();
    assertThat(row.costChange())
        .isCloseTo(
            exact / HAMMING.keySet().stream().mapToDouble(weight).sum(), withinPercentage(5));
  }
}

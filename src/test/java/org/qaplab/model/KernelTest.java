package org.qaplab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.model.hamming.HammingKernel;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.model.ulam.UlamSteps;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;

class KernelTest {
  private static final int[] CENTRE = {3, 5, 0, 4, 1, 2};

  private static Kernel kernel(Distance distance, int n) {
    return switch (distance) {
      case HAMMING -> new HammingKernel(n);
      case ULAM -> new StepKernel(new UlamSteps(n), n);
      case CAYLEY, KENDALL ->
          new StepKernel(new StagewiseMallows(Stages.valueOf(distance.name()), n, false), n);
    };
  }

  private static double meanAt(double theta, Map<List<Integer>, Integer> distances) {
    double total = distances.values().stream().mapToDouble(d -> Math.exp(-theta * d)).sum();
    return distances.values().stream().mapToDouble(d -> d * Math.exp(-theta * d)).sum() / total;
  }

  /** The step between the two, as a rearrangement of positions. */
  private static List<Integer> step(int[] centre, int[] sample) {
    return Arrays.stream(sample).mapToObj(item -> BruteForce.asList(centre).indexOf(item)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "HAMMING, 0.7",
    "HAMMING, 2.5",
    "CAYLEY, 0",
    "CAYLEY, 0.7",
    "CAYLEY, 3",
    "KENDALL, 0",
    "KENDALL, 0.3",
    "KENDALL, 2",
    "ULAM, 0",
    "ULAM, 0.7",
    "ULAM, 3"
  })
  void samplesAreTheMallowsModelWithoutItsCentre(Distance distance, double theta) {
    int n = CENTRE.length;
    Map<List<Integer>, Integer> distances = BruteForce.distances(distance, n);
    Kernel kernel = kernel(distance, n);
    kernel.setExpectedDistance(1.2 * meanAt(theta, distances));
    kernel.setExpectedDistance(meanAt(theta, distances));
    Move move = new Move(n);
    BruteForce.assertSamples(
        (result, random) -> {
          kernel.sample(CENTRE, move, random);
          System.arraycopy(CENTRE, 0, result, 0, n);
          move.applyTo(result);
        },
        n,
        sample ->
            Arrays.equals(sample, CENTRE)
                ? 0
                : Math.exp(-theta * distances.get(step(CENTRE, sample))));
  }

  @ParameterizedTest
  @CsvSource({"CAYLEY, 47.4", "KENDALL, 1237.5", "ULAM, 42"})
  void farSamplesOfALargeSizeHaveTheMeanAskedFor(Distance distance, double expected) {
    int n = 100;
    Kernel kernel = kernel(distance, n);
    kernel.setExpectedDistance(expected);
    Move move = new Move(n);
    UniformRandomProvider random = Draws.generator(5);
    double sum = 0;
    for (int i = 0; i < 2000; i++) {
      int[] sample = Permutations.identity(n);
      kernel.sample(sample, move, random);
      move.applyTo(sample);
      sum += distance.between(sample, Permutations.identity(n));
    }
    assertThat(sum / 2000).isCloseTo(expected, within(0.01 * expected));
  }

  @ParameterizedTest
  @CsvSource({"CAYLEY", "KENDALL", "ULAM"})
  void theUniformDistanceIsTheMeanOverAllPermutations(Distance distance) {
    assertThat(((StepKernel) kernel(distance, 6)).uniformDistance())
        .isCloseTo(meanAt(0, BruteForce.distances(distance, 6)), within(1e-9));
  }
}

package org.qaplab.algorithm.rivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Planted;

class HistogramEdaTest {

  @Test
  void arcLengthsAreThoseOfUniformCuts() {
    // Each subset of the 7 other gaps, with the arc's own first cut, is a way to cut 8 gaps.
    int[] subsets =
        IntStream.range(0, 1 << 7).filter(bits -> Integer.bitCount(bits) == 3).toArray();
    for (int length : IntStream.rangeClosed(0, 8).toArray()) {
      double longer =
          (double)
              Arrays.stream(subsets)
                  .filter(bits -> Integer.numberOfTrailingZeros(bits) + 1 > length)
                  .count();
      assertThat(HistogramEda.arcSurvival(8, 4)[length])
          .isCloseTo(longer / subsets.length, within(1e-12));
    }
    assertThat(HistogramEda.arcSurvival(3, 1)).containsExactly(1, 1, 1, 0);
  }

  /** A template with uniform changes is a hill climber, which beats random search too. */
  @ParameterizedTest
  @ValueSource(strings = {"ehbsa-wt", "nhbsa-wt", "nhbsa-wo"})
  void aHistogramDoesBetterThanOneSmoothedFlat(String name) {
    Instance instance = name.startsWith("e") ? Planted.tour(20) : Planted.placement(20);
    assertThat(Planted.meanCost(name, Map.of(), instance))
        .isLessThan(Planted.meanCost(name, Map.of("bias-ratio", 1000), instance) / 2);
  }
}

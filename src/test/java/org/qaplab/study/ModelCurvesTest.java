package org.qaplab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Distance;
import org.qaplab.testing.BruteForce;

class ModelCurvesTest {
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
}

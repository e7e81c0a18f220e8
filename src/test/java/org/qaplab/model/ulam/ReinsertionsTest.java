package org.qaplab.model.ulam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Distance;
import org.qaplab.testing.BruteForce;

class ReinsertionsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void everyPermutationAtTheDistanceIsEquallyLikely(int d) {
    Map<List<Integer>, Integer> distances = BruteForce.distances(Distance.ULAM, 6);
    Reinsertions reinsertions = new Reinsertions(6);
    BruteForce.assertSamples(
        (result, random) -> reinsertions.sample(d, result, random),
        6,
        sample -> distances.get(BruteForce.asList(sample)) == d ? 1 : 0);
  }

  @Test
  void proposalsAreCounted() {
    // C(6, 2)² · 2!
    assertThat(Math.exp(Reinsertions.logProposals(6)[2])).isCloseTo(450, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {44, 60, 80, 100})
  void samplesAreExactUpToSevenTenthsOfTheSize(int n) {
    UlamSteps steps = new UlamSteps(n);
    assertThat(IntStream.rangeClosed(1, 7 * n / 10)).allMatch(steps::isExactAt);
    assertThat(steps.isExactAt(n - 1)).isFalse();
  }
}

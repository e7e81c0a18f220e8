package org.qaplab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThetaRangeTest {
  private static final ThetaRange RANGE = new ThetaRange(1, 4);

  @ParameterizedTest
  @CsvSource({"0.5, 2", "3, 1", "0.1, 4", "0, 4"})
  void solvesWithinItsEnds(double observed, double theta) {
    assertThat(RANGE.solve(x -> 1 / x, observed)).isCloseTo(theta, within(1e-6));
    assertThat(RANGE.clamp(1 / observed)).isEqualTo(theta);
  }
}

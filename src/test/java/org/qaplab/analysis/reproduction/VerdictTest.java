package org.qaplab.analysis.reproduction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  /**
   * Student's point is 3.447 at 19 degrees of freedom and 6.620 at 4, where the normal one is 3.
   */
  @ParameterizedTest
  @CsvSource({
    "2.08, 1, 20, agrees",
    "2.10, 1, 20, worse",
    "-0.10, 1, 20, better",
    "4.30, 1, 5, agrees",
    "4.32, 1, 5, worse",
    "1.14, 0, 5, agrees",
    "1.16, 0, 5, worse",
    "1, 0, 4, too few runs"
  })
  void verdictsAgainstAPublishedOne(double ours, double deviation, int runs, String verdict) {
    assertThat(Verdict.of(new PublishedCell(ours, deviation, runs, 1, Double.NaN, 20)).label())
        .isEqualTo(verdict);
  }
}

package org.qaplab.analysis.reproduction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {

  @ParameterizedTest
  @CsvSource({
    "1.94, 1, 20, AGREES",
    "1.96, 1, 20, WORSE",
    "0.04, 1, 20, BETTER",
    "1.14, 0, 5, AGREES",
    "1.16, 0, 5, WORSE",
    "1, 0, 4, TOO_FEW_RUNS"
  })
  void verdictsAgainstAPublishedOne(double ours, double deviation, int runs, Verdict verdict) {
    assertThat(Verdict.of(ours, deviation, runs, 1)).isEqualTo(verdict);
  }
}

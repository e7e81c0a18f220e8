package org.qaplab.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {

  @ParameterizedTest
  @CsvSource({
    "1000*n^2, 1000*n^2",
    "1000 N², 1000*n^2",
    "1e3*n*n, 1000*n^2",
    "n/2, 0.5*n",
    "1_000_000, 1000000",
    "5.140, 5.14"
  })
  void formulasHaveOneSpelling(String written, String canonical) {
    assertThat(Formula.parse(written)).hasToString(canonical);
  }
}

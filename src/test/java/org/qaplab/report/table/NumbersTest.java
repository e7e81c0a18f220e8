package org.qaplab.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({"0.0478, 0.048", "0.0499, 0.049", "0.05, 0.05", "0.0501, 0.05", "0.00009, < 0.0001"})
  void aShortPStaysOnItsSideOfTheLevel(double p, String text) {
    assertThat(Numbers.shortP(p)).isEqualTo(text);
  }
}

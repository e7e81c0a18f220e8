package org.qaplab.problem.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Reading;

class OrderingReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      3|9 1 2|3 9 4|5 6 9              >
      A table of 1975|3|9 1 2 3 9|4 5 6 9  >
      3 9 1 2 3 9 4 5 6 9              >
      14|9 1 2|3 9 4|5 6 9             > 14 (taken for a best value)
      9,1,2|3,9,4|5,6,9                > n = 3 is taken from the rows
      """)
  void everyFormGivesTheSameMatrix(String text, String note) {
    Reading.of("linear-ordering", text).assertIs("3|9 1 2|3 9 4|5 6 9|", note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      3|9 1 2|3 9 4|5 6                > needs 9 matrix entries, but there are 8
      4|9 1 2|3 9 4|5 6 9              > needs 16 matrix entries
      3|9 1 2|3 9|4 5 6 9              > line 3: this row has 2 entries
      3|9 1 2|3 x 4|5 6 9              > line 3: 'x' is not a number
      70000|1 2                        > expected n, from 2 to 2000
      2|0 4000000000000000000|1 0      > 64 bits
      """)
  void aFaultIsNamed(String text, String cause) {
    Reading.assertRefused("linear-ordering", text, cause);
  }

  @Test
  void valuesMayBeDecimalNegativeAndPast32Bits() {
    Instance table = Reading.of("linear-ordering", "3|7 5000000000 -0.25|0 7 1|0 0 7").instance();
    assertThat(table.inUserUnits(table.cost(new int[] {0, 1, 2})))
        .isEqualByComparingTo("5000000000.75");
  }
}

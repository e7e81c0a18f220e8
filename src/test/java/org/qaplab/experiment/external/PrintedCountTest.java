package org.qaplab.experiment.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedCountTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          evaluations 1e+06 | 1000000
          Evaluations: 1.5E6 | 1500000
          evaluations=1,000,000 | 1000000
          evaluations 1,000 | 1000
          evaluations 1,000.0 | 1000
          evaluations 1.000.000 | 1000000
          evaluations 1_000_000 | 1000000
          evaluations 1'000'000 | 1000000
          evaluations 1 000 000 | 1000000
          evaluations 1000000.000000 | 1000000
          {"evaluations":100,"cost":5} | 100
          evaluations - 100. | 100
          evaluations 50/100 | 50
          evaluations 100 in 3 s | 100
          cost 1234 total_evaluations 100 | 100
          evaluations 10^6, so evaluations 7 | 7
          done after 1,000 evaluations, 5 restarts | 1000
          1e3 evaluations | 1000
          seed 12345 evaluations vary | 0
          evaluations/s 5000 | 0
          many evaluations | 0
          """)
  void aCountIsReadWhole(String line, long count) {
    assertThat(PrintedCount.lastIn(line + "\n3 1 2\n")).isEqualTo(count);
    assertThat(PrintedCount.lastIn(line + "\r\n3 1 2\r\n")).isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "500.000",
        "100 200",
        "1,5e6",
        "10,00,000",
        "1,00",
        "2.5",
        "-5",
        "1k",
        "1.2M",
        "1 million",
        "10^6",
        "10**6",
        "2 x 10^6",
        "0x10",
        "inf",
        "NaN",
        "1e999",
        "99999999999999999999"
      })
  void whatCannotBeReadIsRefused(String count) {
    assertThatThrownBy(() -> PrintedCount.lastIn("evaluations: " + count + "\n1 2 3"))
        .isInstanceOf(ProgramFailure.class)
        .hasMessageContaining("plain digits");
  }

  @Test
  void noLocalesNumberIsMisread() {
    Random random = new Random(1);
    for (String tag : List.of("en-US", "de-DE", "de-CH", "fr-FR", "sv-SE")) {
      NumberFormat format = NumberFormat.getIntegerInstance(Locale.forLanguageTag(tag));
      for (int trial = 0; trial < 200; trial++) {
        long count = random.nextLong(1_000_000, 1L << random.nextInt(21, 62));
        assertThat(PrintedCount.lastIn("evaluations " + format.format(count))).isEqualTo(count);
      }
    }
  }
}

package org.qaplab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1", "@x", "+1", "-cmd", "'quoted", "'=1", "a,\"b\"", "# hash", "-1.5", "../up"
      })
  void textSurvivesCsvAndNeverBecomesAFormulaOrAPath(String label) {
    String line = Csv.line(List.of(label, 1));
    assertThat(Csv.cells(line.strip())).containsExactly(label, "1");
    assertThat(line).doesNotMatch("(?s)\"?([=@+]|-\\D).*");
    assertThat(OutputFiles.nameFor(label)).matches("[A-Za-z0-9][A-Za-z0-9_-]*");
  }
}

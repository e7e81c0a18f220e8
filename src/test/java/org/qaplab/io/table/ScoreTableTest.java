package org.qaplab.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.io.BadInputException;
import org.qaplab.testing.Fixtures;

class ScoreTableTest {
  private static final String CLEAN = "instance,first,second\na,1.5,2\nb,,-0.25\n";

  @TempDir Path folder;

  static Stream<String> layouts() {
    return Stream.of(
        CLEAN,
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replace(",", " , "),
        "instance,first,second\na,\"1,5\",2\nb,NA,\"-0,25\"\n",
        "Table 1: results, in percent,,\nDate,today\n\n"
            + CLEAN.replace("instance", "")
            + ",,\nMean,1.5,0.875\n",
        "# a remark\n" + CLEAN.replace("\n", ",,\n\n").replace(",,-", ",n/a,\u2212"),
        CLEAN.replaceAll("(?m)^(.)", ",$1"),
        "first,,Instance,second\n1.5,,a,2\n,,b,-0.25\n",
        "instance first second\na 15e-1 2\nb - -.25\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutAndEncodingGivesTheSameTable(String text) {
    for (byte[] bytes : Fixtures.encodings(text)) {
      ScoreTable table = ScoreTable.read(Fixtures.write(folder, "t.csv", bytes), note -> {});
      assertThat(table.algorithms()).containsExactly("first", "second");
      assertThat(table.instances()).containsExactly("a", "b");
      assertThat(
              List.of(table.score(0, 0), table.score(0, 1), table.score(1, 0), table.score(1, 1)))
          .containsExactly(1.5, 2.0, Double.NaN, -0.25);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,2/b,3,4 | the header is missing",
        "instance,x,X/a,1,2 | 'X' appears twice",
        "instance,x,y/a,1,2/a,1,2 | line 3: column 1: 'a' appears twice",
        "instance,x,y/a,1,5,2,5 | more cells than the header",
        "instance,x,y/a,1,fast/b,1,2 | line 2: column 3: 'fast' is not a number",
        "instance;x;y/a;1.234;987 | thousands separator",
        "instance,x,y/a,\"1,2 | not valid CSV",
        "instance,x,y/a,1,\"12,00.5\" | is not a number",
        "instance,x,y | a row for each instance"
      })
  void aFaultIsNamed(String rows, String cause) {
    Path file = Fixtures.write(folder, "t.csv", rows.replace('/', '\n'));
    assertThatThrownBy(() -> ScoreTable.read(file, note -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aNameInALegacyCodePageIsRefused() {
    Path file =
        Fixtures.write(
            folder, "t.csv", "instance,caf\u00E9,y\na,1,2\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> ScoreTable.read(file, note -> {}))
        .hasMessageContaining("save the file as UTF-8");
  }
}

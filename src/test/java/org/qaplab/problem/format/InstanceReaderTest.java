package org.qaplab.problem.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Mutations;
import org.qaplab.io.TextFiles;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Fixtures;

class InstanceReaderTest {
  private static final String A = "0 1 2 3\n4 0 5 6\n7 8 0 9\n10 11 12 0\n";
  private static final String B = "1 20 30 40\n21 2 50 60\n31 51 3 70\n41 61 71 4\n";
  private static final String CLEAN = "4\n\n" + A + "\n" + B;

  @TempDir Path folder;

  static Stream<String> layouts() {
    return Stream.of(
        CLEAN,
        "\n\n  4  \n" + A + B + "\n\n",
        CLEAN.replace(' ', '\t'),
        CLEAN.replace(' ', ','),
        CLEAN.replace(" ", ", "),
        CLEAN.replace(' ', ';'),
        CLEAN.replace(' ', '\u00A0'),
        "4,,,\n,,,\n" + (A + B).replace(' ', ','),
        CLEAN.replaceAll("([0-9]+)", "$1.0"),
        CLEAN.replaceAll("([0-9]+)", "$1,0").replace(' ', ';'),
        CLEAN.replaceAll("([0-9]+)", "\"$1\"").replace(' ', ','),
        CLEAN.replace("70", "7.0E+1"),
        CLEAN.replace('\n', ' '),
        CLEAN.replace(' ', '\n'),
        "4\n" + (A + B).replaceAll("(?m)^(\\d+ \\d+ \\d+) ", "$1\n"),
        "Ward layout 2024\n# by the planning office\nn = 4\nFlow\n"
            + A
            + "Matrix 2\n"
            + B
            + "EOF\n",
        "4 # size\n" + A.replace("5 6\n", "5 6 // second row\n% a remark\n") + B,
        "4 1234\n" + A + B,
        "4 1000 1234\n" + A + B,
        "4\n1234\n" + A + B,
        "4\n" + A + B + "1234\n",
        "4 1000\n" + A + B + "\n1234\n",
        "4 facilities, 1 objective\n" + A + B,
        CLEAN + "4 1234\n2 0 1 3\n",
        CLEAN.replace("70", "70.00000000000001"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutAndEncodingGivesTheSameNumbers(String text) {
    for (byte[] bytes : Fixtures.encodings(text)) {
      assertThat(InstanceReader.read(Fixtures.write(folder, "ward.dat", bytes)).toQaplibText())
          .isEqualTo(CLEAN);
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("", "has no numbers"),
        Arguments.of(
            "4\n" + A + B.substring(0, 22),
            "line 7: n = 4 needs 32 matrix entries, but there are 24"),
        Arguments.of("4 1234\n" + A + B.replace(" 4\n", "\n"), "truncated"),
        Arguments.of(
            "4\n" + A.replace("4 0 5", "4 5") + B + "1234\n", "line 3: the row that ends here"),
        Arguments.of("4\n" + A + B.replace(" 4\n", "\n") + "1234\n", "one entry short"),
        Arguments.of(CLEAN.replace('\n', ' ') + "1234", "do not show which are extra"),
        Arguments.of(CLEAN.replace(' ', '\n') + "1234", "do not show which are extra"),
        Arguments.of(CLEAN.replace("4 0 5", "4 0 0 5"), "do not show which are extra"),
        Arguments.of("4 objectives = 2\n" + A + B + A, "several objectives"),
        Arguments.of(CLEAN + "1 2 2 4\n", "is n right?"),
        Arguments.of("3\n" + A + B, "is n right?"),
        Arguments.of(CLEAN.replace("7 8", "7 B"), "line 5: 'B' is not a number"),
        Arguments.of(CLEAN.replace("7 8", "O 8"), "line 5: 'O' is not a number"),
        Arguments.of(CLEAN.replace("70", "1,070"), "thousands separator"),
        Arguments.of(CLEAN.replace("70", "1.070").replace(' ', ';'), "thousands separator"),
        Arguments.of(CLEAN.replace(' ', ',').replace("4,0,5", "4,,5"), "line 4: an empty cell"),
        Arguments.of(CLEAN.replace("70", "9e18"), "costs could pass 64 bits"),
        Arguments.of(CLEAN.replace("70", "1e999"), "does not fit in 64 bits"),
        Arguments.of("2000000000\n1 2 3\n", "must be from 2 to 2000"),
        Arguments.of("PK\u0003\u0004\0\0", "not a text file"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsFile(String text, String cause) {
    Path file = Fixtures.write(folder, "ward.dat", text);
    assertThatThrownBy(() -> InstanceReader.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("ward.dat", cause);
  }

  @Test
  void aThirdMatrixIsLinearCostsWhateverFollowsIt() {
    for (String rest : List.of("", "1234\n", "4 3 2 1\n1234\n")) {
      assertThat(InstanceReader.parse("x", CLEAN + "Linear\n" + A + rest, "x").toQaplibText())
          .isEqualTo(CLEAN + "\n" + A);
    }
  }

  @Test
  void decimalsAreExact() {
    Instance instance = InstanceReader.parse("x", "2\n0 0.1\n0.2 0\n0 0.25\n-3 0\n", "x");
    assertThat(instance.inUserUnits(instance.cost(new int[] {0, 1})))
        .isEqualByComparingTo("-0.575");
  }

  @Property(tries = 3000, seed = "1")
  void aMutatedFileGivesAnInstanceOrAClearError(@ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    List<String> layouts = layouts().toList();
    String text = Mutations.of(layouts.get(random.nextInt(layouts.size())), random);
    try {
      Instance instance =
          InstanceReader.parse("x", TextFiles.decode(text.getBytes(UTF_8), "mutant"), "mutant");
      assertThat(InstanceReader.parse("x", instance.toQaplibText(), "again").checksum())
          .isEqualTo(instance.checksum());
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).startsWith("mutant").doesNotContain("\n");
    }
  }

  static Stream<String> sheets() {
    String csv = A.replace(' ', ',');
    return Stream.of(
        csv,
        A,
        "Flows of 2024\n\n" + csv.replace(",", ".0;"),
        "sep=;\n" + A.replaceAll("([0-9]+)", "$1,0").replace(' ', ';'),
        "a,b,c,d\n" + csv,
        "1,2,3,4\n" + csv,
        "a,0,1,2,3\nb,4,0,5,6\nc,7,8,0,9\nd,10,11,12,0\n",
        "from/to,a,b,c,d\na,0,1,2,3\nb,4,0,5,6\n,,,,\nc,7,8,0,9\nd,10,11,12,0\n",
        "a,b,c,d\na,0,1,2,3\nb,4,0,5,6\nc,7,8,0,9\nd,10,11,12,0\n",
        ",0,1,2,3\n0,0,1,2,3\n1,4,0,5,6\n2,7,8,0,9\n3,10,11,12,0\n",
        "room,101,102,103,104\n101,0,1,2,3\n102,4,0,5,6\n103,7,8,0,9\n104,10,11,12,0\n",
        "\tD\tb\tc\ta\na\t3\t1\t2\t0\nb\t6\t0\t5\t4\nc\t9\t8\t0\t7\nd\t0\t11\t12\t10\n");
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void twoSheetsGiveTheSameNumbers(String flow) {
    Path distance = Fixtures.write(folder, "distance.csv", B.replace(' ', ','));
    for (byte[] bytes : Fixtures.encodings(flow)) {
      assertThat(
              MatrixSheets.read(Fixtures.write(folder, "flow.csv", bytes), distance).toQaplibText())
          .isEqualTo(CLEAN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,5,2/1,?,3/2,3,0 | line 2: column 2: '?' is not a number",
        "0,5,2/1,0/2,3,0 | needs 3 entries, not 2",
        "0,5,2/7,0,3 | needs 2 entries, not 3",
        ",a,b/a,0,1/c,1,0 | 'c' has no column",
        "0,1,2/1,0,7/2,7,0 | if they are labels"
      })
  void aFaultySheetIsRefused(String rows, String cause) {
    Path file = Fixtures.write(folder, "flow.csv", rows.replace('/', '\n'));
    assertThatThrownBy(() -> MatrixSheets.read(file, file)).hasMessageContaining(cause);
  }
}

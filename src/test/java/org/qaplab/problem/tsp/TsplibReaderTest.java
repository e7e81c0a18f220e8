package org.qaplab.problem.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.Reading;

class TsplibReaderTest {
  private static final String LISTED =
      "NAME : x|TYPE : TSP (a remark)|DIMENSION : 4|EDGE_WEIGHT_TYPE : EXPLICIT|"
          + "EDGE_WEIGHT_FORMAT : %s|EDGE_WEIGHT_SECTION|%s|DISPLAY_DATA_SECTION|1 0 0";
  private static final String POINTS =
      "TYPE: TSP|DIMENSION: 2|EDGE_WEIGHT_TYPE: %s|NODE_COORD_SECTION|%s|EOF";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
    "UPPER_ROW, 1 2 3|4 5|6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_COL, 1 2 4 3 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0"
  })
  void everyFormatGivesTheSameMatrix(String format, String numbers) {
    Reading reading = Reading.of("tsp", LISTED.formatted(format, numbers));
    assertThat(reading.text()).endsWith("SECTION|0 1 2 3|1 0 4 5|2 4 0 6|3 5 6 0|EOF|");
    assertThat(reading.notes()).isEmpty();
  }

  /** A degree of the equator is 111.3 km, and 0.30 is half of one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      EUC_2D  > 1 0 0|2 1.5 2          > 3
      EUC_2D  > 2 3e+01 4.0E1|1 0 0    > 50
      EUC_2D  > 0 0 0|1 1,5 2          > 3
      EUC_2D  > 1,0,0|2,1,1            > 1
      EUC_2D  > 1 0 0|2 0 2.49999999999 > 2
      CEIL_2D > 1 0 0|2 1 1            > 2
      EUC_3D  > 1 0 0 0|2 2 3 6        > 7
      MAN_2D  > 1 0 0|2 1.3 -2.3       > 4
      MAN_3D  > 1 0 0 0|2 2 3 6        > 11
      MAX_2D  > 1 0 0|2 1.3 -2.6       > 3
      MAX_3D  > 1 0 0 0|2 2 3 6        > 6
      ATT     > 1 0 0|2 10 0           > 4
      GEO     > 1 0 0|2 0 0.30         > 56
      GEO     > 1 0 -0.59|2 0 0.01     > 112
      """)
  void everyWeightTypeRoundsAsDefined(String type, String cities, long distance) {
    assertThat(Reading.of("tsp", POINTS.formatted(type, cities)).instance().cost(new int[] {0, 1}))
        .isEqualTo(2 * distance);
  }

  @Test
  void anAsymmetricMatrixRunsFromRowToColumn() {
    String text = LISTED.formatted("FULL_MATRIX", "99 1 0 0|0 99 2 0|0 0 99 3|4.5 0 0 99");
    Reading reading = Reading.of("tsp", text.replace(": TSP", ": ATSP"));
    assertThat(reading.instance().cost(new int[] {0, 1, 2, 3})).isEqualTo(105);
    assertThat(reading.notes()).isEmpty();
    Reading.of("tsp", text).assertIs(reading.text(), "not symmetric");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      EOF          > FIXED_EDGES_SECTION|1 2|-1 > line 7: fixed edges are not supported
      TSP          > CVRP          > line 1: the TYPE CVRP is not supported
      TSP          > TOUR          > this is a tour
      EUC_2D       > XRAY1         > line 3: the EDGE_WEIGHT_TYPE XRAY1 is not supported
      EUC_2D       > EXPLICIT      > the EDGE_WEIGHT_FORMAT is missing
      N: 2         > N: 85900      > from 2 to 2000, not 85900
      N: 2         > N: 3          > has 2 of its 3 cities
      EOF          > 3 1 1         > line 7: more cities than
      EOF          > DIMENSION: 2  > DIMENSION appears twice
      2 3 4        > 1 3 4         > line 6: city 1 appears twice
      2 3 4        > 7 3 4         > city 7 is not from 1 to 2
      2 3 4        > 2 3           > line 6: expected a city's number and 2 coordinates
      2 3 4        > 2 3 NaN       > line 6: 'NaN' is not a number
      2 3 4        > 2 3 1e300     > 64 bits
      """)
  void aFaultIsNamed(String good, String bad, String cause) {
    Reading.assertRefused(
        "tsp", POINTS.formatted("EUC_2D", "1 0 0|2 3 4").replace(good, bad), cause);
  }

  @Test
  void aTriangleOfTheWrongSizeIsRefused() {
    Reading.assertRefused(
        "tsp", LISTED.formatted("UPPER_ROW", "1 2 3|4 5"), "line 8: UPPER_ROW needs 6");
  }

  @Test
  void solveWritesATourThatEvaluateReads() {
    Path cities = Fixtures.write(folder, "x.tsp", AnyProblem.text("tsp", 9, 1));
    Path tour = folder.resolve("x.tour");
    Cli.succeed("solve", cities, "--problem", "tsp", "--evaluations", 500, "--solution", tour);
    String length = Cli.succeed("evaluate", cities, tour, "--problem", "tsp").out().strip();
    assertThat(Fixtures.read(tour))
        .contains("Length = " + length + "\nTYPE: TOUR\nDIMENSION: 9\nTOUR_SECTION\n")
        .endsWith("\n-1\nEOF\n");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 -1, has 2 cities",
    "1 2 3 -1 3 2 1 -1 -1, several tours",
    "1 2 2, appears twice"
  })
  void aFaultyTourIsRefused(String cities, String cause) {
    Path instance = Fixtures.write(folder, "x.tsp", AnyProblem.text("tsp", 3, 1));
    Path tour = Fixtures.write(folder, "x.tour", "TOUR_SECTION\n" + cities);
    Cli.run("evaluate", instance, tour, "--problem", "tsp").assertRefused(cause);
  }
}

package org.qaplab.problem.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Mutations;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.LayoutFiles.Metric;
import org.qaplab.testing.Fixtures;

class MatrixSheetsTest {
  private static final String FLOW = ",a,b,c,d / a,0,5,0,2 / b,1,0,7,0 / c,0,0,0,3 / d,4,0,0,0";
  private static final String DISTANCE =
      ",P,Q,R,S / P,0,3,9,4 / Q,3,0,6,7 / R,9,6,0,13 / S,4,7,13,0";
  private static final String A = "0 5 0 2\n1 0 7 0\n0 0 0 3\n4 0 0 0\n";
  private static final String B = "0 3 9 4\n3 0 6 7\n9 6 0 13\n4 7 13 0\n";
  private static final String CLEAN = "4\n\n" + A + "\n" + B;

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Path file(String name, String lines) {
    return Fixtures.write(folder, name, lines.replace(" / ", "\n"));
  }

  private Layout read(String flow, String distance) {
    return read(flow, distance, null, null);
  }

  private Layout read(
      String flow, String distance, @Nullable String linear, @Nullable Metric metric) {
    Path third = linear == null ? null : file("linear.csv", linear);
    return MatrixSheets.read(
        new LayoutFiles(
            file("flow.csv", flow), file("distance.csv", distance), third, metric, null),
        notes::add);
  }

  static Stream<String> flows() {
    return Stream.of(
        ",a,b,c,d / a,,5,,2 / b,1,,7, / c,,,,3 / d,4,,,",
        "X,5,-,2 / 1,X,7,- / -,-,X,3 / 4,-,-,X",
        ",5,,2 / 1,,7, / ,,,3 / 4,,,",
        "   a  b  c  d / a     5     2 / b  1     7 / c           3 / d  4",
        "Trips / Date,2020 / From/To,a,b,c,d,Total out,Notes / a,0,5,0,2,7,ok / b,1,0,7,0,8,"
            + " / c,0,0,0,3,3,2 / d,4,0,0,0,4, / Total in,5,5,7,5,22, / Source: a survey",
        ",a,b,c,d, / a,0,5,0,2,7 / b,1,0,7,0,8 / c,0,0,0,3,3 / d,4,0,0,0,4 / ,5,5,7,5,22",
        ",,To,,, / ,,a,b,c,d / From,a,0,5,0,2 / ,b,1,0,7,0 / ,c,0,0,0,3 / ,d,4,0,0,0",
        "dept,1,2,3,4 / a,0,5,0,2 / b,1,0,7,0 / c,0,0,0,3 / d,4,0,0,0",
        "V1 V2 V3 V4 / 1 0 5 0 2 / 2 1 0 7 0 / 3 0 0 0 3 / 4 4 0 0 0",
        "d,c,b,a, / 2,0,5,0,a / 0,7,0,1,b / 3,0,0,0,c / 0,0,0,4,d",
        "Trips / from,to,flow / ,,per day / a,b,5 / a,d,2 / b,a,1 / b,c,7 / c,d,3 / d,a,4 / Total,,22",
        "a b 5 / a d 2 / b a 1 / b c 7 / c d 3 / d a 4",
        "4 1 4 / 1 2 5 / 1 4 2 / 2 1 1 / 2 3 7 / 3 4 3",
        "part,weight,target,source / 9,2,b,a / 8,3,B,A / 7,2,d,a / 6,1,a,b / 5,7,c,b / 4,3,d,c / 3,4,a,d",
        "from,to,flow / S,P,4 / R,S,3 / Q,R,7 / Q,P,1 / P,S,2 / P,Q,5");
  }

  @ParameterizedTest
  @MethodSource("flows")
  void everyFormOfTheFlowsGivesTheSameNumbers(String flow) {
    assertThat(read(flow, DISTANCE).instance().toQaplibText()).isEqualTo(CLEAN);
  }

  static Stream<String> distances() {
    return Stream.of(
        "0 / 3 0 / 9 6 0 / 4 7 13 0",
        "3 / 9 6 / 4 7 13",
        "0 3 9 4 / 0 6 7 / 0 13 / 0",
        "3 9 4 / 6 7 / 13",
        "0,3,9,4 / ,0,6,7 / ,,0,13 / ,,,0",
        ",3,9,4 / ,,6,7 / ,,,13 / ,,,",
        "P,,3,9,4 / Q,,,6,7 / R,,,,13 / S,,,,",
        "P / Q,3 / R,9,6 / S,4,7,13",
        "Metres / P,0 / Q,3,0 / R,9,6,0 / S,4,7,13,0",
        ",P,Q,R / Q,3,, / R,9,6, / S,4,7,13",
        ",Q,R,S / P,3,9,4 / Q,,6,7 / R,,,13",
        ",P,Q,R,S / P,3,9,4 / Q,6,7 / R,13 / S",
        ",P,Q,R,S / P,-,3,-,4 / Q,-,-,6,7 / R,9,-,-,13 / S,-,-,-,-",
        ",D,c,b,a / D,0,13,7,4 / c,13,0,6,9 / b,7,6,0,3 / a,4,9,3,0",
        "from,to,m / P,Q,3 / P,R,9 / P,S,4 / Q,R,6 / Q,S,7 / R,S,13",
        "0,3.0000000000000004,9,4 / 2.9999999999999996,0,6,7 / 9,6,1e-17,13 / 4,7,13,0");
  }

  @ParameterizedTest
  @MethodSource("distances")
  void everyFormOfTheDistancesGivesTheSameNumbersAndANote(String distance) {
    assertThat(read(FLOW, distance).instance().toQaplibText()).isEqualTo(CLEAN);
    assertThat(notes).singleElement().asString().contains("distance.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 / 3 0 / 9 0 / 0 4",
        "1 0 0 / 2 3 0 / 3 9 0 / 4 0 4",
        "No;Site;Area;X (m);Y (m) / 1;P;5;0,0;0 / 2;Q;5;3;0 / 3;R;5;9;0 / 4;S;5;0;4",
        "x y z / P 0 0 1 / Q 1 0 3 / R 7 0 3 / S 0 -4 1"
      })
  void coordinatesNeedAMetric(String points) {
    assertThat(read(FLOW, points, null, Metric.RECTILINEAR).instance().toQaplibText())
        .isEqualTo(CLEAN);
    assertThatThrownBy(() -> read(FLOW, points)).hasMessageContaining("name the metric");
  }

  @ParameterizedTest
  @CsvSource({"RECTILINEAR,7", "EUCLIDEAN,5", "SQUARED_EUCLIDEAN,25", "CHEBYSHEV,4"})
  void eachMetricMeasuresAsItsNameSays(Metric metric, long distance) {
    assertThat(read("0,1 / 0,0", "x,y / 1,1 / 4,-3", null, metric).instance().b(0, 1))
        .isEqualTo(distance);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,3,4 / 5,,7,8",
        "0,1,2,3 / 1,2,3,4 / 5,0,7,8",
        ",S,R,Q,P / b,8,7,0,5 / a,4,3,2,1",
        ",a,b / P,1,5 / Q,2,0 / R,3,7 / S,4,8"
      })
  void linearCostsAreMatchedAndSpareLocationsCostNothing(String linear) {
    Layout layout = read(",a,b / a,0,10 / b,0,0", DISTANCE, linear, null);
    int[] permutation = {3, 2, 0, 1};
    assertThat(layout.instance().cost(permutation)).isEqualTo(10 * 13 + 4 + 7);
    assertThat(layout.assignment(permutation)).containsExactly(entry("a", "S"), entry("b", "R"));
  }

  @Test
  void bareLinearCostsFollowTheDistanceFileWhenThatIsReordered() {
    Layout layout = read(",a,b / a,0,1 / b,0,0", ",b,a / b,0,1 / a,1,0", "10,20 / 300,400", null);
    assertThat(layout.instance().cost(new int[] {0, 1})).isEqualTo(1 + 20 + 300);
  }

  @Test
  void aSparseChartIsNoTriangleJustBecauseItsRowsShorten() {
    Instance instance = read(",a,b,c / a,,,5 / b,,7, / c,0,,", DISTANCE).instance();
    assertThat(List.of(instance.a(1, 1), instance.a(1, 2))).containsExactly(7L, 0L);
  }

  @Test
  void theAssignmentHasEveryFacilityOnceOrIsEmpty() {
    int[] swapped = {1, 0};
    assertThat(read("0,5 / 5,0", "0,5 / 5,0").assignment(swapped)).isEmpty();
    assertThat(read("WC,0,5 / WC,5,0", "0,5 / 5,0").assignment(swapped))
        .containsExactly(entry("WC", "2"), entry("WC (2)", "1"));
    assertThat(read("0,5 / 5,0", B).assignment(new int[] {3, 0, 1, 2}))
        .containsExactly(entry("1", "4"), entry("2", "1"));
  }

  @Test
  void computedEntriesKeepAsManyDecimalsAsCostsCanHold() {
    double flow = 1000 * Math.E;
    double distance = 100 * Math.PI;
    Instance instance = read("0," + flow + " / 0,0", "0," + distance + " / 1,0").instance();
    assertThat(instance.inUserUnits(instance.cost(new int[] {0, 1})).doubleValue())
        .isCloseTo(flow * distance, withinPercentage(1e-6));
    assertThat(notes).singleElement().asString().contains("rounded to 6 decimal places");
    assertThat(InstanceReader.parse("x", instance.toQaplibText(), "x").checksum())
        .isEqualTo(instance.checksum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",a,b,Sum / a,0,5,6 / b,1,0,1 | not the sums",
        "0,5,2 / 0,0,3 / 0,0,0 | --mirror flow",
        "0,1.200 / 950,0 | the point in 1.200 counts as decimal",
        ",Q,z / Q,0,5 / z,1,0 | none are matched"
      })
  void aDoubtAboutTheFlowsIsTold(String flow, String note) {
    read(flow, DISTANCE);
    assertThat(notes).anySatisfy(line -> assertThat(line).contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",P,Q,R / P,0,,2 / Q,,0,3 / R,2,3,0 | from P to Q is missing, both ways",
        "from,to,m / P,Q,1 / P,Q,2 | line 3: this pair was listed before",
        "from,to,m / P,Q,1,5 | more cells",
        "from,to,m / P,Q,far / Q,P,1 | 'far' is not a number",
        "P,Q,far / Q,P,1 | the first pair",
        "from,to,m,km / P,Q,1,2 | any of m, km",
        "0\t1.200 / 950\t0 | thousands separator",
        ",5,8 / 5,,3 / 8,3, | may hold labels or entries",
        "0,1,2 / 1,0,7 / 2,7,0 | if they are labels",
        "0,,5, / ,,3, / 5,,,2 | places are unclear",
        ",P,Q, / P,0,5,1 / Q,5,0,1 | it has no label and is no total",
        ",P,Q,R / P,0,5,1 / Q,5,0,1 | 3 columns for 2 rows",
        "0,1.23456789e-8 / 1e-8,0 | too small"
      })
  void aDoubtAboutTheDistancesIsRefused(String distance, String cause) {
    assertThatThrownBy(() -> read("0,5 / 5,0", distance))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("distance.csv", cause);
  }

  @Test
  void aMutatedSheetGivesAnInstanceOrAClearError() {
    UniformRandomProvider random = Draws.generator(1);
    List<String> sheets =
        Stream.concat(flows(), distances()).map(lines -> lines.replace(" / ", "\n")).toList();
    for (int i = 0; i < 240; i++) {
      String text = Mutations.of(sheets.get(random.nextInt(sheets.size())), random);
      try {
        Layout layout =
            switch (i % 4) {
              case 0 -> read(text, DISTANCE);
              case 1 -> read(FLOW, text);
              case 2 -> read(FLOW, DISTANCE, text, null);
              default -> read(FLOW, text, null, Metric.EUCLIDEAN);
            };
        assertThat(InstanceReader.parse("x", layout.instance().toQaplibText(), "x").checksum())
            .as(text)
            .isEqualTo(layout.instance().checksum());
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).as(text).contains(".csv");
      }
    }
  }
}

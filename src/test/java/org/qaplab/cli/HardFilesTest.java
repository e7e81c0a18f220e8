package org.qaplab.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.io.BadInputException;
import org.qaplab.io.table.ScoreReader;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.io.table.TableHints;
import org.qaplab.testing.Fixtures;

/** Tables, workbooks and layouts that invite a wrong reading. */
class HardFilesTest {
  private static final Path FILES = Path.of("src/test/resources/user-files");

  @TempDir Path folder;

  private static long firsts(ScoreTable table, String algorithm) {
    int column = table.algorithms().indexOf(algorithm);
    return IntStream.range(0, table.instances().size())
        .filter(i -> table.isLowest(i, column))
        .count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tables/two-tables.md          | anneal tabu      | 2 | tabu  | 2 | from line 8 on (another table)
          tables/model-year.md          | Alder Birch Cedar | 5 | Alder | 5 | year (whole numbers
          tables/shape-columns.tsv      | Ember Flint Gale | 5 | Flint | 4 | M, D (whole numbers
          tables/numbered-functions.csv | PSO DE GA        | 4 | DE    | 4 | means of 3 runs
          tables/tally-row.tsv          | Ember Flint Gale | 3 | Flint | 3 | +/-/= (summary)
          tables/nan-spread.csv         | ABC DE GA        | 4 | ABC   | 3 | 3 missing scores
          tables/boxed-minus.tex        | Ember Flint      | 3 | Flint | 2 | 3 instances
          workbooks/plain.xlsx          | tabu anneal eda  | 5 | tabu  | 4 | 5 instances
          workbooks/date-column.xlsx    | tabu anneal eda  | 5 | tabu  | 4 | when (text)
          workbooks/iso-dates.xlsx      | tabu anneal eda  | 5 | tabu  | 4 | when (text)
          workbooks/hidden-column.xlsx  | tabu anneal eda  | 5 | tabu  | 4 | hidden: column E
          workbooks/hidden-rows.xlsx    | tabu anneal eda  | 5 | tabu  | 4 | hidden: row
          workbooks/empty-formula.xlsx  | tabu anneal eda  | 5 | tabu  | 3 | 1 missing score
          """)
  void aTableNeedsNoOption(
      String file, String algorithms, int instances, String lowest, int times, String note) {
    List<String> notes = new ArrayList<>();
    ScoreTable table =
        ScoreReader.read(FILES.resolve(file), TableHints.knowing(name -> false), "compare")
            .told(notes::add);
    assertThat(String.join(" ", table.algorithms())).isEqualTo(algorithms);
    assertThat(table.instances()).hasSize(instances);
    assertThat(firsts(table, lowest)).isEqualTo(times);
    assertThat(String.join("\n", notes)).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date-cell.xlsx           | cell B3: '2026-01-01' is a date
          uncomputed-formulas.xlsx | open the file in a spreadsheet and save it
          column.xlsx              | 'ZZZZZZ1' is in no column
          sheets40.xlsx            | sheet 'S2': at XFD9 the workbook passes the limit of 8 million cells
          far.xlsx                 | at XFD489 the workbook passes the limit of 8 million cells
          """)
  void aWorkbookIsRefusedForItsTrueCause(String file, String cause) {
    Cli.run("compare", FILES.resolve("workbooks/" + file)).assertRefused(cause);
  }

  @Test
  void rowsOfMetricsAreChosenAndNeverAveraged() {
    String file = FILES.resolve("tables/metric-rows.csv").toString();
    Cli refusal = Cli.run("compare", file, "--higher-is-better");
    refusal.assertRefused("differ in 'MetricName'");
    List<List<String>> commands = Advice.in(refusal.err());
    assertThat(commands)
        .containsExactly(
            List.of("compare", file, "--higher-is-better", "--where", "MetricName=accuracy"),
            List.of("compare", file, "--higher-is-better", "--where", "MetricName=loss"));
    assertThat(Cli.succeed(commands.get(0).toArray()).out())
        .containsSubsequence("forest", "ridge", "stump");
  }

  /** Each reading is its algorithms and its first score, in the order of the advice. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          instance,it's n,a,b / h,5,1.5,2.5 / k,6,3.5,1.5                          | a b 1.5; it's n a b 5.0
          instance,a,b,Zeit / h,5010,5020,3.5 / k,7010,7005,1.5                    | a b 5010.0; a b Zeit 5010.0
          graph,a,b / 101,1.5,2.5 / 205,1.5,3.5                                    | a b 1.5; a b 1.5; graph a b 101.0
          ,p1,p2,p3 / a,1,2,3 / b,2,2,2                                            | a b 1.0; p1 p2 p3 1.0
          u,v,cost / a,h,1 / a,k,2 / b,h,3 / b,k,4                                 | h k 1.0; a b 1.0
          instance,solver,accuracy,error / h,a,0.9,0.1 / h,b,0.8,0.2               | a b 0.9; a b 0.1
          instance;a;b / h;1.012;987                                               | a b 1.012; a b 1012.0
          instance,a,b / h,2,3 / h,3,3 / k,1,2                                     | a b 2.5
          instance,p,a,b / h,5,10,11 / h,7,90,91 / k,5,12,13 / k,7,80,81           | a b 10.0; a b 90.0; further; a b 10.0
          instance,span,ecart / h,75,36.4 / k,1588,70.8 / m,776,16.5               | span ecart 75.0
          instance,span,ecart / h,75,0.4 / k,58,0.8                                | span ecart 75.0
          instance,GA K,GA Z,SA K,SA Z / h,510.5,3.5,620.5,2.1 / k,710.5,1.5,805.5,4.2 | GA K SA K 510.5; GA Z SA Z 3.5; GA K GA Z SA K SA Z 510.5
          instance,was,Wert / h,span,510.5 / h,ecart,3.5 / k,span,710.5 / k,ecart,1.5 | span ecart 510.5
          instance,a_mean,a_sd,b_mean,b_sd / h,510.5,1,3.5,1 / k,710.5,1,1.5,1     | a b 510.5
          dataset,0,1,2 / h,0.8,0.7,0.9 / k,0.5,0.6,0.4                            | 0 1 2 0.8
          instance,run1,run2 / h,0.8,0.7 / k,0.5,0.6                               | run1 run2 0.8
          ,1,2 / a,0.8,0.7 / b,0.5,0.6 / c,0.6,0.9                                 | 1 2 0.8; a b c 0.8
          instance,Bestwert,a,b / h,5100.5,0.4,1.9 / k,7300.5,0.8,2.7              | a b 0.4; Bestwert a b 5100.5
          ,nug12,tai20a / 0,580,710000 / 1,590,720000 / 2,578,705000               | 0 1 2 580.0
          instance,Lauf,Wert / h,run1,5.5 / h,run2,6.5 / k,run1,1.5 / k,run2,2.5   | run1 run2 5.5
          instance,a,b / h,50,51 / k,60,61 / Seconds / h,1,2 / k,2,1               |
          """)
  void eachAdvisedCommandGivesItsOwnReading(String lines, String readings) {
    Cli refusal =
        Cli.run("compare", Fixtures.write(folder, "my table.csv", lines.replace(" / ", "\n")));
    refusal.assertRefused("my table.csv");
    assertThat(Advice.in(refusal.err()).stream().map(HardFilesTest::reading))
        .containsExactlyInAnyOrder(readings == null ? new String[0] : readings.split("; ", -1));
  }

  private static String reading(List<String> command) {
    try {
      ScoreTable table = Advice.read(command);
      return String.join(" ", table.algorithms()) + " " + table.score(0, 0);
    } catch (BadInputException refusal) {
      return Advice.in(refusal.getMessage()).isEmpty() ? refusal.getMessage() : "further";
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          instance,a,b / h,0.05,3.7 / k,0.18,4.1                                  | a b 0.05
          instance,tabu,random / h,3.5,510.5 / k,1.5,710.5                        | tabu random 3.5
          instance,a,b,c / h,3.5,9.5,510.5 / k,1.5,0.5,710.5                      | a b c 3.5
          instance,a,b,c / h,3.5,150.5,910.5 / k,1.5,120.5,710.5                  | a b c 3.5
          instance,solver,cost / h,a,3.5 / h,b,510.5 / k,a,1.5 / k,b,710.5        | a b 3.5
          instance,v1,v2,v3 / h,0.8,0.7,0.9 / k,0.5,0.6,0.4                       | v1 v2 v3 0.8
          instance,10,20,50 / h,0.8,0.7,0.9 / k,0.5,0.6,0.4                       | 10 20 50 0.8
          """)
  void algorithmsThatAreFarApartOrNumberedNeedNoOption(String lines, String reading) {
    Path file = Fixtures.write(folder, "t.csv", lines.replace(" / ", "\n"));
    assertThat(reading(List.of("compare", file.toString()))).isEqualTo(reading);
  }

  @Test
  void aReadingThatComparesNothingIsNamedAndNotAdvised() {
    Cli.run("compare", Fixtures.write(folder, "t.csv", "instance,span,ecart\nh,75,0.4\nk,58,0.8"))
        .assertRefused("different measures", "with --leave-out ecart, nothing is left to compare");
  }

  @Test
  void manyColumnsOfOneStemMayBeRuns() {
    String header = IntStream.rangeClosed(1, 20).mapToObj(i -> ",V" + i).collect(joining());
    Cli.run(
            "compare",
            Fixtures.write(folder, "t.csv", "instance" + header + "\nh" + ",0.5".repeat(20)))
        .assertRefused("runs of one algorithm", "--algorithms-in columns");
  }

  @Test
  void aMistypedConditionIsRefused() {
    Path file = FILES.resolve("tables/metric-rows.csv");
    Cli.run("compare", file, "--where", "MetricName=acuracy")
        .assertRefused("did you mean 'accuracy'");
    Cli.run("compare", file, "--where", "accuracy").assertRefused("COLUMN=VALUE");
  }

  @Test
  void compareWritesTheLatexTableWithTheUsersSigns() {
    Path table = Fixtures.write(folder, "t.csv", "instance,a_1,b\nh&k,122455319,2\nm,1e-9,-0.5\n");
    Cli.succeed("compare", table, "--higher-is-better", "--out", folder);
    assertThat(Fixtures.read(folder.resolve("scores.tex")))
        .contains(
            "{lrr}", "h\\&k & \\textbf{122455319} & 2 \\\\", "m & \\textbf{1E-9} & $-$0.5 \\\\")
        .doesNotContain("Runs", "ARDP");
  }

  private static Object[] solve(String flow, String distance, String linear) {
    Path files = FILES.resolve("layouts");
    Stream<Object> rent =
        linear == null ? Stream.of() : Stream.of("--linear", files.resolve(linear));
    return Stream.concat(
            Stream.of(
                "solve",
                "--json",
                "--flow",
                files.resolve(flow),
                "--distance",
                files.resolve(distance)),
            rent)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "flow.csv,sites.csv,,2801",
    "units-row.csv,sites.csv,,2801",
    "pairs-letter-x.csv,sites.csv,,958",
    "padded-pairs.csv,padded-distances.csv,padded-rent.csv,135"
  })
  void aLayoutHasItsOptimum(String flow, String distance, String linear, double cost)
      throws IOException {
    assertThat(Cli.succeed(solve(flow, distance, linear)).json().get("cost").asDouble())
        .isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          three-pairs.csv | line3.csv | may be a chart or a list of pairs
          bigrams.csv     | sites.csv | a list of pairs has three columns: from,to,flow
          flow.json       | sites.csv | is JSON, which is not read; save it as CSV
          closeness.csv   | sites.csv | write a weight in place of each letter
          """)
  void aLayoutIsRefusedForItsTrueCause(String flow, String distance, String cause) {
    Cli.run(solve(flow, distance, null)).assertRefused(flow, cause);
  }

  @Test
  void threePairsAreReadUnderTheAdvisedHeader() throws IOException {
    String pairs = Fixtures.read(FILES.resolve("layouts/three-pairs.csv"));
    Path headed = Fixtures.write(folder, "p.csv", pairs.replaceFirst(".*", "from,to,value"));
    assertThat(Cli.succeed(solve(headed.toString(), "line3.csv", null)).json().get("cost").asInt())
        .isEqualTo(19);
  }
}

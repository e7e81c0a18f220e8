package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.testing.Fixtures;
import picocli.CommandLine;

/** Small files in the forms that users bring, through the options of the command line. */
class UserFilesTest {
  private static final Path FILES = Path.of("src/test/resources/user-files");

  private final StringWriter notes = new StringWriter();

  private static Object[] words(String command) {
    return Arrays.stream(command.split(" "))
        .map(word -> word.matches(".*\\.[a-z]+") ? FILES.resolve(word) : word)
        .toArray();
  }

  private ScoreTable table(Path file, String... flags) {
    TableOptions options = new TableOptions();
    new CommandLine(options).parseArgs(flags);
    PrintWriter err = new PrintWriter(notes);
    return options.read(file, List.of(), new Context(err, err, Map.of(), false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t-plain.csv         | 6 | anneal tabu genetic | 0.47   | 6 instances in the rows and 3 algorithms
          t-size-bks.csv      | 6 | anneal tabu genetic | 26223  | n (size), BKS (reference value)
          t-index-column.csv  | 4 | anneal tabu genetic | 12500  | No. (counter)
          t-summary-rows.csv  | 4 | anneal tabu genetic | 0.81   | Avg., Std, Mean rank, Wins (summary)
          t-transposed.csv    | 5 | anneal tabu genetic | 0      | 3 algorithms in the rows
          t-ragged-short.csv  | 3 | anneal tabu genetic | 0.61   | short row on line 3
          t-long.csv          | 2 | anneal tabu         | 7336.5 | from cost; means of 2 runs
          t-row-per-run.csv   | 2 | anneal tabu         | 7336.5 | means of 2 runs
          t-pandas-index.csv  | 3 | anneal tabu         | 0.61   | column 1 (counter)
          t-r-write-table.txt | 3 | anneal tabu genetic | 0.61   | 3 instances
          t-no-names.csv      | 3 | anneal tabu genetic | 9960   | without names
          t-plus-minus.csv    | 3 | anneal tabu         | 0.61   | the first number counts
          t-percent.csv       | 3 | anneal tabu         | 0.61   | in percent
          t-markdown.md       | 2 | anneal tabu         | 0.55   | 2 instances
          t-inf.csv           | 3 | anneal tabu         | 0.61   | 1 infinite score
          t-two-headers.csv   | 3 | anneal tabu         | 0.61   | best (beside the avg columns)
          """)
  void aTableIsUnderstoodInTwoLines(
      String file, int instances, String algorithms, double lastOfTabu, String note) {
    ScoreTable table = table(FILES.resolve(file));
    assertThat(table.instances()).hasSize(instances);
    assertThat(String.join(" ", table.algorithms())).isEqualTo(algorithms);
    assertThat(table.score(instances - 1, 1)).isEqualTo(lastOfTabu);
    assertThat(notes.toString()).contains(note);
    assertThat(notes.toString().lines()).hasSizeBetween(1, 2);
  }

  @Test
  void compareRanksWhatIsLeft() {
    Cli result = Cli.succeed(words("compare t-size-bks.csv"));
    assertThat(result.out()).containsSubsequence("tabu", "anneal", "genetic").doesNotContain("BKS");
    assertThat(result.err()).contains("6 instances");
    assertThat(table(FILES.resolve("t-inf.csv")).score(1, 0)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t-dot-thousands.tsv | --decimal comma                 | anneal tabu             | 1012
          t-dot-thousands.tsv | --decimal point --separator tab | anneal tabu             | 1.012
          t-size-bks.csv      | --keep bks --leave-out genetic  | BKS anneal tabu         | 5100
          t-size-bks.csv      | --leave-out hall1               | anneal tabu genetic     | 7368
          t-size-bks.csv      | --instance-column 2             | anneal tabu genetic     | 5162
          t-percent.csv       | --algorithms-in rows            | hall1 hall2 hall3       | 1.21
          t-percent.csv       | --algorithm-column instance     | hall1 hall2 hall3       | 1.21
          t-two-headers.csv   | --score best                    | anneal tabu             | 1.0
          t-long.csv          | --leave-out anneal              | tabu                    | 5125.5
          t-long.csv          | --score run                     | anneal tabu             | 1.5
          t-percent.csv       | --header-line 2                 | 1.21% 0.42%             | 0.93
          t-long.csv | --algorithm-column 1 --algorithm-column run | anneal 1 anneal 2 tabu 1 tabu 2 | 5162
          """)
  void aFlagOverridesTheGuess(String file, String flags, String algorithms, double first) {
    ScoreTable table = table(FILES.resolve(file), flags.split(" "));
    assertThat(String.join(" ", table.algorithms())).isEqualTo(algorithms);
    assertThat(table.score(0, 0)).isEqualTo(first);
  }

  @Test
  void costsAndTheirNoiseBecomeArdp(@TempDir Path folder) {
    // The optimum of nug12 is 578, and that of esc16f is 0.
    Path file =
        Fixtures.write(
            folder,
            "runs.csv",
            """
            file,solver,cost,BKS
            data/NUG12.dat,tabu,578,1
            data/NUG12.dat,tabu,867,1
            esc16f,tabu,0,1
            ward,tabu,190,200
            """);
    ScoreTable table = table(file, "--ardp");
    assertThat(table.instances()).containsExactly("data/NUG12.dat", "ward");
    assertThat(table.score(0, 0)).isEqualTo(25);
    assertThat(table.noise(0, 0)).isEqualTo(new ScoreTable.Noise(2, 25));
    assertThat(table.score(1, 0)).isEqualTo(-5);
    assertThat(notes.toString())
        .contains("esc16f", "from BKS", "below the best known value on ward");
  }

  @Test
  void theThreeTablesOfAResultFolderAgree() {
    Path results = Path.of("results/reference/experiment-1");
    ScoreTable ardp = table(results.resolve("ardp.csv"));
    ScoreTable cells = table(results.resolve("cells.csv"));
    ScoreTable runs = table(results.resolve("runs.csv"), "--ardp");
    assertThat(runs.algorithms()).isEqualTo(ardp.algorithms()).isEqualTo(cells.algorithms());
    assertThat(runs.instances()).isEqualTo(ardp.instances()).isEqualTo(cells.instances());
    for (int i = 0; i < ardp.instances().size(); i++) {
      for (int j = 0; j < ardp.algorithms().size(); j++) {
        assertThat(runs.score(i, j)).isCloseTo(ardp.score(i, j), within(1e-6));
        assertThat(cells.score(i, j)).isCloseTo(ardp.score(i, j), within(1e-4));
        assertThat(runs.noise(i, j).standardError())
            .isCloseTo(cells.noise(i, j).standardError(), within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --flow flow.csv --distance dist.csv                               | 1225 |
          --flow flow.csv --distance dist-upper-zeros.csv                   | 800  | --mirror distance
          --flow flow.csv --distance dist-upper-zeros.csv --mirror none     | 800  |
          --flow flow.csv --distance dist-upper-zeros.csv --mirror distance | 1225 |
          --flow flow.csv --distance dist-same-labels-sorted.csv            | 1225 | in the order of
          --flow flow-dash.csv --distance dist.csv                          | 1225 |
          --flow flow-remarks.csv --distance dist.csv                       | 1225 | left out remarks
          --flow flow.csv --distance dist-lower-blank.csv                   | 1225 | mirrored
          --flow flow.csv --distance dist-euclid.csv              | 1040.416345655 | rounded to 9
          --flow flow.csv --distance dist6.csv                              | 1225 | 1 will stay empty
          --flow flow-edges.csv --distance dist.csv                         | 825  | 6 pairs
          --flow flow-edges.csv --distance dist.csv --mirror flow           | 1650 | 6 pairs
          --flow flow.csv --distance coords.csv --metric rectilinear        | 1225 | rectilinear
          --flow flow.csv --distance coords.csv --metric euclidean | 1040.416345655 | rounded to 9
          five.dat                                                          | 1225 |
          five.dat s-list.sln                                               | 1610 |
          five.dat s-numpy.sln                                              | 1610 |
          five-header-words.dat                                             | 1225 | objectives = 1
          five-solution-appended.dat                                        | 1225 | solution from line 15
          five-linear.dat                                                   | 1252 | linear cost
          """)
  void aLayoutHasItsCost(String arguments, String cost, @Nullable String note) {
    Cli result = Cli.succeed(words("evaluate " + arguments));
    assertThat(result.out()).isEqualToIgnoringNewLines(cost);
    if (note == null) {
      assertThat(result.err()).isEmpty();
    } else {
      assertThat(result.err()).contains(note);
    }
  }

  @Test
  void aMirroredTriangleHasTheOptimumOfTheFullMatrix() throws IOException {
    String solve = "solve --flow flow.csv --distance dist-upper-zeros.csv --mirror distance --json";
    assertThat(Cli.succeed(words(solve)).json().get("cost").asInt()).isEqualTo(1075);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare t-dot-thousands.tsv                  | thousands separator (1012); give --decimal
          compare t-plain.csv --leave-out tabbu        | did you mean 'tabu'
          compare t-plain.csv --instance-column insta  | did you mean 'instance'
          compare t-plain.csv --score best             | nothing to choose
          compare t-plain.csv --algorithms-in row      | did you mean 'rows'
          compare t-plain.csv --separator comma        | one character
          compare t-plain.csv --header-line 99         | no header here
          compare t-plain.csv --ardp                   | best known value of 'hall1'
          compare t-transposed.csv --ardp              | needs costs
          evaluate --flow flow.csv --distance coords.csv                   | name the metric
          evaluate --flow flow.csv --distance coords.csv --metric euclid   | did you mean 'euclidean'
          evaluate --flow flow.csv --distance dist.csv --metric euclidean  | looks like a matrix
          evaluate --flow flow.csv --distance dist.csv --mirror both       | from Saw to Lathe is 12
          evaluate --flow dist6.csv --distance dist.csv                    | 6 facilities do not fit
          evaluate five.dat --mirror both                                  | need --flow and --distance
          """)
  void whatCannotBeSettledIsRefused(String command, String cause) {
    Cli.run(words(command)).assertRefused(cause);
  }
}

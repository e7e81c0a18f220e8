package org.qaplab.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Mutations;
import org.qaplab.permutation.Draws;
import org.qaplab.testing.Fixtures;

class ScoreReaderTest {
  private static final String EXPECTED = "h1 ga 1.5, h1 ts 2.0, h2 ga 3.0, h2 ts 4.25";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private ScoreTable read(String lines) {
    return ScoreTable.read(Fixtures.write(folder, "t.txt", lines.replace(" / ", "\n")), notes::add);
  }

  private static String cells(ScoreTable table) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < table.instances().size(); i++) {
      for (int j = 0; j < table.algorithms().size(); j++) {
        cells.add(
            table.instances().get(i) + " " + table.algorithms().get(j) + " " + table.score(i, j));
      }
    }
    return String.join(", ", cells);
  }

  static Stream<String> arrangements() {
    return Stream.of(
        // Which way round
        ",h1,h2 / ga,1.5,3 / ts,2,4.25",
        "Method,ga,ts / h1,1.5,2 / h2,3,4.25",
        "solver,h1,h2,Average / n,12,15, / BKS,578,600, / ga,1.5,3,2.25 / ts,2,4.25,3.1",
        // A row per run or per pair
        "inst,config,objective / h1,ga,1.5 / h1,ts,2 / h2,ga,3 / h2,ts,4.25",
        "instance,i,ga,ts / h1,1,1,2 / h1,2,2,2 / h2,1,3,4 / h2,2,3,4.5",
        "instance,ga,ts / h1,1,2 / h2,3,4 / h1,2,2 / h2,3,4.5",
        "instance,seed,ga,ts / h1,7,1,2 / ,9,2,NA / h2,7,3,4.25",
        "instance,method,run1,run2 / h1,ga,1,2 / ,ts,2,2 / h2,ga,3,3 / ,ts,4,4.5",
        "instance,algorithm,variable,value / h1,ga,cost,1.5 / h1,ga,time,9 / h1,ts,cost,2"
            + " / h2,ga,cost,3 / h2,ts,cost,4.25",
        // What is no algorithm or instance
        "#,family,name,Size,Best known [3],ga,ts,best solver / 1,h,h1,12,5,1.5,2,ga"
            + " / 2,h,h2,15,5,3,4.25,ga / Average,,,13.5,5,2.25,3.1,",
        "instance,ga,sd,time (s),ts,sd.1,time (s),Remarks / h1,1.5,0,9,2,0,9,3 / h2,3,0,9,4.25,0,9,",
        "instance,ga_mean,ga_sd,mean_ts,sd_ts / h1,1.5,0,2,0 / h2,3,0,4.25,0",
        "Problem,ga (best),ga (avg),ts (best),ts (avg),Mean,SD / h1,0,1.5,0,2,9,9 / h2,0,3,0,4.25,9,9",
        "instance,stat,ga,ts / h1,best,0,0 / ,avg,1.5,2 / h2,best,0,0 / ,avg,3,4.25",
        "instance,ga,ts / Small ones / h1,1.5,2 / Average (small),1.5,2 / instance,ga,ts"
            + " / h2,3,4.25 / # best,2,0 / W/T/L,2/0/0,0/0/2 / p-value,0.5,",
        "instance,n,ga,ts / ,-,%,% / h1,1.2e+01,1.5,2 / h2,1.5e+01,3,4.25",
        "instance,size,ga,ts / h1,10x5,1.5,2 / h2,20x5,3,4.25",
        // pandas, NumPy and R
        ",Unnamed: 0,instance,ga,ts / 0,7,h1,1.5,2 / 1,3,h2,3,4.25",
        ",mean,mean,std,std / algorithm,ga,ts,ga,ts / instance,,,, / h1,1.5,2,0,0 / h2,3,4.25,0,0",
        ",,cost,cost,time / ,,mean,std,mean / instance,algorithm,,, / h1,ga,1.5,0,9 / h1,ts,2,0,9"
            + " / h2,ga,3,0,9 / h2,ts,4.25,0,9",
        "instance,ga,ts,All / h1,1.5,2,9 / h2,3,4.25,9 / All,9,9,9",
        "algorithm   ga    ts / instance / h1         1.5  2.00 / h2         3.0  4.25",
        "# made today / # instance ga ts / h1 1.5 2 / h2 3 4.25",
        "#instance,ga,ts / h1,1.5,2 / h2,3,4.25",
        "\"instance\" \"ga\" \"ts\" / \"1\" \"h1\" 1.5 2 / \"2\" \"h2\" 3 4.25",
        "# A tibble /   instance    ga    ts /   <chr>    <dbl> <dbl> / 1 h1         1.5  2 / 2 h2         3    4.25",
        // Papers
        "instance ga ts / h1 1,5 2,0 / h2 3,0 4,25",
        "instance ga ts / h1 1.5 \u00B1 0.1 2 +/- 1 / h2 3 (0.2) 4.25 %",
        "instance,ga,ts / h1,1.5e0 (1e-3) +,**2** / h2,3\u2020,\"4.25 [4, 5]\"",
        "Text, and more. / Text. / Text. / | | `ga` | ts | / |:-|-:|-:| / | h1 | **1.5** | 2 | / | h2 | 3 | 4.25 |",
        "Instance   Best known   ga    ts / h1         5100         1.5   2 / h2                      3     4.25"
            + " / Mean rank               1     2",
        """
        \\caption{Costs & more} \\begin{tabular}{@{}l*{4}{r}@{}} \\toprule
        & \\multicolumn{2}{c}{ga \\cite{x}} & \\multicolumn{2}{c}{\\textsc{ts}} \\\\ \\cmidrule(lr){2-3}
        \\makecell{Test\\\\case} & best & avg & best & avg \\\\ \\midrule % & a comment
        h1 & 0 & $\\mathbf{1.5} \\pm 0.1$ & 0 & 2\\% \\\\[2pt]
        h2 & 0 & $3_{0.2}$ & 0 & $42.5 \\times 10^{-1}$ \\\\ \\bottomrule
        \\end{tabular}
        """);
  }

  @ParameterizedTest
  @MethodSource("arrangements")
  void everyArrangementGivesTheSameScores(String lines) {
    assertThat(cells(read(lines))).isEqualTo(EXPECTED);
  }

  @Test
  void namesThatOnlyResembleTheVocabularyStay() {
    ScoreTable table =
        read("instance,ls,ls-best,SD,2-opt,max-min,100 / n,1,2,3,4,5,6 / max-cut,1,2,3,4,5,6");
    assertThat(table.algorithms())
        .containsExactly("ls", "ls-best", "SD", "2-opt", "max-min", "100");
    assertThat(table.instances()).containsExactly("n", "max-cut");
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "instance;a;b / h;1.234;1.234.567 | 1234",
        "instance;a;b / h;1.234;1.234,5 | 1234",
        "instance;a;b / h;1,234;1,234.5 | 1234",
        "instance;a;b / h;1 234;5 | 1234",
        "instance,a,b / h,1.234,2 | 1.234",
        "instance,a,b / h,1.234,3600 | 1.234",
        "instance,a,b,n / h,1.234,2.345,100 | 1.234",
        "instance,a,b / h,-Inf,2 | -Infinity"
      })
  void otherScoresSettleWhatAMarkMeans(String lines, double first) {
    assertThat(read(lines).score(0, 0)).isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "instance a b / h1 1 2 / h2 3 / h3 1 2 | line 3: the row has 2 of 3 cells",
        "instance,a,b / h1,1.012,987 | --decimal",
        ",p1,p2,p3 / foo,1,2,3 / bar,1,2,3 | the rows (foo, bar) or the columns (p1, p2, p3)",
        "Method,foo,bar / p1,1,2 / p2,1,2 / p3,1,2 | --algorithms-in",
        "graph,a,b / 101,1.5,2.5 / 205,1.5,2.5 | may name the instances or be scores",
        "length,a / 100,1.5 / 200,2.5 / 400,9.5 | may name the instances or be scores",
        "instance,a,b,,instance,c / h,1,2,,k,3 / k,1,2,,h,3 | a second table starts at column 4",
        "instance,algorithm,f,g / h,a,1,2 / h,b,1,2 | any of f, g",
        "instance,algorithm,pop,cost / h1,a,10,5 / h1,a,20,6 / h2,a,10,5 / h2,a,20,7 | differ in 'pop'",
        "instance,algorithm,run,cost / h,a,1,5 / h,a,1,6 | line 3: column 1: 'h' appears twice",
        "instance,a,b / h1,1.2s,2 / h2,1.3s,2 | '1.2s' is not a number",
        "instance,a,b / h1,timeout,timeout / h2,1,2 | line 2: column 2: 'timeout'",
        "x,y,z / A1,north,1 / A1,south,2 / A2,north,2 / A2,south,1 / B1,north,1 / B1,south,3 | either column",
        "instance,n,BKS / h,12,578 | no column seems",
        "instance,a,b / Mean,1,2 | no row is left"
      })
  void aDoubtIsNamed(String lines, String cause) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("t.txt", cause);
  }

  @Test
  void aNameIsTheSameHoweverItsAccentIsStored() {
    ScoreTable table = read("instance,algorithm,cost / h,p\u00E9,1 / h,Pe\u0301,3");
    assertThat(cells(table)).isEqualTo("h p\u00E9 2.0");
  }

  @Test
  void aTableWithAGapInEveryRowIsPlacedUnderItsHeader() {
    assertThat(cells(read("    a  b  c / h1  1     3 / h2     2  4")))
        .isEqualTo("h1 a 1.0, h1 b NaN, h1 c 3.0, h2 a NaN, h2 b 2.0, h2 c 4.0");
  }

  @Test
  void aGapIsPlacedByAlignmentAndTold() {
    ScoreTable table = read("instance  a    b / h1        1.5  2.5 / h2             3.5");
    assertThat(cells(table)).endsWith("h2 a NaN, h2 b 3.5");
    assertThat(notes).last().asString().contains("gap on line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "instance,a,b,c / h1,0,0,0 / h2,578,579,578",
        "instance,a,b,c / h1,0.91,0.93,0.92 / h2,0.85,0.85,0.85",
        "x,y,z / n12,a,1 / n12,b,2 / n12,c,2 / n15,a,2 / n20,a,1 / n30,a,1"
      })
  void aCoincidenceThatIsCommonRaisesNoDoubt(String lines) {
    assertThat(ranked(lines).algorithms()).containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "instance,a,b / h1,1,2 / h2,2,4 / h3,7,3 / Keskiarvo,3.33,3 | 'Keskiarvo' equals the mean",
        "Instanz,a,b,Yhteensa / h1,1,2,3 / h2,2,5,7 | 'Yhteensa' equals the sum"
      })
  void anUnlikelyFitIsNotRankedOnAGuess(String lines, String cause) {
    assertThatThrownBy(() -> ranked(lines)).hasMessageContainingAll(cause, "--leave-out", "--keep");
  }

  private ScoreTable ranked(String lines) {
    Path file = Fixtures.write(folder, "t.txt", lines.replace(" / ", "\n"));
    return ScoreReader.read(file, TableHints.knowing(name -> false), "compare").table;
  }

  @Test
  void anAverageUnderAnUnknownNameIsPointedOut() {
    read("instance,a,b / h1,1,2 / h2,2,4 / h3,7,3 / Keskiarvo,3.33,3");
    assertThat(notes).last().asString().contains("'Keskiarvo' looks like the average");
  }

  @Test
  void runsGiveTheNoiseAndEqualSumsTie() {
    ScoreTable table = read("instance,run,a,b,c / h,1,0.1,0.3,inf / h,2,0.2,0.3,1 / h,3,0.3,0,1");
    assertThat(table.score(0, 0)).isEqualTo(0.2).isEqualTo(table.score(0, 1));
    assertThat(table.noise(0, 1).runs()).isEqualTo(3);
    assertThat(table.noise(0, 1).standardError()).isCloseTo(0.1, within(1e-15));
    assertThat(table.score(0, 2)).isInfinite();
    assertThat(table.noise(0, 2)).isEqualTo(ScoreTable.Noise.UNKNOWN);
  }

  @Test
  void aTableThatIsOnlyLookedUpMayHaveTwoScales() {
    assertThat(read("instance,a,b / h,510.5,3.5 / k,710.5,1.5").algorithms())
        .containsExactly("a", "b");
  }

  @Test
  void aPlainCellHasTheValueThatJavaGivesIt() {
    UniformRandomProvider random = Draws.generator(2);
    for (int i = 0; i < 20_000; i++) {
      String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(63)));
      String cell =
          new StringBuilder(digits)
              .insert(random.nextInt(digits.length()), i % 4 == 0 ? "" : ".")
              .toString();
      assertThat(Cells.plain(cell)).isEqualTo(Double.parseDouble(cell));
    }
    assertThat(Stream.of("", ".", "1.", "1.2.3", "1d").map(Cells::plain))
        .allMatch(value -> value.isNaN());
  }

  @Test
  void aMeanIsExactWhereItsSumInMillionthsWouldOverflow() {
    double[] runs = new double[20_000];
    Arrays.setAll(runs, i -> 999_999_998.5 + i % 2);
    assertThat(ScoreParser.mean(runs)).isEqualTo(999_999_999);
  }

  @Test
  void aMutatedTableGivesScoresOrAClearError() {
    UniformRandomProvider random = Draws.generator(1);
    List<String> tables = arrangements().map(lines -> lines.replace(" / ", "\n")).toList();
    for (int i = 0; i < 200; i++) {
      String text = Mutations.of(tables.get(i % tables.size()), random);
      try {
        assertThat(read(text).instances()).as(text).isNotEmpty().doesNotHaveDuplicates();
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).as(text).contains("t.txt").doesNotContain("\n");
      }
    }
  }
}

package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.testing.Fixtures;

class CompareTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "42,123,2024 | may be runs of one algorithm",
        "42,43,44 | may be runs of one algorithm",
        "precision,recall,AUC | no column seems",
        "50,125,1000 | 3 algorithms",
        "64,128,512 | 3 algorithms"
      })
  void seedsAndMeasuresAreNoAlgorithmsButSettingsAre(String headings, String said) {
    String table = "instance," + headings + "\nnug12,578,590,586\nnug20,2570,2580,2594\n";
    assertThat(Cli.run("compare", Fixtures.write(folder, "t.csv", table)).err()).contains(said);
  }

  @Test
  void compareCanRankHighScoresFirst() {
    Path table = Fixtures.write(folder, "t.csv", "instance,low,high\na,1,2\nb,1,3\n");
    assertThat(Cli.succeed("compare", table).out()).containsSubsequence("low", "0.75", "high");
    assertThat(Cli.succeed("compare", table, "--higher-is-better").out())
        .containsSubsequence("high", "0.75", "low");
  }

  @Test
  void theStatisticsAreWrittenWithTheUsersRopeAndSign() {
    Path table =
        Fixtures.write(
            folder, "t.csv", "instance,low,high\na,1,2\nb,1,3\nc,1,4\nd,1,5\ne,1,6\nf,1,\n");
    Path out = folder.resolve("out");
    assertThat(Cli.succeed("compare", table, "--higher-is-better", "--rope", 9, "--out", out).out())
        .contains(
            "The noise is unknown",
            "On so few instances",
            "Left out: f. Results are missing for high.");
    assertThat(Fixtures.read(out.resolve("pairwise.csv")))
        .isEqualTo(
            """
            first,second,wilcoxon_p,holm_p,p_better,p_equivalent,p_worse,favours
            high,low,0.0625,0.0625,0.0000,1.0000,0.0000,high
            """);
    assertThat(Fixtures.read(out.resolve("friedman.csv")))
        .endsWith("\n5,2,5,0.0253473,inf,0.0625,0.876523,wilcoxon,0.0625\n");
    assertThat(Fixtures.read(out.resolve("standings.csv")))
        .contains("\nhigh,5,4,2,5,0,1.00,0,0,0,5,undecided\n");
    assertThat(out.toFile().list()).contains("critical-difference.svg", "pairwise.png");

    Fixtures.write(folder, "t.csv", "instance,low,high\na,1,2\n");
    Cli.succeed("compare", table, "--out", out);
    assertThat(Fixtures.read(out.resolve("friedman.csv"))).hasLineCount(1);
    assertThat(out.resolve("critical-difference.svg")).doesNotExist();
  }

  @Test
  void aRowPerRunTellsWinsFromNoise() {
    Path table =
        Fixtures.write(
            folder,
            "t.csv",
            """
            instance,algorithm,run,score
            far,p,1,1
            far,p,2,1.1
            far,q,1,9
            far,q,2,9.1
            near,p,1,1
            near,p,2,5
            near,q,1,2
            near,q,2,6
            """);
    assertThat(Cli.succeed("compare", table, "--out", folder).out())
        .contains("the noise of the runs, it wins 1, ties 1 and loses 0.");
    assertThat(folder.resolve("against-best.csv"))
        .hasContent("instance,p,q\nfar,win,loss\nnear,tie,tie\n");
  }

  @Test
  void anInfiniteScoreRanksLast() {
    Path table = Fixtures.write(folder, "t.csv", "instance,p,q,r\na,inf,2,inf\nb,1,3,inf\n");
    assertThat(Cli.succeed("compare", table, "--out", folder).out())
        .contains("how much of that is noise is unknown")
        .doesNotContain("NaN");
    assertThat(Fixtures.read(folder.resolve("standings.csv")))
        .contains("p,2,inf,inf,1,0,1.75,", "r,2,inf,inf,0,0,2.75,");
  }

  @Test
  void theUsersTableIsNeverOverwritten() {
    Path table = Fixtures.write(folder, "standings.csv", "instance,p,q\na,1,2\n");
    Cli result = Cli.run("compare", table, "--out", folder);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("would overwrite");
    assertThat(table).hasContent("instance,p,q\na,1,2\n");
  }

  @ParameterizedTest
  @CsvSource({"compare, -1", "report, NaN", "run, Infinity"})
  void aBadRopeIsRefusedBeforeAnyWork(String command, String rope) {
    Cli.run(command, folder.resolve("absent"), "--rope=" + rope).assertRefused("--rope must be");
  }
}

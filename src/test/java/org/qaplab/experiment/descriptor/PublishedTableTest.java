package org.qaplab.experiment.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.Published;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.testing.Fixtures;

class PublishedTableTest {
  @TempDir Path folder;

  /** The optimum of tai10a is 135028, and that of tai12a 224416. */
  private Cli run(String published, String table) {
    Fixtures.write(folder, "t.csv", table.replace('/', '\n'));
    String descriptor =
        """
        instances: [tai10a, tai12a]
        algorithms: [umda, random-search]
        runs: 5
        evaluations: 2000
        published: %s
        """;
    return Cli.run(
        "run",
        Fixtures.write(folder, "x.yaml", descriptor.formatted(published)),
        "--out",
        folder.resolve("out"));
  }

  private Map<String, Map<String, Published>> stored() {
    return ManifestFile.read(folder.resolve("out")).published();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sd: sd | instance,umda_mean,umda_sd,ga_mean,ga_sd/tai10a,140000.5,900,1,2/tai12a,230000,1200.5,3,4
          sd: std | instance,algorithm,mean,std/tai10a,umda,140000.5,900/tai12a,umda,230000,1200.5
          sd: in-cell | instance,umda/tai10a,140000.5 \u00B1 900/tai12a,230000 (1200.5)
          sd: in-cell | algorithm;tai10a;tai12a/umda;140000,5 (900);230000 (1200,5)
          sd: sd, algorithm: umda | problem,instance,min,max,mean,sd/qap,tai10a,135028,150000,140000.5,900/qap,tai12a,224416,240000,230000,1200.5
          sd: s, score: avg, algorithm: UMDA | instance,avg,s/tai10a,140000.5,900/tai12a,230000,1200.5
          """)
  void costsAndDeviationsAreReadInEveryForm(String keys, String table) {
    Cli result = run("{file: t.csv, values: costs, runs: 10, " + keys + "}", table);
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertThat(stored())
        .isEqualTo(
            Map.of(
                "tai10a", Map.of("umda", new Published(140000.5, true, 900.0, 10)),
                "tai12a", Map.of("umda", new Published(230000, true, 1200.5, 10))));
    assertThat(folder.resolve("out/reproduction.csv"))
        .content()
        .contains("tai10a,umda,3.683,", "tai12a,umda,2.488,");
    assertThat(ManifestFile.read(folder.resolve("out")).formatVersion()).isEqualTo(3);
  }

  @Test
  void theVerdictFollowsThePublishedDeviationsAndRuns() {
    String table = "instance,random-search/tai10a,190000 (%s)/tai12a,320000 (%1$s)";
    String keys = "{file: t.csv, values: costs, sd: in-cell, runs: %s}";
    assertThat(run(keys.formatted(3), table.formatted(100)).out())
        .contains("random-search differs");
    assertThat(run(keys.formatted(3), table.formatted(60000)).out()).contains("in 1 of 1 column");
    assertThat(run(keys.formatted(3000), table.formatted(60000)).out())
        .contains("random-search differs");
  }

  @Test
  void aColumnWithoutDeviationsHasNone() {
    run(
        "{file: t.csv, sd: sd, runs: 9}",
        "instance,umda,umda_sd,random-search/tai10a,2.5,0.5,7/tai12a,3,1,8");
    assertThat(stored().get("tai10a"))
        .containsEntry("umda", new Published(2.5, false, 0.5, 9))
        .containsEntry("random-search", new Published(7, false, null, 9));
  }

  @Test
  void aColumnThatHappensToBeTheMeanRaisesNoDoubt() {
    run("t.csv", "instance,umda,b,mine/tai10a,1,9,5/tai12a,2,12,7");
    assertThat(stored()).hasSize(2);
  }

  @Test
  void aBareTableOfArdpStaysInTheFirstFormat() {
    run("{file: t.csv}", "instance,umda/tai10a,2.5/tai12a,3");
    assertThat(folder.resolve("out/manifest.json"))
        .content()
        .contains("\"format_version\" : 1", "\"umda\" : 2.5");
  }

  @Test
  void theMeanOfAMaximisedValueLiesAboveItsReferenceInPercent() {
    Fixtures.write(folder, "m.txt", "3\n0 60 30\n1 0 10\n2 3 0\n");
    Fixtures.write(folder, "t.csv", "instance,umda\nm,90 (5)\n");
    String descriptor =
        """
        instances: [{use: m.txt, problem: linear-ordering}]
        algorithms: [umda]
        runs: 5
        published: {file: t.csv, values: costs, sd: in-cell, runs: 4}
        """;
    Cli.succeed(
        "run", Fixtures.write(folder, "x.yaml", descriptor), "--out", folder.resolve("out"));
    // Ours are all optimal, so t = -10 / (5 / 2) with 3 degrees of freedom: p = 0.028.
    assertThat(folder.resolve("out/reproduction.csv")).content().contains("m,umda,10.000,0.000,");
    assertThat(folder.resolve("out/reproduction-columns.csv")).content().contains("umda,1,0.028");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          values: costs | 2.5 | which is no cost
          values: time | 2.5 | unknown kind of values
          sd: in-cell | 2.5 (1) | need 'runs'
          sd: in-cell, runs: 1 | 2.5 (1) | from 2 to
          sd: in-cell, runs: 5 | 2.5 [1 3] | no standard deviations
          sd: sd, runs: 5 | 2.5 | no algorithm has such a figure
          algorithm: umdb | 2.5 | unknown label
          std: sd | 2.5 | unknown key
          """)
  void aTableThatIsNotAsDescribedIsRefused(String keys, String cell, String cause) {
    Cli result =
        run("{file: t.csv, " + keys + "}", "instance,umda/tai10a,%s/tai12a,%1$s".formatted(cell));
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("line 5", cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}

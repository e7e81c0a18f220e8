package org.qaplab.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class ExtendingTest extends SmallExperiment {

  @Test
  void moreRunsInstancesAndAlgorithmsExtendAFolder() {
    List<String> whole = undisturbed();
    edit(descriptor, text -> text.replace("  - umda\n", ""));
    runInto(out, "--runs", 1, "--max-size", 10);
    edit(descriptor, text -> DESCRIPTOR);
    assertThat(runInto(out, "--dry-run").out())
        .startsWith("27 runs, 23 to do")
        .contains("core-hours");
    assertThat(runInto(out).err()).contains("4 stored, 23 to do");
    assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(whole);
    assertThat(runInto(out, "--runs", 1).err()).contains("0 to do");
    assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x.yaml | population: 60 | population: 61 | population of hamming-kmm was 60 and is now 61",
        "x.yaml | seed: 7 | seed: 8 | seed was 7 and is now 8",
        "x.yaml | 20\\* | 30* | evaluations was 20*n^2 and is now 30*n^2",
        "x.yaml | runs: 3 | time-limit: 5 | time-limit was not set",
        "own.dat | -40 | -39 | instance own have changed",
        "out/manifest.json | \"revision\" : 1 | \"revision\" : 0 | revision of hamming-kmm was 0 and is now 1"
      })
  void aChangeIsRefusedByNameAndTheFolderStillReports(
      String file, String from, String to, String cause) {
    runInto(out, "--runs", 1);
    String stored = Fixtures.read(out.resolve("runs.csv"));
    edit(folder.resolve(file), text -> text.replaceFirst(from, to));
    Cli.run("run", descriptor, "--out", out).assertRefused(cause);
    assertThat(out.resolve("runs.csv")).hasContent(stored);
    assertThat(Cli.succeed("report", out).out()).contains("tai12a");
  }
}

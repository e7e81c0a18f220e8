package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class ReuseTest extends SmallExperiment {
  private Path earlier;

  @BeforeEach
  void runEarlierExperiment() {
    earlier = folder.resolve("earlier");
    runInto(earlier);
  }

  private void change(String from, String to) {
    edit(descriptor, text -> text.replace(from, to));
  }

  @Test
  void reusedRunsAreThoseThatWouldHaveBeenMade() {
    change("cayley-mgmm", "mimic");
    change("tai12a", "tai11a");
    change("runs: 3", "runs: 4");
    assertThat(runInto(out, "--reuse", earlier).err())
        .contains("has 12 runs to reuse", "36 runs, 12 stored, 24 to do");
    assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(undisturbed());
    assertThat(Fixtures.read(out.resolve("traces.csv")).lines())
        .containsExactlyInAnyOrderElementsOf(
            Fixtures.read(folder.resolve("undisturbed/traces.csv")).lines().toList());
    assertThat(new ResultFolder(out).manifest().provenance())
        .containsAll(new ResultFolder(earlier).manifest().provenance());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed: 7        | seed: 8                                | 0  | seed was 7 and is now 8
          20*n^2         | 21*n^2                                 | 0  | evaluations was 20*n^2
          population: 60 | population: 61                         | 18 | population of hamming-kmm was 60
          true           | false                                  | 18 | as-published of hamming-kmm was true
          - umda         | - {use: ebna, label: umda}             | 18 | algorithm of umda was umda
          tai12a         | {use: tai11a, label: tai12a}           | 18 | the instance tai12a have changed
          - umda         | - {use: umda, as-published: true}      | 27 | 27 stored, 0 to do
          """)
  void onlyRunsThatWouldComeOutTheSameAreReused(String from, String to, int runs, String note) {
    change(from, to);
    assertThat(runInto(out, "--reuse", earlier).err())
        .contains("has " + runs + " runs to reuse", note);
    assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(undisturbed());
  }

  @Test
  void reusingTwiceChangesNothing() {
    runInto(out, "--reuse", earlier, "--reuse", earlier);
    String traces = Fixtures.read(out.resolve("traces.csv"));
    runInto(out, "--reuse", earlier, "--reuse", out);
    assertThat(out.resolve("runs.csv")).hasSameBinaryContentAs(earlier.resolve("runs.csv"));
    assertThat(traces).hasLineCount(28).isEqualTo(Fixtures.read(out.resolve("traces.csv")));
  }

  @Test
  void aDryRunCountsThemAndAShardTakesItsOwn() {
    change("runs: 3", "runs: 4");
    assertThat(runInto(out, "--reuse", earlier, "--dry-run").out()).contains("36 runs, 9 to do");
    assertThat(out).doesNotExist();
    runInto(out, "--reuse", earlier, "--shard", "1/3");
    runInto(folder.resolve("plain"), "--shard", "1/3");
    assertThat(Fixtures.runsWithoutSeconds(out))
        .isEqualTo(Fixtures.runsWithoutSeconds(folder.resolve("plain")));
  }

  @Test
  void aMissingOrDamagedSourceIsRefusedBeforeAnythingIsWritten() {
    Cli.run("run", descriptor, "--out", out, "--reuse", folder.resolve("none"))
        .assertRefused("none");
    edit(earlier.resolve("runs.csv"), text -> text.replaceFirst("(umda,tai10a,1,[^,]+,)", "$19"));
    Cli.run("run", descriptor, "--out", out, "--reuse", earlier)
        .assertRefused(earlier.resolve("runs.csv") + " is damaged");
    assertThat(out).doesNotExist();
  }

  /** Timed runs do not repeat, so a second copy of one could never be merged. */
  @Test
  void whatAShardHasMadeIsNotTakenAgain() {
    runInto(new Shard(1, 3).folderIn(out), "--shard", "1/3");
    int made = new ResultFolder(new Shard(1, 3).folderIn(out)).runs().size();
    assertThat(runInto(out, "--reuse", earlier).err())
        .contains("has " + (27 - made) + " runs to reuse", "27 stored, 0 to do");
  }
}

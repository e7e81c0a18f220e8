package org.qaplab.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class DamageTest extends SmallExperiment {

  @Test
  void aHalfWrittenLastRecordIsRedone() {
    runInto(out);
    List<String> whole = Fixtures.runsWithoutSeconds(out);
    for (int lost : new int[] {1, 3, 40}) {
      edit(out.resolve("runs.csv"), text -> text.substring(0, text.length() - lost));
      edit(out.resolve("traces.csv"), text -> text + "umda,tai10a,1,1:17");
      assertThat(Cli.succeed("report", out).out()).contains("Unfinished: 1 of 27 runs");
      assertThat(runInto(out).err()).contains("half written", "1 to do");
      assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(whole);
    }
    assertThat(Cli.succeed("export", out).out()).contains("27 runs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "runs.csv | (umda,tai10a,1,)[0-9] | $1 | line 5: damaged record",
        "runs.csv | (umda,tai10a,1,.*) [0-9]+ | $1 | not one of 1..10",
        "runs.csv | (umda,tai10a,1,.*\\n) | $1$1 | appears twice",
        "runs.csv | (umda,tai10a,1,[0-9]+,) | $19 | not that of its permutation",
        "manifest.json | (?s)\"plan.* | x | manifest.json is damaged",
        "manifest.json | \"format_version\" : 1 | \"format_version\" : 4 | use a newer qaplab"
      })
  void damageIsReportedAndLeftAlone(String name, String from, String to, String cause) {
    runInto(out, "--runs", 1);
    edit(out.resolve(name), text -> text.replaceFirst(from, to));
    String damaged = Fixtures.read(out.resolve(name));
    Cli.run("run", descriptor, "--out", out).assertRefused(cause);
    assertThat(Fixtures.read(out.resolve(name))).isEqualTo(damaged);
  }

  @Test
  void aSecondWriterIsRefused() {
    FolderLock held = new FolderLock(out);
    try (held) {
      Cli.run("run", descriptor, "--out", out).assertRefused("another qaplab process");
    }
  }
}

package org.qaplab.experiment.external;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

/** Programs that search until they are told to stop. */
class AnytimeTest extends SmallExperiment {
  private static final String FOREVER = "while :; do sleep 0.05; done\n";

  private Cli run(String script) {
    Fixtures.write(folder, "search.sh", script);
    Fixtures.write(
        folder,
        "x.yaml",
        "instances: [own.dat]\nruns: 1\ntime-limit: 1\nalgorithms: [{label: mine, command: [sh, search.sh], anytime: true}]");
    return Cli.run("run", descriptor, "--shard", "1/1", "--out", out);
  }

  private String stored() {
    assertThat(new ResultFolder(out).failures()).isEmpty();
    return Fixtures.runsWithoutSeconds(out).get(1);
  }

  @Test
  void theAnswerToSigtermIsStoredEvenIfAWrapperEndsFirst() {
    Fixtures.write(
        folder,
        "child.sh",
        "trap 'for i in $(seq 20); do echo $i; echo $i >&2; sleep 0.005; done; echo evaluations 7; echo 6 5 4 3 2 1; exit' TERM\necho 1 2 3 4 5 6\n"
            + FOREVER);
    run("sh child.sh\necho never");
    assertThat(stored()).endsWith(",7,7,6 5 4 3 2 1");
    assertThat(ManifestFile.read(out).formatVersion()).isEqualTo(2);
  }

  @Test
  void aProgramThatIgnoresSigtermIsKilledAndItsLastWholeLineCounts() {
    run("trap '' TERM\nprintf '1 2 3 4 5 6\\nevaluations 12\\n2 1 3 4 5 6\\n3 2 1'\n" + FOREVER);
    assertThat(stored()).endsWith(",12,12,2 1 3 4 5 6");
  }

  @Test
  void aWholePermutationNeedsNoLineFeed() {
    run("printf '1 2 3 4 5 6\\n2 1 3 4 5 6'\n" + FOREVER);
    assertThat(stored()).endsWith(",2 1 3 4 5 6");
  }

  @Test
  void anEarlyEndIsJudgedAsAnyOther() {
    assertThat(run("echo 1 2 3 4 5 6; exit 3").err()).contains("exit code 3");
    assertThat(run(FOREVER).err()).contains("must flush its output");
    run("echo 1 2 3 4 5 6");
    assertThat(stored()).endsWith(",1 2 3 4 5 6");
    edit(descriptor, text -> text.replace("true", "false"));
    Cli.run("run", descriptor, "--out", out).assertRefused("anytime of mine was true");
    edit(descriptor, text -> text.replace("false", "true").replace("time-limit", "#"));
    Cli.run("run", descriptor, "--out", out).assertRefused("line 4", "needs a time-limit");
  }
}

package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.testing.SmallExperiment;

class VerifierTest extends SmallExperiment {

  @Test
  void verifyFindsAWrongCostAndARunThatNoLongerReplays() {
    runInto(out, "--runs", 1);
    assertThat(Cli.succeed("verify", out).out())
        .contains("9 runs re-evaluated, 6 replayed, 0 faults");
    edit(out.resolve("runs.csv"), text -> text.replaceFirst("(umda,tai10a,1,[0-9]+,)", "$19"));
    edit(out.resolve("manifest.json"), text -> text.replace("\"60\"", "\"70\""));
    Cli verified = Cli.run("verify", out);
    assertThat(verified.out())
        .contains("umda on tai10a, run 1: stored cost 9")
        .containsPattern("hamming-kmm on .*: its seed now gives another run");
    assertThat(verified.exitCode()).isEqualTo(1);
  }
}

package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;

class SkippedDownloadsTest {
  @Test
  void onlyRunsWhoseInstancesMustBeDownloadedAreSkipped() {
    Cli.run("verify", "results/reference/auto-drezner").assertRefused("dre90");
    // QAPLIB is never skipped.
    Cli.run("verify", "results/reference/experiment-1", "--skip-downloads").assertRefused("bur26a");
    assertThat(Cli.succeed("verify", "results/reference/auto-drezner", "--skip-downloads").out())
        .contains("0 runs re-evaluated", "6 runs not checked");
    assertThat(
            Cli.succeed(
                    "verify", "results/reference/gomea-paper", "--replay", 0, "--skip-downloads")
                .out())
        .contains("9 runs re-evaluated")
        .doesNotContain("not checked");
  }
}

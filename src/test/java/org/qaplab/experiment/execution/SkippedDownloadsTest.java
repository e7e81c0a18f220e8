package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;

class SkippedDownloadsTest {
  @TempDir Path folder;

  @Test
  void onlyRunsWhoseInstancesMustBeDownloadedAreSkipped() {
    Path reference = Path.of("results/reference/rk-eda-paper");
    for (String file : List.of("manifest.json", "runs.csv")) {
      Fixtures.write(folder, file, Fixtures.read(reference.resolve(file)));
    }
    assertThat(Cli.run("verify", folder, "--replay", 0).exitCode()).isEqualTo(2);
    // The eight flow shops, tai15a and tai40a are generated. tai15b is QAPLIB's, and never skipped.
    assertThat(Cli.run("verify", folder, "--replay", 0, "--skip-downloads").err())
        .contains("tai15b");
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

package org.qaplab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.testing.Fixtures;

@Tag("process")
class SolveProcessTest {
  @TempDir Path folder;

  @Test
  void aLongSolveShowsItsBestAndASignalPrintsAndSavesIt() throws IOException, InterruptedException {
    Path solution = folder.resolve("best.sln");
    Process process =
        new ProcessBuilder(
                "bin/qaplab",
                "solve",
                "tai30a",
                "--algorithm",
                "hamming-kmm-tabu",
                "--time-limit",
                "500",
                "--offline",
                "--solution",
                solution.toString())
            .redirectOutput(folder.resolve("out").toFile())
            .start();
    try {
      assertThat(process.errorReader(UTF_8).readLine())
          .matches("After .* s: [0-9]+ .*above the optimum.*");
      // Unlike the process's own destroy(), this leaves its streams open.
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(143);
    } finally {
      process.destroyForcibly();
    }
    assertThat(Fixtures.read(folder.resolve("out")))
        .contains(
            "not replayable: interrupted",
            "cost         " + Cli.succeed("evaluate", "tai30a", solution).out().strip());
  }
}

package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.testing.Fixtures;

class CompareTest {
  @TempDir Path folder;

  @Test
  void compareCanRankHighScoresFirst() {
    Path table = Fixtures.write(folder, "t.csv", "instance,low,high\na,1,2\nb,1,3\n");
    assertThat(Cli.succeed("compare", table).out()).containsSubsequence("low", "0.75", "high");
    assertThat(Cli.succeed("compare", table, "--higher-is-better").out())
        .containsSubsequence("high", "0.75", "low");
  }
}

package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.io.Csv;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class RunnerTest extends SmallExperiment {

  @Test
  void oneAndEightThreadsGiveTheSameFiles() {
    runInto(out, "--threads", 8);
    assertThat(Fixtures.runsWithoutSeconds(out)).hasSize(28).isEqualTo(undisturbed());
    for (String file : List.of("ardp.csv", "ardp.tex", "win-probabilities.csv")) {
      assertThat(out.resolve(file))
          .hasSameBinaryContentAs(folder.resolve("undisturbed").resolve(file));
    }
  }

  @Test
  void aRowsSeedReplaysItAndAFolderRepeatsItself() throws IOException {
    runInto(out);
    List<String> row = Csv.cells(Fixtures.runsWithoutSeconds(out).get(14));
    JsonNode json =
        Cli.succeed(
                "solve",
                row.get(1),
                "--algorithm",
                row.get(0),
                "--seed",
                row.get(3),
                "--evaluations",
                "20*n^2",
                "--json")
            .json();
    assertThat(json.get("cost").asText()).isEqualTo(row.get(4));
    Files.delete(folder.resolve("own.dat"));
    Cli.succeed("run", out, "--out", folder.resolve("again"));
    assertThat(Fixtures.runsWithoutSeconds(folder.resolve("again")))
        .isEqualTo(Fixtures.runsWithoutSeconds(out));
  }

  @Test
  void timeLimitedResultsAreMarked() {
    edit(descriptor, text -> text.replace("evaluations: 20*n^2", "time-limit: 0.01"));
    assertThat(runInto(out, "--runs", 1).out()).contains("not replayable");
    assertThat(Fixtures.read(out.resolve("manifest.json"))).contains("\"replayable\" : false");
    assertThat(Cli.succeed("verify", out).out()).contains("0 replayed");
  }
}

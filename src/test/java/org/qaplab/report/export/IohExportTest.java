package org.qaplab.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;

class IohExportTest {
  @TempDir Path folder;

  private Cli run(String descriptor) {
    return Cli.run(
        "run", Fixtures.write(folder, "x.yaml", descriptor), "--out", folder.resolve("out"));
  }

  private String read(String name) {
    return Fixtures.read(folder.resolve("out").resolve(name));
  }

  @Test
  void theExportIsInTheIohProfilerFormat() throws IOException {
    run("instances: [tai10a]\nalgorithms: [random-search]\nruns: 2\nevaluations: 500");
    Cli.succeed("export", folder.resolve("out"));
    Cli.succeed("export", folder.resolve("out"));
    File index =
        folder
            .resolve("out/ioh/random-search")
            .toFile()
            .listFiles((parent, name) -> name.endsWith(".json"))[0];
    JsonNode json = new ObjectMapper().readTree(index);
    long id = json.get("function_id").asLong();
    assertThat(index).hasName("IOHprofiler_f" + id + "_tai10a.json");
    assertThat(json.at("/scenarios/0/path").asText())
        .isEqualTo("data_f" + id + "_tai10a/IOHprofiler_f" + id + "_DIM10.dat");
    String[] blocks =
        read("ioh/random-search/" + json.at("/scenarios/0/path").asText())
            .split("evaluations raw_y\n", -1);
    assertThat(blocks).hasSize(3);
    for (int run = 0; run < 2; run++) {
      JsonNode best = json.at("/scenarios/0/runs/" + run + "/best");
      assertThat(blocks[run + 1])
          .startsWith("1 ")
          .endsWith(best.get("evals") + " " + best.get("y") + "\n500 " + best.get("y") + "\n");
      assertThat(best.get("x")).hasSize(10);
    }
  }
}

package org.qaplab.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.Hashes;
import org.qaplab.problem.Problems;
import org.qaplab.problem.catalogue.Catalogue;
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

  /** IOHanalyzer needs two different counts in a file, and iohinspector a 1 to start each run. */
  @Test
  void aProgramThatOnlyGivesItsResultStillHasABeginningAndAnEnd() throws IOException {
    Fixtures.write(folder, "own.dat", "2\n0 1\n1 0\n0 5\n5 0\n");
    run(
        """
        instances: [own.dat]
        algorithms:
          - {label: counted, command: [sh, -c, "echo evaluations 40; echo 1 2"]}
          - {label: once, command: [sh, -c, "echo evaluations 1; echo 1 2"]}
          - {label: uncounted, command: [sh, -c, "echo 1 2"]}
        runs: 2
        evaluations: 500
        """);
    assertThat(Cli.succeed("export", folder.resolve("out")).err())
        .contains("final results of counted, uncounted are known");
    assertThat(data("counted")).isEqualTo("evaluations raw_y\n1 11\n40 10\n".repeat(2));
    assertThat(data("once")).isEqualTo("evaluations raw_y\n1 10\n2 10\n".repeat(2));
    assertThat(data("uncounted")).isEqualTo("evaluations raw_y\n1 11\n500 10\n".repeat(2));
  }

  @Test
  void functionNumbersAreSmallDistinctAndTheSameInEveryExperiment() {
    List<InstanceEntry> catalogue =
        Catalogue.entries(Problems.QAP).stream()
            .map(known -> entry(known.name(), known.checksum()))
            .toList();
    Map<String, Integer> together = FunctionNumbers.of(catalogue);
    catalogue.forEach(
        one -> assertThat(together).containsAllEntriesOf(FunctionNumbers.of(List.of(one))));
    List<InstanceEntry> crowd =
        IntStream.range(0, 2000).mapToObj(i -> entry("own" + i, "")).toList();
    assertThat(Set.copyOf(FunctionNumbers.of(crowd).values()))
        .hasSize(2000)
        .allMatch(number -> number >= 1 && number <= Short.MAX_VALUE);
  }

  @Test
  void anExportWithTheOldNumbersIsReplaced() {
    run("instances: [tai10a]\nalgorithms: [umda]\nruns: 1\nevaluations: 50");
    long old =
        1
            + Hashes.seed(
                    "tai10a", Catalogue.named(Problems.QAP, "tai10a").orElseThrow().checksum())
                % 999_999_999;
    Path umda = folder.resolve("out/ioh/umda");
    Fixtures.write(umda, "IOHprofiler_f" + old + "_tai10a.json", "{}");
    Fixtures.write(umda, "data_f" + old + "_tai10a/IOHprofiler_f" + old + "_DIM10.dat", "");
    Fixtures.write(umda, "notes.txt", "mine");
    Cli.succeed("export", folder.resolve("out"));
    assertThat(umda.toFile().list())
        .hasSize(3)
        .contains("notes.txt")
        .noneMatch(name -> name.contains("f" + old));
  }

  private static InstanceEntry entry(String name, String checksum) {
    return new InstanceEntry(name, 2, checksum, 0, null, false);
  }

  private String data(String algorithm) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("out/ioh").resolve(algorithm))) {
      return Fixtures.read(
          files.filter(file -> file.toString().endsWith(".dat")).findAny().orElseThrow());
    }
  }
}

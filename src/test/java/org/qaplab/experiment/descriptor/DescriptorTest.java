package org.qaplab.experiment.descriptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.Manifest;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.testing.Fixtures;

class DescriptorTest {
  private static final String CLEAN =
      """
      name: x
      instances: [tai10a]
      algorithms:
        - {use: hamming-kmm, label: a, population: 50, as-published: true}
        - {use: hamming-kmm, label: b, population: 50, as-published: true}
      runs: 2
      evaluations: 10*n^2
      """;

  @TempDir Path folder;

  private Manifest resolved(String name, byte[] bytes) {
    InstanceLibrary library = InstanceLibrary.from(Map.of(), true, note -> {});
    return Descriptor.read(
            Fixtures.write(folder, name, bytes), Descriptor.Overrides.NONE, library, note -> {})
        .manifest();
  }

  @Test
  void everyFormAndEncodingGivesTheSameExperiment() throws IOException {
    Manifest expected = resolved("x.yaml", CLEAN.getBytes(UTF_8));
    String shouted =
        CLEAN
            .replace("use: hamming-kmm", "Use: Hamming-KMM")
            .replace("tai10a", "TAI10A")
            .replace("true", "Yes")
            .replace("runs: 2", "RUNS: '2.0'")
            .replace("10*n^2", "10 n\u00B2");
    String aliased =
        """
        ---
        instances: tai10a  # one
        algorithms:
          - &first {use: hamming-kmm, label: a, population: &size 50, as-published: true}
          - {<<: *first, label: b, population: *size}
        runs: 2
        evaluations: 10*n^2
        """;
    String json = new YAMLMapper().readTree(CLEAN).toPrettyString().replace("  ", "\t");
    Map.of(CLEAN, "x.yml", shouted, "x.yaml", aliased, "x.yaml", json, "x.JSON")
        .forEach(
            (text, name) ->
                Fixtures.encodings(text)
                    .forEach(bytes -> assertThat(resolved(name, bytes)).isEqualTo(expected)));
  }

  static Stream<Arguments> faults() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int level = 1; level < 70; level++) {
      bomb.append(
          "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(8) + "x]\n");
    }
    return Stream.of(
        Arguments.of(
            CLEAN.replace("runs:", "rnus:"), "line 6: unknown key 'rnus'; did you mean 'runs'"),
        Arguments.of(
            CLEAN.replace("population", "populaton"),
            "line 4: unknown hamming-kmm parameter 'populaton'"),
        Arguments.of(
            CLEAN.replace("hamming-kmm", "kendal-kmm"),
            "line 4: unknown algorithm 'kendal-kmm'; did you mean 'kendall-kmm'"),
        Arguments.of(CLEAN.replace("10*n^2", "-5"), "line 7: evaluations must be at least 1"),
        Arguments.of(CLEAN.replace("runs: 2", "runs: 0"), "runs must be a whole number from 1"),
        Arguments.of(CLEAN.replace("runs: 2", "runs: 2000000"), "above the limit of 2000000 runs"),
        Arguments.of(CLEAN.replace("runs: 2", "runs:"), "line 6: a value is missing"),
        Arguments.of(CLEAN.replace("50", "n/20"), "not 0.05*n at n = 10"),
        Arguments.of(
            CLEAN.replace("label: b", "label: A"), "line 5: the algorithm 'A' appears twice"),
        Arguments.of(CLEAN.replace("label: b", "label: \"b\\nc\""), "must be one line"),
        Arguments.of(CLEAN.replace("tai10a", ""), "line 2: the list is empty"),
        Arguments.of(CLEAN.replace("tai10a", "cut.dat"), "cut.dat, line 2: n = 3 needs 18"),
        Arguments.of(CLEAN + "runs: 3\n", "line 8: the key 'runs' appears twice"),
        Arguments.of(CLEAN + "published: none.csv\n", "none.csv: no such file"),
        Arguments.of(CLEAN + "---\n" + CLEAN, "document"),
        Arguments.of(CLEAN.replace("[tai10a]", "[tai10a"), "line 3"),
        Arguments.of(
            "instances: [tai10a]\nalgorithms: [{label: x, command: [./none]}]",
            "missing or not executable"),
        Arguments.of(
            "instances: [tai10a]\nalgorithms: [{label: x, command: [sh, '{sed}']}]",
            "did you mean 'seed'"),
        Arguments.of("algorithms: [umda]", "the key 'instances' is missing"),
        Arguments.of("name: " + "[".repeat(5000), "nested more than 20 deep"),
        Arguments.of("name: &a [*a]", "alias"),
        Arguments.of("instances: [*.dat]", "put text that starts with * in quotes"),
        Arguments.of("name: x\nruns: \1", "line 2: YAML does not allow the character U+0001"),
        Arguments.of("[a]: b", "line 1: expected a single value"),
        Arguments.of(bomb.toString(), "alias"),
        Arguments.of("#".repeat(2 << 20), "larger than the limit"),
        Arguments.of("", "is empty"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultStopsEverythingBeforeAnyRun(String text, String cause) {
    Fixtures.write(folder, "cut.dat", "3\n1 2 3\n");
    Cli.run("run", Fixtures.write(folder, "x.yaml", text), "--out", folder.resolve("out"))
        .assertRefused("x.yaml", cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void anUnwritableFolderIsRefused() {
    Path descriptor = Fixtures.write(folder, "x.yaml", CLEAN);
    Cli.run("run", descriptor, "--out", descriptor.resolve("out"))
        .assertRefused("cannot write to the folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN}",
        "-Infinity}",
        "+1}",
        "01}",
        "'x'}",
        "1,}",
        "1 // c\n}",
        "1]",
        "[1",
        "tru}"
      })
  void faultyJsonIsExplainedInOurOwnWords(String ending) {
    Path file =
        Fixtures.write(folder, "x.json", "{\"instances\": [\"tai10a\"],\n \"runs\": " + ending);
    Cli refused = Cli.run("run", file, "--out", folder.resolve("out"));
    refused.assertRefused("x.json, line 2: not valid JSON near '", "\"runs\": " + ending.charAt(0));
    assertThat(refused.err()).doesNotContain("Feature", "ALLOW_", "Source", "token");
  }

  @Test
  void jsonHasTheSameLimitsAsYaml() {
    Map.of(
            "[".repeat(5000),
            "line 1: nested more than 20 deep",
            "{}\n{}",
            "line 2: a second document",
            "{\"runs\": 1,\n\"Runs\": 2}",
            "line 2: the key 'runs' appears twice",
            " ",
            "is empty")
        .forEach(
            (text, cause) ->
                Cli.run("run", Fixtures.write(folder, "x.json", text)).assertRefused(cause));
  }
}

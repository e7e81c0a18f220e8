package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.MatrixSheets;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class SolveTest {
  @TempDir Path folder;

  @Test
  void solveWritesASolutionThatEvaluateAccepts() throws IOException {
    Path file = folder.resolve("best.sln");
    JsonNode json = Cli.succeed("solve", "tai10a", "--json", "--solution", file).json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "instance",
            "n",
            "algorithm",
            "seed",
            "cost",
            "permutation",
            "evaluations",
            "charged_evaluations",
            "seconds");
    assertThat(json.get("cost").asLong()).isEqualTo(135028);
    assertThat(json.get("permutation"))
        .map(JsonNode::asInt)
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(Cli.succeed("evaluate", "tai10a", file)).isEqualTo(new Cli(0, "135028\n", ""));
  }

  @Test
  void evaluateSaysWhenOnlyTheInverseMatches() {
    Path instance =
        Fixtures.write(folder, "x.dat", "3\n0 1 0\n0 0 0\n0 0 0\n0 1.5 2\n3 0 4\n5 6 0\n");
    Path solution = Fixtures.write(folder, "x.sln", "3 5\n2 3 1\n");
    assertThat(Cli.succeed("evaluate", instance).out()).isEqualTo("1.5\n");
    Cli asWritten = Cli.succeed("evaluate", instance, solution);
    assertThat(asWritten.out()).isEqualTo("4\n");
    assertThat(asWritten.err()).contains("only the inverse");
    assertThat(Cli.succeed("evaluate", instance, solution, "--inverse"))
        .isEqualTo(new Cli(0, "5\n", ""));
  }

  @Test
  void twoSheetsAreSolvedInTheUsersUnits() throws IOException {
    Path flow = Path.of("examples/external-program/ward-flow.csv");
    Path distance = flow.resolveSibling("ward-distance.csv");
    Instance ward = MatrixSheets.read(flow, distance);
    long optimum =
        BruteForce.permutations(5).stream()
            .mapToLong(p -> BruteForce.cost(ward, p))
            .min()
            .orElseThrow();
    JsonNode json =
        Cli.succeed(
                "solve",
                "--flow",
                flow,
                "--distance",
                distance,
                "--algorithm",
                "Robust-Tabu",
                "--time-limit",
                300,
                "--target",
                (double) optimum / 100,
                "--json")
            .json();
    assertThat(json.get("cost").asDouble()).isEqualTo((double) optimum / 100);
    assertThat(json.get("replayable").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve tai10a --algorithm haming-kmm | did you mean 'hamming-kmm'",
        "solve tai10a --set gama=3 | did you mean 'gamma'",
        "solve tai10a --set population=1 | population must be from 2",
        "solve tai10a --set population=2.5 | not a whole number",
        "solve tai100a --set population=1000000 | population x n",
        "solve tai10a --set as-published=maybe | as-published",
        "solve tai10a --evaluations -5 | at least 1",
        "solve tai10a --evaluations lots | not a number",
        "solve tai10a --time-limit 0 | above 0 seconds",
        "solve tai10a --seed x | --seed",
        "solve tai10a --threads 0 | --threads must be from 1",
        "solve tai10a --target low | --target",
        "solve tai10a --sed 1 | Did you mean --se",
        "solve tai10a --plugin none.jar | does not exist",
        "solve nug12 | Put nug12.dat in",
        "solve missing.dat | no such file",
        "solve | give either an INSTANCE",
        "slove tai10a | Did you mean",
        "run x.yaml --threads 0 | --threads must be from 1",
        "run x.yaml --shard 3/2 | 1 <= I <= N",
        "run x.yaml --partition long | need --slurm",
        "report src | not a result folder",
        "study smoothness --optima 0 --instances tai10a --out target/study | --optima must be from 1"
      })
  void badInputGetsOneMessageAndExitCodeTwo(String command, String cause) {
    Cli.run((Object[]) command.split(" ")).assertRefused(cause);
  }

  @Test
  void theAssignmentIsShownUnderTheUsersLabels() throws IOException {
    Path flow = Fixtures.write(folder, "flow.csv", ",saw,paint\nsaw,0,9\npaint,0,0\n");
    Path distance =
        Fixtures.write(
            folder, "distance.csv", ",east,mid,west\neast,0,5,7\nmid,5,0,6\nwest,1,6,0\n");
    assertThat(Cli.succeed("solve", "--flow", flow, "--distance", distance).out())
        .containsPattern("facility +location\nsaw +west\npaint +east\n$");
    assertThat(
            Cli.succeed("solve", "--flow", flow, "--distance", distance, "--json")
                .json()
                .get("assignment"))
        .hasToString("{\"saw\":\"west\",\"paint\":\"east\"}");
  }

  @Test
  void threadsKeepTheBestRunAndItsSeedReplaysIt() throws IOException {
    JsonNode alone = Cli.succeed("solve", "tai20a", "--evaluations", 900, "--json").json();
    JsonNode best =
        Cli.succeed("solve", "tai20a", "--evaluations", 900, "--threads", 16, "--json").json();
    assertThat(best.get("cost").asLong()).isLessThan(alone.get("cost").asLong());
    assertThat(
            Cli.succeed(
                    "solve", "tai20a", "--evaluations", 900, "--seed", best.get("seed"), "--json")
                .json()
                .get("permutation"))
        .isEqualTo(best.get("permutation"));
  }

  @Test
  void aTargetStopsEveryThreadAndAMissedOneIsSaid() throws IOException {
    JsonNode json =
        Cli.succeed(
                "solve",
                "tai10a",
                "--algorithm",
                "robust-tabu",
                "--evaluations",
                "1e15",
                "--target",
                135028,
                "--threads",
                3,
                "--json")
            .json();
    assertThat(json.get("cost").asLong()).isEqualTo(135028);
    assertThat(json.get("evaluations").asLong()).isLessThan(100_000);
    assertThat(Cli.succeed("solve", "tai10a", "--target", "135027.5").err())
        .contains("before the target");
  }

  @Test
  void listsAndHelpNameWhatThereIs() {
    assertThat(Cli.succeed("algorithms").out())
        .contains(
            "hamming-kmm", "population=972", "gamma=5.14", "robust-tabu", "as-published=false");
    assertThat(Cli.succeed("instances", "tai100").out()).contains("21044752").hasLineCount(3);
    assertThat(Cli.succeed().out()).contains("solve", "verify", "tune");
    assertThat(Cli.succeed("run", "--help").out()).contains("--shard", "--slurm", "--dry-run");
    assertThat(Cli.succeed("completion").out()).contains("--max-size", "time-share");
  }
}

package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.testing.Fixtures;

/** Constraints, direction and start from the command line and from descriptors. */
class WishesTest {
  @TempDir Path folder;
  private Path flow;
  private Path distance;

  /** Three machines in a row of four bays. The saw and the mill belong side by side. */
  @BeforeEach
  void writeLayout() {
    flow =
        Fixtures.write(folder, "flow.csv", ",saw,mill,a=b\nsaw,0,10,1\nmill,10,0,2\na=b,1,2,0\n");
    distance =
        Fixtures.write(
            folder,
            "distance.csv",
            ",W,X1,Y,far end\nW,0,1,2,3\nX1,1,0,1,2\nY,2,1,0,1\nfar end,3,2,1,0\n");
  }

  private Cli solve(Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("solve", "--flow", flow, "--distance", distance, "--algorithm", "auto"),
                Stream.of(options))
            .toArray());
  }

  @Test
  void aFormulaIsJudgedAtTheSizeThatIsSearched() {
    // The limit of gamma is 500.
    Cli.run("solve", "tai12a", "--set", "gamma=50*n").assertRefused("gamma");
    Cli.succeed(
        "solve", "tai12a", "--set", "gamma=50*n", "--fix", "1=1", "--fix", "2=2", "--fix", "3=3");
  }

  @Test
  void placementsAreByLabelOrByNumber() throws IOException {
    JsonNode result =
        solve("--fix", "Saw=W", "--forbid", "2=2", "--forbid", "a=b=X1", "--json").json();
    assertThat(result.get("assignment"))
        .hasToString("{\"saw\":\"W\",\"mill\":\"Y\",\"a=b\":\"far end\"}");
    assertThat(result.get("cost").asInt()).isEqualTo(2 * (20 + 3 + 2));
    assertThat(result.get("chose").asText()).contains("because");
    assertThat(solve("--maximize").out()).contains("maximised", "cost         " + 2 * (30 + 1 + 4));
  }

  @ParameterizedTest
  @CsvSource({
    "sow=W, unknown facility 'sow'",
    "4=W, there is no facility 4",
    "saw=5, there is no location 5",
    "saw, not FACILITY=LOCATION",
    "mill=Y, may only stand at Y"
  })
  void aBadPlacementIsNamed(String placement, String cause) {
    Cli refused = solve("--fix", "a=b=Y", "--fix", placement);
    assertThat(refused.err()).contains(cause);
    assertThat(refused.exitCode()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "facility,location\r\nsaw,W\r\nmill,\"far end\"\r\na=b,X1\r\n",
        "facility  location\nsaw       W\nmill      far end\na=b       X1\n",
        "1 4 2 3\n",
        "4 70\n1 4 2 3\n"
      })
  void aStartSaysWhatWasSaved(String text) {
    Path start = Fixtures.write(folder, "today.csv", text);
    assertThat(solve("--start", start).out())
        .contains("cost         28\n", "start        70\n", "saved        42 (60.000 %)");
    assertThat(solve("--start", start, "--evaluations", 1).out()).contains("cost         70\n");
    assertThat(solve("--start", start, "--forbid", "saw=W").err())
        .contains("the start breaks a constraint: facility saw is at W, which is forbidden");
  }

  @ParameterizedTest
  @CsvSource({
    "'saw,W|mill,W|a=b,Y', appears twice",
    "'saw,W|mill,Z|a=b,Y', line 2",
    "'saw,W|mill,Y', no location for facility a=b"
  })
  void aBadStartIsNamed(String lines, String cause) {
    assertThat(
            solve("--start", Fixtures.write(folder, "today.csv", lines.replace('|', '\n'))).err())
        .contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"X", "NA", "NaN", "inf"})
  void aMarkInTheLinearCostsForbidsAPlacement(String mark) {
    Path rent =
        Fixtures.write(
            folder,
            "rent.csv",
            ",W,X1,Y,far end\nsaw,?,?,?,500\nmill,0,0,0,0\na=b,0,0,0,0\n".replace("?", mark));
    assertThat(solve("--linear", rent).out())
        .contains("cost         528\n")
        .containsPattern("saw +far end");
    assertThat(solve("--linear", rent, "--fix", "mill=far end").err())
        .contains("no solution", "saw", "mill");
  }

  @Test
  void otherProblemsAndEvaluateKnowOfThem() {
    Cli.run("solve", "ta001", "--problem", "makespan", "--fix", "1=1")
        .assertRefused("are for the QAP");
    Cli broken = Cli.run("evaluate", "tai10a", "--fix", "1=2");
    assertThat(broken.err()).contains("facility 1 is at 1, but is fixed at 2");
    assertThat(broken.exitCode()).isOne();
  }

  @Test
  void anOpenInstanceShowsItsLowerBoundUnlessItIsChanged() {
    assertThat(Cli.succeed("solve", "tai100a", "--evaluations", 1).out())
        .containsPattern("lower bound  1\\d{7} ");
    assertThat(Cli.succeed("solve", "tai100a", "--evaluations", 1, "--maximize").out())
        .doesNotContain("lower bound", "best known");
  }

  /**
   * The program is given the two free facilities, of which the first may not take the first bay.
   */
  @Test
  void aFolderKeepsThemAndHoldsExternalProgramsToThem() {
    String text =
        """
        instances:
          - {label: shop, flow: flow.csv, distance: distance.csv, fix: {saw: W, mill: Y}, forbid: [a=b=X1], maximize: %s}
        algorithms:
          - kendall-mm
          - {label: obedient, command: [sh, -c, 'head -n 1 "$0" > n.txt; echo 2 1', '{instance}']}
          - {label: careless, command: [echo, 1, 2]}
        runs: 1
        evaluations: 50
        """;
    Path out = folder.resolve("out");
    assertThat(
            Cli.run("run", Fixtures.write(folder, "x.yaml", text.formatted(true)), "--out", out)
                .exitCode())
        .isOne();
    assertThat(Fixtures.read(folder.resolve("n.txt"))).isEqualTo("2\n");
    assertThat(Fixtures.read(out.resolve("runs.csv")).lines().skip(1))
        .hasSize(2)
        .allMatch(line -> line.matches(".*,50,.*,1 3 4 2"));
    assertThat(Fixtures.read(out.resolve("failures.csv")))
        .contains("careless", "facility a=b is at X1");
    assertThat(Fixtures.read(out.resolve("manifest.json"))).contains("\"format_version\" : 2");
    assertThat(Cli.succeed("verify", out).out()).contains("1 replayed, 0 faults");
    assertThat(
            Cli.run("run", Fixtures.write(folder, "x.yaml", text.formatted(false)), "--out", out)
                .err())
        .contains("cannot be mixed");

    Fixtures.write(
        out,
        "runs.csv",
        Fixtures.read(out.resolve("runs.csv"))
            .replaceAll("(obedient,shop,1,\\d+),50,(.*)1 3 4 2", "$1,46,$21 3 2 4"));
    Cli verified = Cli.run("verify", out);
    assertThat(verified.out() + verified.err()).contains("facility 3 is at 2, which is forbidden");
  }
}

package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.problem.Instance;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SamplePlugIns;

/** The harness on problems other than the QAP. Linear ordering is the one that is maximised. */
class OtherProblemsTest {
  /** The best order is 3 1 2, with 7 + 6 + 5 = 18. The identity has 5 + 1 + 2 = 8. */
  private static final String TINY = "3\n9 5 1\n3 9 2\n7 6 9\n";

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void writeInstances() {
    out = folder.resolve("out");
    Fixtures.write(folder, "tiny.txt", TINY);
    AnyProblem.OTHERS.forEach(
        problem -> Fixtures.write(folder, problem + ".dat", AnyProblem.text(problem, 8, 1)));
  }

  private Path descriptor(String text) {
    return Fixtures.write(folder, "x.yaml", text);
  }

  private Path tiny(String keys, String algorithms) {
    return descriptor(
        "{problem: linear-ordering, instances: [{use: tiny.txt"
            + keys
            + "}], algorithms: ["
            + algorithms
            + "], runs: 2, evaluations: 200}");
  }

  private static String identity() {
    return "{label: identity, command: [sh, -c, 'cp \"$0\" seen.txt; echo 1 2 3', '{instance}']}";
  }

  @Test
  void valuesKeepTheirSignInEveryOutput() throws IOException {
    Path file = folder.resolve("tiny.txt");
    Path solution = folder.resolve("best.sln");
    Cli solved =
        Cli.succeed(
            "solve", file, "--problem", "linear-ordering", "--json", "--solution", solution);
    assertThat(solved.json().get("cost").asInt()).isEqualTo(18);
    assertThat(Fixtures.read(solution)).isEqualTo("3 18\n3 1 2\n");
    assertThat(Cli.succeed("evaluate", file, solution, "--problem", "linear-ordering").out())
        .isEqualTo("18\n");

    Cli.succeed("run", tiny(", best-known: 20", "random-search, " + identity()), "--out", out);
    assertThat(Fixtures.read(folder.resolve("seen.txt"))).isEqualTo(TINY);
    assertThat(Fixtures.read(out.resolve("runs.csv")))
        .containsPattern("random-search,tiny,1,\\d+,18,")
        .containsPattern("identity,tiny,1,\\d+,8,");
    assertThat(Fixtures.read(out.resolve("traces.csv"))).contains(":18").doesNotContain(":-");
    assertThat(Fixtures.read(out.resolve("ardp.csv"))).containsPattern("tiny,10[.0]*,60[.0]*");
    assertThat(Fixtures.read(out.resolve("report.html")))
        .contains("Percent worse than the best known value");

    Cli.succeed("export", out, "--out", folder.resolve("ioh"));
    try (Stream<Path> files = Files.list(folder.resolve("ioh/random-search"))) {
      assertThat(Fixtures.read(files.filter(Files::isRegularFile).findFirst().orElseThrow()))
          .contains("\"maximization\":true", "\"y\":18", "LINEAR-ORDERING");
    }
  }

  @Test
  void withoutAReferenceTheHighestValueStandsIn() {
    Cli.succeed("run", tiny("", "random-search, " + identity()), "--out", out);
    assertThat(Fixtures.read(out.resolve("ardp.csv"))).containsPattern("tiny,0[.0]*,55\\.5");
  }

  @Test
  void theAlarmAndTheTargetFollowTheDirection() throws IOException {
    Cli beaten = Cli.run("run", tiny(", optimum: 17", "random-search"), "--out", out);
    assertThat(beaten.out()).contains("the value 18 on tiny is above the proven optimum 17");
    assertThat(beaten.exitCode()).isOne();
    Cli.succeed("run", tiny(", optimum: 19", "random-search"), "--out", folder.resolve("below"));

    Path file = folder.resolve("tiny.txt");
    assertThat(
            Cli.succeed("solve", file, "--problem", "linear-ordering", "--target", 18, "--json")
                .json()
                .get("evaluations")
                .asInt())
        .isLessThan(100);
    assertThat(Cli.succeed("solve", file, "--problem", "linear-ordering", "--target", 19).err())
        .contains("before the target");
  }

  @Test
  void aMergeKeepsTheHigherReference() {
    Cli.succeed("run", tiny(", best-known: 20", "umda"), "--out", folder.resolve("a"));
    Cli.succeed("run", tiny(", best-known: 24", "mimic"), "--out", folder.resolve("b"));
    Cli.succeed("merge", folder.resolve("a"), folder.resolve("b"), "--out", out);
    assertThat(Fixtures.read(out.resolve("ardp.csv"))).containsPattern("tiny,25[.0]*,25");
  }

  @Test
  void shardsOfAllProblemsMergeToTheWholeWhichResumesAndVerifies() {
    Path descriptor =
        descriptor(
            AnyProblem.OTHERS.stream()
                .map(problem -> "{use: " + problem + ".dat, problem: " + problem + "}")
                .collect(
                    Collectors.joining(
                        ", ",
                        "{instances: [tai8a, ",
                        "], algorithms: [hamming-kmm, kendall-kmm], runs: 2, evaluations: 1500}")));
    Cli.succeed("run", descriptor, "--out", out, "--runs", 1);
    Cli.succeed("run", descriptor, "--out", out);
    Cli.succeed("run", descriptor, "--out", folder.resolve("a"), "--shard", "1/2");
    Cli.succeed("run", descriptor, "--out", folder.resolve("b"), "--shard", "2/2");
    Cli.succeed(
        "merge", folder.resolve("a"), folder.resolve("b"), "--out", folder.resolve("merged"));

    assertThat(Fixtures.runsWithoutSeconds(folder.resolve("merged")))
        .hasSize(25)
        .isEqualTo(Fixtures.runsWithoutSeconds(out));
    assertThat(Cli.succeed("verify", folder.resolve("merged")).out())
        .contains("24 runs re-evaluated", "0 faults");
    assertThat(Fixtures.read(out.resolve("manifest.json"))).contains("\"format_version\" : 2");
  }

  /** The two flow shops have the same numbers and the same checksum. */
  @Test
  void twoProblemsOfOneFileAreNeverMixed() {
    String text =
        "{problem: %s, instances: [makespan.dat], algorithms: [umda], runs: 1, evaluations: 200}";
    Cli.succeed("run", descriptor(text.formatted("makespan")), "--out", out);
    Path other = descriptor(text.formatted("flow-time"));
    Cli.run("run", other, "--out", out)
        .assertRefused("the problem of makespan was makespan", "now flow-time");
    assertThat(Cli.succeed("run", other, "--out", folder.resolve("b"), "--reuse", out).err())
        .contains("do not fit: the problem of");
    Cli.run("merge", out, folder.resolve("b"), "--out", folder.resolve("c"))
        .assertRefused("the problem of makespan");
  }

  @Test
  void anAlgorithmThatCannotIsRefusedBeforeAnyRun() {
    Cli.run(
            "solve",
            folder.resolve("makespan.dat"),
            "--problem",
            "makespan",
            "--algorithm",
            "robust-tabu")
        .assertRefused("robust-tabu needs a swap table, and cannot run on makespan;", " can");
    SamplePlugIns.install(folder, "old", SamplePlugIns.Mine.class);
    Cli.run(
            "run",
            descriptor(
                "{plugins: [old], instances: [tai8a, {use: tsp.dat, problem: tsp}], algorithms: [umda, mine]}"),
            "--out",
            out)
        .assertRefused("mine needs the matrices of a QAP, and cannot run on tsp");
    assertThat(out).doesNotExist();
    Cli.run("solve", "--flow", "a", "--distance", "b", "--problem", "tsp")
        .assertRefused("are for the QAP");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear-ordering", "tsp", "bisection"})
  void theQapsSolversFindTheOptimumOfAQapInDisguise(String problem) {
    Instance instance = AnyProblem.random(problem, 7, 1);
    assertThat(
            Algorithms.standard()
                .solver("robust-tabu", Map.of())
                .solve(instance, Budget.ofEvaluations(20_000), 1)
                .cost())
        .isEqualTo(
            BruteForce.permutations(7).stream().mapToLong(instance::cost).min().orElseThrow());
  }

  @Test
  void aTuningKnowsItsProblem() {
    String text =
        "{problem: %s, instances: [%s.dat], algorithm: umda, parameters: {population: {min: 4, max: 60}}, trials: 3, runs: 1, validation-runs: 2, evaluations: 100}";
    Cli.succeed("tune", descriptor(text.formatted("makespan", "makespan")), "--out", out);
    Cli.run("tune", descriptor(text.formatted("flow-time", "makespan")), "--out", out)
        .assertRefused("flow-time");
  }

  @Test
  void aCatalogueInstanceFromTheUsersFileNeedsNoDownloadToVerify() {
    Path file = Fixtures.publicData().resolve("hard-qap/files/dre15.dat").toAbsolutePath();
    Cli.succeed(
        "run",
        descriptor("{instances: ['" + file + "'], algorithms: [umda], runs: 1, evaluations: 200}"),
        "--out",
        out);
    assertThat(Fixtures.read(out.resolve("cells.csv"))).contains(",306,");
    assertThat(Cli.succeed("verify", out).out()).contains("0 faults");
  }
}

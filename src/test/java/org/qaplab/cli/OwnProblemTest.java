package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.problem.Problem;
import org.qaplab.testing.Fixtures;

/** The example of a user's problem, compiled as a user would, in the whole harness. */
class OwnProblemTest {
  private static final Path EXAMPLE = Path.of("examples/own-problem");

  @TempDir static Path folder;
  private static Path jar;

  @BeforeAll
  static void compile() {
    jar = folder.resolve("tardiness.jar");
    String services = "META-INF/services/" + Problem.class.getName();
    Fixtures.write(jar, services, Fixtures.read(EXAMPLE.resolve(services)));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-d",
                    jar.toString(),
                    EXAMPLE.resolve("example/Tardiness.java").toString()))
        .isZero();
    for (String file : List.of("experiment.yaml", "week.txt", "month.txt")) {
      Fixtures.write(folder, file, Fixtures.read(EXAMPLE.resolve(file)));
    }
  }

  /** Of the six orders, 2 1 3 is the best: only the last job is late, by 9 − 8. */
  @Test
  void solveAndEvaluateGiveTheValuesWorkedOutByHand() {
    Path file =
        Fixtures.write(folder, "three.txt", "time due weight\r\n3 5 2\r\n2 2 5\r\n4 8 1\r\n");
    assertThat(Cli.succeed("evaluate", file, "--problem", "tardiness", "--plugin", jar).out())
        .isEqualTo("16\n");
    assertThat(Cli.succeed("solve", file, "--problem", "Tardiness", "--plugin", jar).out())
        .contains("three (tardiness, n = 3)", "cost         1\n", "2 1 3");
  }

  @Test
  void badFilesAndNamesAreRefused() {
    Cli.run(
            "evaluate",
            Fixtures.write(folder, "short.txt", "1 2 3 4"),
            "--problem",
            "tardiness",
            "--plugin",
            jar)
        .assertRefused("short.txt: each job needs three numbers");
    Cli.run(
            "evaluate",
            Fixtures.write(folder, "one.txt", "1 2 3"),
            "--problem",
            "tardiness",
            "--plugin",
            jar)
        .assertRefused("one.txt", "n = 1");
    Cli.run(
            "evaluate",
            Fixtures.write(folder, "half.txt", "1 2 3\n1 2.5 3"),
            "--problem",
            "tardiness",
            "--plugin",
            jar)
        .assertRefused("2.5 is not a whole number");
    Cli.run("evaluate", folder.resolve("week.txt"), "--problem", "tardiness")
        .assertRefused("unknown problem 'tardiness'");
  }

  @Test
  void aFolderOutlivesItsFilesAndStillOpensWithoutItsPlugIn() throws IOException {
    Path own = Files.createDirectory(folder.resolve("own"));
    Path out = own.resolve("out");
    Path jobs = Files.copy(folder.resolve("week.txt"), own.resolve("jobs.txt"));
    Path link = Files.createSymbolicLink(own.resolve("linked.jar"), jar);
    Path descriptor =
        Fixtures.write(
            own,
            "x.yaml",
            "{plugins: [linked.jar], problem: tardiness, instances: [jobs.txt], algorithms: [hamming-kmm, ulam-mm], runs: 2, evaluations: 3000}");
    Cli.succeed("run", descriptor, "--out", out);
    Files.delete(jobs);
    assertThat(Cli.succeed("verify", out).out()).contains("4 replayed, 0 faults");

    Files.delete(link);
    assertThat(Cli.succeed("report", out).out()).contains("ulam-mm");
    assertThat(Cli.run("verify", out).err())
        .contains("the problem tardiness", "example.Tardiness", "is not here");
  }

  @Test
  void theExamplesDescriptorRuns() {
    Cli.succeed(
        "run",
        folder.resolve("experiment.yaml"),
        "--runs",
        1,
        "--max-size",
        9,
        "--out",
        folder.resolve("example"));
    assertThat(Fixtures.read(folder.resolve("example/runs.csv"))).contains("nhbsa-wt,week,1,");
  }
}

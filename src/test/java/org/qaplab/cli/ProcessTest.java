package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.io.system.Subprocess;
import org.qaplab.permutation.Draws;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.Processes;

/** The packaged jar in real processes. Set -Dkills=100 for the long kill test. */
@Tag("process")
class ProcessTest {
  private static final String LAUNCHER = Path.of("bin/qaplab").toAbsolutePath().toString();
  private static final String JAR = Path.of("target/qaplab.jar").toAbsolutePath().toString();
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final int KILLS = Integer.getInteger("kills", 8);

  @TempDir Path folder;

  private Subprocess.Ending call(String... command) throws IOException {
    return Subprocess.run(List.of(command), folder, Duration.ofMinutes(5));
  }

  private void describe(int runs) {
    Fixtures.write(
        folder,
        "x.yaml",
        "instances: [tai10a, tai12a]\nalgorithms: [umda, hamming-kmm]\nevaluations: 20000\nruns: "
            + runs);
  }

  private Process start(String... wrapper) throws IOException {
    List<String> command = new ArrayList<>(List.of(wrapper));
    command.addAll(
        List.of(LAUNCHER, "run", "x.yaml", "--out", "out", "--threads", "2", "--offline"));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private List<String> storedLines() {
    Path file = folder.resolve("out/runs.csv");
    String text = Files.exists(file) ? Fixtures.read(file) : "";
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
  }

  private void assertFinishesLikeAnUndisturbedRun() throws IOException {
    assertThat(call(LAUNCHER, "run", "x.yaml", "--out", "out", "--offline").exitCode()).isZero();
    Cli.succeed("run", folder.resolve("x.yaml"), "--out", folder.resolve("undisturbed"));
    assertThat(Fixtures.runsWithoutSeconds(folder.resolve("out")))
        .isEqualTo(Fixtures.runsWithoutSeconds(folder.resolve("undisturbed")));
    assertThat(Cli.succeed("export", folder.resolve("out")).out())
        .contains(" " + (storedLines().size() - 1) + " runs");
    assertThat(folder.resolve("out").toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
  }

  @Test
  void killsLoseOnlyTheRunsInFlight() throws IOException, InterruptedException {

    UniformRandomProvider random = Draws.generator(1);
    for (int kill = 0; kill < KILLS; kill++) {
      List<String> before = storedLines();
      // The experiment grows ahead of the kills, so that none comes too late.
      describe(before.size() / 4 + 100);
      Process process = start();
      // Every fourth kill strikes during the start, and the others while runs are being stored.
      if (kill % 4 == 0) {
        Thread.sleep(random.nextInt(100, 900));
      } else {
        int target = before.size() + random.nextInt(1, 12);
        while (process.isAlive() && storedLines().size() < target) {
          Thread.sleep(2);
        }
      }
      if (kill % 4 == 3) {
        call("bash", "-c", "kill -INT " + process.pid() + "; kill -TERM " + process.pid());
      } else {
        process.destroyForcibly();
      }
      assertThat(process.waitFor()).as(Fixtures.read(folder.resolve("log"))).isIn(130, 137, 143);
      assertThat(new HashSet<>(storedLines()).containsAll(before)).isTrue();
    }
    assertFinishesLikeAnUndisturbedRun();
  }

  /** A terminal signals the whole process group, and a scheduler every process. */
  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"-INT -- -$0", "-TERM $(cat pids) $0", "-KILL $0"})
  void aSignalLeavesNoProgramAndNoFailure(String signal) throws IOException, InterruptedException {
    Fixtures.write(
        folder,
        "x.yaml",
        """
        instances: [tai10a]
        algorithms: [{label: slow, command: [sh, -c, 'sleep 60 & echo $$ >> pids; echo $! >> pids; wait $!']}]
        """);
    // A shell ignores Ctrl-C in what it runs in the background, and a build may be run that way.
    Process process = start("setsid", "env", "--default-signal=INT");
    Path pids = folder.resolve("pids");
    Processes.await(() -> Processes.listedIn(pids).size() == 4);
    call("bash", "-c", "kill " + signal, Long.toString(process.pid()));
    assertThat(process.waitFor()).isIn(130, 137, 143);
    Processes.assertAllEnd(pids);
    assertThat(Processes.listedIn(pids)).hasSize(4);
    assertThat(folder.resolve("out/failures.csv")).doesNotExist();
  }

  /** A limit on file size stands in for a full disk: writes stop midway with an error. */
  @Test
  void aFullDiskLosesNothingThatWasStored() throws IOException {
    describe(15);
    for (int kilobytes : new int[] {1, 5, 11}) {
      Subprocess.Ending ending =
          call(
              "bash",
              "-c",
              "ulimit -f " + kilobytes + "; exec \"$0\" run x.yaml --out out --offline",
              LAUNCHER);
      assertThat(ending.stderr()).contains("qaplab: cannot write").doesNotContain("\tat ");
      assertThat(ending.exitCode()).isEqualTo(1);
    }
    assertThat(storedLines()).hasSizeGreaterThan(5);
    assertFinishesLikeAnUndisturbedRun();
  }

  @Test
  void twoProcessesCannotCorruptAFolder() throws IOException, InterruptedException {
    describe(20);
    Process first = start();
    Process second = start();
    assertThat(List.of(first.waitFor(), second.waitFor())).contains(0).isSubsetOf(0, 2);
    assertFinishesLikeAnUndisturbedRun();
  }

  @Test
  void everyEvaluatorAndLocaleGivesTheSameRuns() throws IOException {
    Fixtures.write(folder, "wide.dat", Fixtures.awkward(40, 1).toQaplibText());
    Fixtures.write(
        folder,
        "x.yaml",
        "instances: [TAI70A, wide.dat]\nalgorithms: [hamming-kmm, MIMIC]\nevaluations: 3000\nruns: 1");
    assertThat(
            call(
                    JAVA,
                    "-Duser.language=tr",
                    "-Duser.country=TR",
                    "-jar",
                    JAR,
                    "run",
                    "x.yaml",
                    "--out",
                    "plain",
                    "--offline")
                .exitCode())
        .isZero();
    assertThat(Fixtures.read(folder.resolve("plain/manifest.json")))
        .contains("\"tai70a\" : \"row-pairs\"");
    for (String option : List.of("-Duser.language=ar", "-XX:UseAVX=2")) {
      Path out = folder.resolve("out" + option.length());
      call(
          "env",
          "QAPLAB_JAVA_OPTS=-XX:+IgnoreUnrecognizedVMOptions " + option,
          LAUNCHER,
          "run",
          "x.yaml",
          "--out",
          out.toString(),
          "--offline");
      assertThat(Fixtures.runsWithoutSeconds(out))
          .isEqualTo(Fixtures.runsWithoutSeconds(folder.resolve("plain")));
      assertThat(out.resolve("ardp.tex")).hasSameBinaryContentAs(folder.resolve("plain/ardp.tex"));
    }
  }

  @Test
  void aHugeClaimFailsInASmallHeapWithOneLine() throws IOException {
    Fixtures.write(folder, "huge.dat", "2000000000\n1 2 3\n");
    Files.createSymbolicLink(folder.resolve("link"), Path.of(LAUNCHER));
    Subprocess.Ending ending =
        call("env", "QAPLAB_JAVA_OPTS=-Xmx256m", "./link", "solve", "huge.dat", "--offline");
    Files.delete(folder.resolve("link"));
    assertThat(ending.stderr()).startsWith("qaplab: huge.dat, line 1").hasLineCount(1);
    assertThat(ending.exitCode()).isEqualTo(2);
  }

  @Test
  void withoutFontsTheCsvIsStillWritten() throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "hides fonts from fontconfig");
    Fixtures.write(folder, "fonts.conf", "<fontconfig></fontconfig>");
    Subprocess.Ending ending =
        call(
            "env",
            "FONTCONFIG_FILE=" + folder.resolve("fonts.conf"),
            JAVA,
            "-Duser.home=" + folder,
            "-jar",
            JAR,
            "study",
            "model",
            "--out",
            "out");
    assertThat(ending.stderr()).contains("finds no fonts").doesNotContain("\tat ");
    assertThat(ending.exitCode()).isZero();
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("model.csv", "schedule.csv");
  }
}

package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.experiment.FolderLock;
import org.qaplab.io.Csv;
import org.qaplab.io.Subprocess;
import org.qaplab.testing.Fixtures;

class ExperimentTest {
  private static final String DESCRIPTOR =
      """
      instances: [tai10a, tai12a, own.dat]
      algorithms:
        - {use: hamming-kmm, population: 60, as-published: true}
        - umda
        - cayley-mgmm
      runs: 3
      seed: 7
      evaluations: 20*n^2
      """;

  @TempDir Path folder;
  private Path descriptor;
  private Path out;

  @BeforeEach
  void writeDescriptor() {
    Fixtures.write(folder, "own.dat", Fixtures.awkward(6, 1).toQaplibText());
    descriptor = Fixtures.write(folder, "x.yaml", DESCRIPTOR);
    out = folder.resolve("out");
  }

  private Cli runInto(Path target, Object... options) {
    return Cli.succeed(
        Stream.concat(Stream.of("run", descriptor, "--out", target), Stream.of(options)).toArray());
  }

  private List<String> undisturbed() {
    runInto(folder.resolve("undisturbed"), "--threads", 1);
    return Fixtures.runsWithoutSeconds(folder.resolve("undisturbed"));
  }

  private void edit(Path file, UnaryOperator<String> change) {
    Fixtures.write(
        file.getParent(), file.getFileName().toString(), change.apply(Fixtures.read(file)));
  }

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
  void moreRunsInstancesAndAlgorithmsExtendAFolder() {
    List<String> whole = undisturbed();
    edit(descriptor, text -> text.replace("  - umda\n", ""));
    runInto(out, "--runs", 1, "--max-size", 10);
    edit(descriptor, text -> DESCRIPTOR);
    assertThat(runInto(out, "--dry-run").out())
        .startsWith("27 runs, 23 to do")
        .contains("core-hours");
    assertThat(runInto(out).err()).contains("4 stored, 23 to do");
    assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(whole);
    assertThat(runInto(out, "--runs", 1).err()).contains("0 to do");
    assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x.yaml | population: 60 | population: 61 | population of hamming-kmm was 60 and is now 61",
        "x.yaml | seed: 7 | seed: 8 | seed was 7 and is now 8",
        "x.yaml | 20\\* | 30* | evaluations was 20*n^2 and is now 30*n^2",
        "x.yaml | runs: 3 | time-limit: 5 | time-limit was not set",
        "own.dat | -40 | -39 | instance own have changed",
        "out/manifest.json | \"revision\" : 1 | \"revision\" : 0 | revision of hamming-kmm was 0 and is now 1"
      })
  void aChangeIsRefusedByNameAndTheFolderStillReports(
      String file, String from, String to, String cause) {
    runInto(out, "--runs", 1);
    String stored = Fixtures.read(out.resolve("runs.csv"));
    edit(folder.resolve(file), text -> text.replaceFirst(from, to));
    Cli.run("run", descriptor, "--out", out).assertRefused(cause);
    assertThat(out.resolve("runs.csv")).hasContent(stored);
    assertThat(Cli.succeed("report", out).out()).contains("tai12a");
  }

  @Test
  void aHalfWrittenLastRecordIsRedone() {
    runInto(out);
    List<String> whole = Fixtures.runsWithoutSeconds(out);
    for (int lost : new int[] {1, 3, 40}) {
      edit(out.resolve("runs.csv"), text -> text.substring(0, text.length() - lost));
      edit(out.resolve("traces.csv"), text -> text + "umda,tai10a,1,1:17");
      assertThat(Cli.succeed("report", out).out()).contains("Unfinished: 1 of 27 runs");
      assertThat(runInto(out).err()).contains("half written", "1 to do");
      assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(whole);
    }
    assertThat(Cli.succeed("export", out).out()).contains("27 runs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "runs.csv | (umda,tai10a,1,)[0-9] | $1 | line 5: damaged record",
        "runs.csv | (umda,tai10a,1,.*) [0-9]+ | $1 | not one of 1..10",
        "runs.csv | (umda,tai10a,1,.*\\n) | $1$1 | appears twice",
        "runs.csv | (umda,tai10a,1,[0-9]+,) | $19 | not that of its permutation",
        "manifest.json | (?s)\"plan.* | x | manifest.json is damaged",
        "manifest.json | \"format_version\" : 1 | \"format_version\" : 2 | use a newer qaplab"
      })
  void damageIsReportedAndLeftAlone(String name, String from, String to, String cause) {
    runInto(out, "--runs", 1);
    edit(out.resolve(name), text -> text.replaceFirst(from, to));
    String damaged = Fixtures.read(out.resolve(name));
    Cli.run("run", descriptor, "--out", out).assertRefused(cause);
    assertThat(Fixtures.read(out.resolve(name))).isEqualTo(damaged);
  }

  @Test
  void verifyFindsAWrongCostAndARunThatNoLongerReplays() {
    runInto(out, "--runs", 1);
    assertThat(Cli.succeed("verify", out).out())
        .contains("9 runs re-evaluated, 6 replayed, 0 faults");
    edit(out.resolve("runs.csv"), text -> text.replaceFirst("(umda,tai10a,1,[0-9]+,)", "$19"));
    edit(out.resolve("manifest.json"), text -> text.replace("\"60\"", "\"70\""));
    Cli verified = Cli.run("verify", out);
    assertThat(verified.out())
        .contains("umda on tai10a, run 1: stored cost 9")
        .containsPattern("hamming-kmm on .*: its seed now gives another run");
    assertThat(verified.exitCode()).isEqualTo(1);
  }

  @Test
  void mergedShardsEqualOneRun() {
    for (int shard = 1; shard <= 3; shard++) {
      runInto(folder.resolve("part" + shard), "--shard", shard + "/3");
      assertThat(Fixtures.runsWithoutSeconds(folder.resolve("part" + shard))).hasSizeBetween(9, 11);
    }
    assertThat(
            Cli.succeed("merge", folder.resolve("part3"), folder.resolve("part1"), "--out", out)
                .out())
        .containsPattern("Unfinished: [0-9]+ of 27");
    assertThat(
            Cli.succeed("merge", folder.resolve("part1"), folder.resolve("part2"), "--out", out)
                .out())
        .doesNotContain("Unfinished");
    assertThat(Fixtures.runsWithoutSeconds(out)).isEqualTo(undisturbed());
    assertThat(Cli.succeed("export", out).out()).contains("27 runs");
    Cli.succeed("verify", out);

    edit(folder.resolve("part2/runs.csv"), text -> text.replaceFirst(",2000,2000,", ",2001,2000,"));
    Cli.run("merge", folder.resolve("part2"), "--out", out).assertRefused("another result for");
    edit(descriptor, text -> text.replace("seed: 7", "seed: 8"));
    runInto(folder.resolve("other"), "--shard", "1/9");
    Cli.run("merge", out, folder.resolve("other"), "--out", folder.resolve("both"))
        .assertRefused("seed was 7");
  }

  @Test
  void aSecondWriterIsRefused() {
    FolderLock held = new FolderLock(out);
    try (held) {
      Cli.run("run", descriptor, "--out", out).assertRefused("another qaplab process");
    }
  }

  @Test
  void timeLimitedResultsAreMarked() {
    edit(descriptor, text -> text.replace("evaluations: 20*n^2", "time-limit: 0.01"));
    assertThat(runInto(out, "--runs", 1).out()).contains("not replayable");
    assertThat(Fixtures.read(out.resolve("manifest.json"))).contains("\"replayable\" : false");
    assertThat(Cli.succeed("verify", out).out()).contains("0 replayed");
  }

  @Test
  void externalProgramsFailOneByOneAndAreReEvaluated() {
    Fixtures.write(
        folder,
        "x.yaml",
        """
        instances: [tai10a]
        algorithms:
          - {label: good, command: [sh, -c, 'head -n 1 "$0" | grep -qx "$1" && echo "cost 1" && echo "evaluations: $2" && seq -s , 0 9', '{instance}', '{n}', '{budget}']}
          - {label: no-shell, command: [echo, '$(seq 10)']}
          - {label: crash, command: [sh, -c, 'echo broken >&2; exit 3']}
          - {label: slow, command: [sleep, 60], timeout: 0.2}
          - {label: wrong, command: [echo, 1 1 2 3 4 5 6 7 8 9]}
          - random-search
        runs: 1
        evaluations: 50
        """);
    Cli result = Cli.run("run", descriptor, "--out", out);
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.out()).contains("4 runs failed", "good are self-reported");
    assertThat(Fixtures.read(out.resolve("failures.csv")))
        .contains(
            "exit code 3: broken",
            "timed out",
            "not a permutation of 1..10",
            "printed no permutation");
    assertThat(Fixtures.runsWithoutSeconds(out))
        .hasSize(3)
        .element(1)
        .asString()
        .endsWith(Cli.succeed("evaluate", "tai10a").out().strip() + ",50,50,1 2 3 4 5 6 7 8 9 10");
  }

  @Test
  void theSlurmScriptKeepsPathsAsText() throws IOException {
    Path odd = folder.resolve("it's a \"dir\" $(id)");
    String script =
        runInto(
                odd,
                "--slurm",
                "--print-script",
                "--shards",
                5,
                "--partition",
                "long",
                "--time",
                "1-00:00",
                "--mem",
                "2G",
                "--cpus-per-task",
                4)
            .out();
    assertThat(script)
        .contains(
            "#SBATCH --partition=long\n",
            "#SBATCH --time=1-00:00\n",
            "#SBATCH --mem=2G\n",
            "#SBATCH --cpus-per-task=4\n");
    assertThat(odd).doesNotExist();
    Subprocess.Ending shown =
        Subprocess.run(
            List.of(
                "env",
                "SLURM_ARRAY_TASK_ID=1",
                "sh",
                "-c",
                script.replace("exec ", "printf '<%s>' "),
                "job",
                "shard",
                "2"),
            folder,
            Duration.ofMinutes(1));
    assertThat(shown.stdout())
        .contains("<run><" + odd + "><--offline><--threads><4><--shard><4/5>");
    Cli.run("run", descriptor, "--slurm", "--print-script", "--partition", "a\nrm x")
        .assertRefused("not a Slurm partition");
  }
}

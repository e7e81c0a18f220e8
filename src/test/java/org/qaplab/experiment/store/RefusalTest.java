package org.qaplab.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;
import org.qaplab.testing.StandIns;

/** A refused command changes nothing, however late its fault shows. */
class RefusalTest extends SmallExperiment {
  private Path source;

  /** The folder {@code out} has one run a cell, and {@code source} has all three. */
  @BeforeEach
  void makeFoldersAndStandInForSlurm() {
    source = folder.resolve("source");
    runInto(source, "--shard", "1/1");
    runInto(out, "--shard", "1/1", "--runs", 1);
    StandIns.write(folder, "bin/scontrol", "echo 'MaxArraySize = 100'");
    StandIns.write(folder, "bin/sbatch", "echo 71");
    StandIns.write(folder, "bin/squeue", "echo 71");
  }

  private Cli withSlurm(Object... arguments) {
    return Cli.runWith(Map.of("PATH", folder.resolve("bin").toString()), arguments);
  }

  private Cli reuse(Path target, String options) {
    return withSlurm(
        Stream.concat(
                Stream.of("run", descriptor, "--out", target, "--reuse", source),
                Stream.of(options.split(" ", -1)))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--slurm", "--print-script", "--threads=1"})
  void queuedJobsKeepTheirPlan(String option) {
    Fixtures.write(out, "slurm/jobs.txt", "71\n");
    assertRefusedUntouched(() -> reuse(out, option), "still in the queue");
  }

  @Test
  void onlyAMergeThatKeepsThePlanMayPassQueuedJobs() {
    Fixtures.write(out, "slurm/jobs.txt", "71\n");
    assertRefusedUntouched(() -> withSlurm("merge", source, "--out", out), "still in the queue");
    assertThat(withSlurm("merge", out, "--out", out).exitCode()).isZero();
  }

  @Test
  void anAcceptedSubmissionLeavesOutWhatItReuses() {
    assertThat(reuse(out, "--slurm --runs 4").out()).startsWith("Submitted 9 runs");
    assertThat(new ResultFolder(out).runs()).hasSize(27);
  }

  @Test
  void aSubmissionThatCannotWorkCopiesNothing() throws IOException {
    for (Path target : List.of(out, folder.resolve("new/deep"))) {
      assertRefusedUntouched(() -> reuse(target, "--slurm --shards 0"), "--shards");
      assertRefusedUntouched(() -> reuse(target, "--slurm --sbatch wait"), "cannot pass");
      StandIns.write(folder, "bin/sbatch", "echo 71");
      StandIns.write(folder, "bin/scontrol", "echo 'MaxArraySize = 0'");
      assertRefusedUntouched(() -> reuse(target, "--slurm"), "no job arrays");
      Files.delete(folder.resolve("bin/sbatch"));
      assertRefusedUntouched(() -> reuse(target, "--slurm"), "not on the PATH");
    }
  }

  @Test
  void aColumnThatTheNodesCouldNotLoadIsRefusedFirst() {
    edit(
        out.resolve("manifest.json"),
        text -> text.replace("\"use\" : \"umda\"", "\"use\" : \"lost\""));
    edit(descriptor, text -> text.replace("  - umda\n", ""));
    assertRefusedUntouched(() -> reuse(out, "--slurm"), "no algorithm 'lost'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--slurm", "--threads=1"})
  void aShardThatDisagreesIsFoundBeforeAnythingIsReused(String option) {
    Path shard = out.resolve("shards/1-of-1");
    runInto(shard, "--shard", "1/1", "--runs", 1);
    edit(shard.resolve("runs.csv"), text -> text.replaceFirst(",2000,2000,", ",2001,2000,"));
    assertRefusedUntouched(() -> reuse(out, option), "another result");
    assertRefusedUntouched(
        () -> Cli.run("merge", out, "--out", folder.resolve("new/deep")), "another result");
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "out"})
  void damagedTracesAreFoundBeforeAnyIsCopied(String damaged) {
    edit(folder.resolve(damaged + "/traces.csv"), text -> text + "umda,tai10a\n");
    assertRefusedUntouched(() -> reuse(out, "--threads=1"), "damaged record");
    assertRefusedUntouched(() -> reuse(out, "--slurm"), "damaged record");
    assertRefusedUntouched(() -> Cli.run("merge", source, "--out", out), "damaged record");
  }

  @Test
  void aFolderThatCameWithoutALockGetsNone() throws IOException {
    Files.delete(out.resolve(".lock"));
    edit(descriptor, text -> text.replace("seed: 7", "seed: 8"));
    assertRefusedUntouched(() -> Cli.run("run", descriptor, "--out", out), "seed was 7");
  }
}

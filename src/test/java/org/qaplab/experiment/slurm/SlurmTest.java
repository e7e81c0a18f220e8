package org.qaplab.experiment.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.descriptor.Descriptor;
import org.qaplab.experiment.execution.Experiment;
import org.qaplab.experiment.execution.Reuse;
import org.qaplab.io.system.Subprocess;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;
import org.qaplab.testing.StandIns;

/** Against stand-ins for Slurm's commands; scripts/test-slurm uses the real ones. */
class SlurmTest extends SmallExperiment {
  private static final InstanceLibrary LIBRARY = InstanceLibrary.from(Map.of(), true, note -> {});

  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void standInForSlurm() {
    environment.put("PATH", folder.resolve("bin").toString());
    standIn("scontrol", "echo 'MaxArraySize = 4'");
    standIn("sbatch", "echo 'Welcome'; echo 71");
    standIn("squeue", "");
  }

  private void standIn(String program, String body) {
    StandIns.write(folder, "bin/" + program, "echo \"$*\" >>\"$0.calls\"\n" + body);
  }

  private List<String> calls(String program) {
    return Fixtures.read(folder.resolve("bin/" + program + ".calls")).lines().toList();
  }

  private Slurm.Submission submit(int shards, SbatchOption... options) {
    Experiment experiment =
        Descriptor.read(descriptor, Descriptor.Overrides.NONE, LIBRARY, note -> {});
    return new Slurm(
            out, new SlurmScript(List.of("qaplab"), shards, 2, List.of(options), 0), environment)
        .submit(experiment, Reuse.NONE, LIBRARY, note -> {});
  }

  @Test
  void everyOptionIsOnTheCommandLineWhereNoVariableBeatsIt() {
    submit(6, SbatchOption.word("account", "mine"), SbatchOption.parse("--exclusive"));
    String common = "--parsable --account=mine --exclusive --cpus-per-task=2 ";
    String script = out.resolve("slurm/job.sh").toString();
    assertThat(calls("sbatch"))
        .containsExactly(
            common + "--array=0-3 --output=slurm/shard-%A-%a.log " + script + " shard 0",
            common + "--array=0-1 --output=slurm/shard-%A-%a.log " + script + " shard 4",
            common
                + "--array=0 --cpus-per-task=1 --dependency=afterany:71:71 --output=slurm/merge-%A.log "
                + script
                + " merge");
  }

  @Test
  void aRefusalKeepsAllItsText() {
    standIn("sbatch", "printf 'error: QOSMaxWall\\nerror: submission failed\\n' >&2; exit 1");
    assertThatThrownBy(() -> submit(2))
        .hasMessage("sbatch failed: error: QOSMaxWall; error: submission failed");
  }

  @Test
  void saysWhatWasAcceptedBeforeARefusal() {
    standIn(
        "sbatch",
        "case $* in *merge | *'shard 4') echo 'too many jobs' >&2; exit 1; esac; echo 71");
    assertThatThrownBy(() -> submit(2))
        .hasMessageContainingAll(
            "(job 71); only the merge job was refused", "qaplab merge " + out, "too many jobs");
    assertThatThrownBy(() -> submit(6)).hasMessageContaining("1 of 2 arrays were accepted");
    assertThat(out.resolve("slurm/jobs.txt")).hasContent("71");
  }

  @Test
  void queuedJobsAreFoundOnTheirClusterWhateverTheVariablesFilter() {
    environment.put("SQUEUE_PARTITION", "other");
    standIn("sbatch", "echo '71;north'");
    standIn(
        "squeue",
        "case $SQUEUE_PARTITION$1 in --clusters=north) echo 'CLUSTER: north'; echo 71; esac");
    assertThat(submit(2).jobs()).containsExactly("71", "71");
    assertThat(calls("sbatch").get(1)).contains("--clusters=north", "afterany:71 ");
    String manifest = Fixtures.read(out.resolve("manifest.json"));
    edit(descriptor, text -> text.replace("runs: 3", "runs: 4"));
    assertThatThrownBy(() -> submit(2)).hasMessageContaining("scancel --clusters=north 71");
    assertThat(out.resolve("manifest.json")).hasContent(manifest);
  }

  @Test
  void arraysHoldExactlyTheShardsInListsThatSlurmTakes() {
    assertThat(JobArray.covering(List.of(0, 1, 2, 4, 9, 10, 11), 10))
        .containsExactly(new JobArray(0, "0-2,4,9"), new JobArray(10, "0-1"));
    UniformRandomProvider random = Draws.generator(1);
    for (int limit : new int[] {7, 1001, 4_000_001}) {
      List<Integer> shards =
          IntStream.range(0, 20_000).filter(shard -> random.nextBoolean()).boxed().toList();
      List<Integer> covered = new ArrayList<>();
      for (JobArray array : JobArray.covering(shards, limit)) {
        assertThat(array.indices().length()).isLessThan(4096);
        for (String range : array.indices().split(",", -1)) {
          int last = Integer.parseInt(range.substring(range.indexOf('-') + 1));
          assertThat(last).isLessThan(limit);
          IntStream.rangeClosed(Integer.parseInt(range.split("-", -1)[0]), last)
              .forEach(index -> covered.add(array.offset() + index));
        }
      }
      assertThat(covered).isEqualTo(shards);
    }
  }

  @Test
  void thePrintedScriptRunsAShardAndKeepsPathsAsText() throws IOException {
    Path odd = folder.resolve("it's a \"dir\" $(id)");
    String script =
        runInto(
                odd,
                "--print-script",
                "--shards",
                5,
                "--time",
                "1-00:00",
                "--mem",
                "2G",
                "--cpus-per-task",
                4,
                "--sbatch=--constraint=a&b")
            .out();
    assertThat(script)
        .contains(
            " '--add-modules=jdk.incubator.vector' -cp ",
            "#SBATCH --array=0-4\n",
            "#SBATCH --constraint=\"a&b\"\n",
            "#SBATCH --time=1-00:00\n",
            "#SBATCH --mem=2G\n",
            "#SBATCH --cpus-per-task=4\n");
    assertThat(shown(script, "SLURM_MEM_PER_NODE=2048"))
        .contains("<-Xmx1536m >", "<run><" + odd + "><--offline><--threads><4><--shard><4/5>");
    assertThat(shown(script, "SLURM_MEM_PER_CPU=100")).contains("<-Xmx300m >");
    assertThat(shown(script, "SLURM_MEM_PER_NODE=0")).doesNotContain("-Xmx");
    Cli.succeed("run", odd, "--shard", "4/5");
  }

  /** What the script would start in task 1 of an array at offset 2. */
  private String shown(String script, String memory) throws IOException {
    String harmless = script.replace("exec ", "printf '<%s>' \"$JDK_JAVA_OPTIONS\" ");
    return Subprocess.run(
            List.of(
                "env",
                "-i",
                "SLURM_ARRAY_TASK_ID=1",
                "SLURM_CPUS_PER_TASK=4",
                memory,
                "/bin/sh",
                "-c",
                harmless,
                "job",
                "shard",
                "2"),
            folder,
            Duration.ofMinutes(1))
        .stdout();
  }

  @Test
  void anOptionThatWouldBreakTheScriptIsRefused() {
    Map.of(
            "--partition=a\nb", "not a Slurm partition",
            "--sbatch=comment=a\nb", "takes a long option",
            "--sbatch=-q long", "takes a long option",
            "--sbatch=array=1-3", "cannot pass array")
        .forEach(
            (option, cause) ->
                Cli.run("run", descriptor, "--out", out, "--print-script", option)
                    .assertRefused(cause));
    Cli.run("run", descriptor, "--out", out, "--sbatch", "qos=long").assertRefused("need --slurm");
    assertThat(out).doesNotExist();
  }

  @Test
  void theMergeJobGetsTheRope() {
    assertThat(runInto(out, "--print-script", "--rope", 0.5).out())
        .containsPattern("merge .* --rope 0.5\n");
  }
}

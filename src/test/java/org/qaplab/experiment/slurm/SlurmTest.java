package org.qaplab.experiment.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.io.system.Subprocess;
import org.qaplab.testing.SmallExperiment;

class SlurmTest extends SmallExperiment {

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

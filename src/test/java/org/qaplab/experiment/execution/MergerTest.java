package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

class MergerTest extends SmallExperiment {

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
        .assertRefused("seed is 7 in " + out + " and 8 in " + folder.resolve("other"));
  }
}

package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.cli.Cli;
import org.qaplab.io.OutputFiles;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SamplePlugIns;
import org.qaplab.testing.SmallExperiment;

class PlugInChangeTest extends SmallExperiment {
  /** One class, before and after its author mends it. */
  public static final class Mendable extends SamplePlugIns.Mine {
    static volatile boolean broken;

    @Override
    public void search(Run run, Settings settings, UniformRandomProvider random) {
      if (broken) {
        throw new UnsupportedOperationException("not written yet");
      }
      super.search(run, settings, random);
    }
  }

  private Cli run(String jar, Class<? extends Algorithm> type, String algorithm) {
    SamplePlugIns.install(folder, jar, type);
    Fixtures.write(
        folder,
        "x.yaml",
        "instances: [tai10a]\nruns: 2\nevaluations: 30\nplugins: [%s]\nalgorithms: [%s]"
            .formatted(jar, algorithm));
    return Cli.run("run", descriptor, "--shard", "1/1", "--out", out);
  }

  @Test
  void aGainedParameterIsRefusedByName() {
    run("jar", SamplePlugIns.Mine.class, "mine");
    run("jar", SamplePlugIns.MineWithParameter.class, "{use: mine, depth: 9}")
        .assertRefused("depth of mine was not set and is now 9");
    Cli.run("run", out).assertRefused("depth of mine was not set and is now 3");
  }

  @Test
  void aLostParameterIsRefusedByName() {
    run("jar", SamplePlugIns.MineWithParameter.class, "mine");
    run("jar", SamplePlugIns.Mine.class, "mine")
        .assertRefused("depth of mine was 3 and is now not set");
    Cli.run("run", out).assertRefused("depth of mine was 3 and is now not set");
  }

  @Test
  void eachColumnReplaysWithTheJarThatMadeIt() throws IOException {
    run("old", SamplePlugIns.Mine.class, "mine");
    run("new", SamplePlugIns.MineWithParameter.class, "{use: mine, label: deeper}");
    assertThat(Cli.succeed("verify", out).out()).contains("4 replayed, 0 faults");
    OutputFiles.deleteTree(folder.resolve("old"));
    assertThat(Cli.run("verify", out).out()).contains("old does not exist", "1 fault");
  }

  @Test
  void anExceptionKeepsItsStackTraceUntilItsRunSucceeds() {
    Mendable.broken = true;
    Cli broken = run("jar", Mendable.class, "mine");
    File[] details = out.resolve("failures").toFile().listFiles();
    assertThat(details).hasSize(1);
    assertThat(details[0]).content().contains("Mendable.search(PlugInChangeTest.java:");
    assertThat(broken.err()).contains("not written yet (details in " + details[0] + ")");
    assertThat(out.resolve("failures.csv")).content().contains("failures/" + details[0].getName());
    Mendable.broken = false;
    assertThat(run("jar", Mendable.class, "mine").exitCode()).isZero();
    assertThat(out.resolve("failures")).doesNotExist();
    Mendable.broken = true;
    assertThat(Cli.run("verify", out).out()).contains("its replay failed", "2 faults");
  }
}

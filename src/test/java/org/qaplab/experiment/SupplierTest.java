package org.qaplab.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SamplePlugIns;
import org.qaplab.testing.SmallExperiment;

/** Algorithms of one name never share a column, whether or not a folder records its suppliers. */
class SupplierTest extends SmallExperiment {
  @BeforeEach
  void installNamesakes() {
    SamplePlugIns.install(folder, "namesake", SamplePlugIns.Namesake.class);
    SamplePlugIns.install(folder, "other", SamplePlugIns.OtherNamesake.class);
    SamplePlugIns.install(folder, "mine", SamplePlugIns.Mine.class);
  }

  private void describe(String jar, String algorithms) {
    Fixtures.write(
        folder,
        "x.yaml",
        "instances: [tai12a]\nruns: 2\nevaluations: 3000\nalgorithms: ["
            + algorithms
            + "]\n"
            + (jar.isEmpty() ? "" : "plugins: [" + jar + "]"));
  }

  /** As the only shard, so that no report is drawn. */
  private Cli run(Path target, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", descriptor, "--shard", "1/1", "--out", target), Stream.of(options))
            .toArray());
  }

  private Path made(String name, String jar, String algorithms, boolean recorded) {
    describe(jar, algorithms);
    assertThat(run(folder.resolve(name)).exitCode()).isZero();
    if (!recorded) {
      forgetOrigins(folder.resolve(name + "/manifest.json"));
    }
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "'', namesake, true",
    "namesake, '', true",
    "namesake, other, true",
    "'', namesake, false",
    "namesake, '', false",
    "namesake, other, false",
    "mine, namesake, false"
  })
  void aNamesakeIsNotExtendedReusedOrMerged(String first, String second, boolean recorded) {
    Path a = made("a", first, "simulated-annealing", recorded);
    Path b = made("b", second, "simulated-annealing", recorded);
    String cause = "supplier of simulated-annealing";
    assertRefusedUntouched(() -> run(a, "--runs", 3), cause);
    assertRefusedUntouched(() -> Cli.run("merge", a, b, "--out", out), cause);
    assertThat(run(out, "--reuse", a).err()).contains("has 0 runs to reuse", cause);
  }

  @ParameterizedTest
  @CsvSource({"''", "namesake", "mine"})
  void aFolderWithoutSuppliersGoesOnWithItsOwnAlgorithm(String jar) {
    Path old = made("old", jar, "simulated-annealing", false);
    assertThat(Cli.succeed("verify", old).out()).contains("2 replayed, 0 faults");
    assertThat(run(out, "--reuse", old).err()).contains("has 2 runs to reuse");
    Cli.succeed("merge", old, "--out", out);
    assertThat(run(old, "--runs", 3).err()).contains("2 stored, 1 to do");
    assertThat(ManifestFile.read(old).algorithms()).isEqualTo(ManifestFile.read(out).algorithms());
    assertThat(ManifestFile.read(old).formatVersion()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void namesakesUnderTwoLabelsEachReplayAsThemselves(boolean recorded) {
    made("out", "", "simulated-annealing", recorded);
    made("out", "namesake", "{use: simulated-annealing, label: my-annealing}", true);
    assertThat(Cli.succeed("verify", out).out()).contains("4 replayed, 0 faults");
  }

  @Test
  void verifyNamesAJarThatNowHoldsAnotherClass() {
    made("out", "namesake", "simulated-annealing", true);
    SamplePlugIns.install(folder, "namesake", SamplePlugIns.OtherNamesake.class);
    assertThat(Cli.run("verify", out).out())
        .contains("is now the plug-in", "OtherNamesake", "1 fault");
  }

  @Test
  void aJarThatHasMovedIsFoundButOneThatIsGoneIsNotTakenForQaplab() throws IOException {
    made("out", "mine", "mine, simulated-annealing", false);
    Files.move(
        folder.resolve("mine"), Files.createDirectory(folder.resolve("moved")).resolve("mine"));
    describe("", "simulated-annealing");
    assertRefusedUntouched(() -> run(out), "a plug-in that the folder lists is gone");
    describe("moved/mine", "mine, simulated-annealing");
    assertThat(run(out, "--runs", 3).err()).contains("4 stored, 2 to do");
  }

  @ParameterizedTest
  @CsvSource({"true, supplier was qaplab", "false, another algorithm named breakout-local-search"})
  void aTuningKeepsToItsAlgorithmToo(boolean recorded, String cause) {
    SamplePlugIns.install(folder, "namesake", SamplePlugIns.TunableNamesake.class);
    String plan =
        """
        algorithm: breakout-local-search
        instances: [tai12a]
        parameters: {jump: {min: 0.1, max: 0.3}}
        trials: 2
        runs: 2
        validation-runs: 2
        evaluations: 3000
        """;
    Path builtIn = Fixtures.write(folder, "built-in.yaml", plan);
    Path plugIn = Fixtures.write(folder, "plug-in.yaml", plan + "plugins: [namesake]");
    Cli.succeed("tune", builtIn, "--out", out);
    if (!recorded) {
      forgetOrigins(out.resolve("tuning.json"));
    }
    assertRefusedUntouched(() -> Cli.run("tune", plugIn, "--out", out), cause);
    Cli.succeed("tune", builtIn, "--out", out);
  }
}

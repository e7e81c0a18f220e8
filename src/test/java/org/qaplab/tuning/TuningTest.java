package org.qaplab.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;

class TuningTest {
  @TempDir Path folder;

  @Test
  void aTuningIsSeededResumableAndIndependentOfThreads() {
    String text =
        """
        algorithm: hamming-kmm
        instances: [tai10a, tai7a]
        parameters:
          population: {min: 4, max: 400, scale: log}
          gamma: {min: 0, max: 9}
        trials: 12
        runs: 2
        validation-runs: 3
        evaluations: 800
        """;
    Path descriptor = Fixtures.write(folder, "t.yaml", text);
    Cli.succeed("tune", descriptor, "--out", folder.resolve("one"), "--threads", 1);
    String stored = Fixtures.read(folder.resolve("one/tuning-runs.csv"));
    Fixtures.write(folder, "cut/tuning-runs.csv", stored.substring(0, stored.length() * 2 / 3));
    Fixtures.write(folder, "cut/tuning.json", Fixtures.read(folder.resolve("one/tuning.json")));
    assertThat(
            Cli.succeed("tune", descriptor, "--out", folder.resolve("cut"), "--threads", 4).out())
        .containsPattern("defaults +972 +5.14");
    assertThat(Fixtures.read(folder.resolve("cut/tuning-runs.csv")).lines())
        .containsExactlyInAnyOrderElementsOf(stored.lines().toList());
    for (String file : List.of("trials.csv", "surface.csv", "validation.csv")) {
      assertThat(folder.resolve("cut").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("one").resolve(file));
    }
    Fixtures.write(folder, "t.yaml", text.replace("max: 9", "max: 8"));
    Cli.run("tune", descriptor, "--out", folder.resolve("one")).assertRefused("parameters was");
    Fixtures.write(folder, "t.yaml", text.replace("  gamma: {min: 0, max: 9}\n", ""));
    assertThat(Cli.succeed("tune", descriptor, "--out", folder.resolve("single")).out())
        .contains("winner");
    Fixtures.write(folder, "t.yaml", text.replace("min: 4", "min: 1"));
    Cli.run("tune", descriptor, "--out", folder.resolve("bad"))
        .assertRefused("population must be from 2");
  }

  @Test
  void aRangeMayGrowWithTheInstance() {
    String text =
        """
        algorithm: {use: umda, selection: 0.3}
        instances: [tai10a, tai7a]
        parameters:
          population: {min: n/2, max: 8*n, scale: log}
        trials: 6
        runs: 1
        validation-runs: 2
        evaluations: 500
        """;
    Path descriptor = Fixtures.write(folder, "t.yaml", text);
    String summary = Cli.succeed("tune", descriptor, "--out", folder.resolve("out")).out();
    List<String> validation = Fixtures.read(folder.resolve("out/validation.csv")).lines().toList();
    assertThat(validation.get(0)).startsWith("setting,population/n,");
    assertThat(validation.get(2)).startsWith("defaults,10,");
    String factor = validation.get(1).split(",", -1)[1];
    assertThat(factor).contains(".");
    assertThat(Double.valueOf(factor)).isBetween(0.5, 8.0);
    assertThat(summary).contains("{use: umda, population: " + factor + "*n, selection: 0.3}");
    assertThat(Fixtures.read(folder.resolve("out/tuning-runs.csv")))
        .contains("validation,population=" + factor + "*n selection=0.3");

    Fixtures.write(folder, "t.yaml", text.replace("n/2", "5"));
    Cli.run("tune", descriptor, "--out", folder.resolve("bad")).assertRefused("grow alike");
    Fixtures.write(folder, "t.yaml", text.replace("n/2", "n/5"));
    Cli.run("tune", descriptor, "--out", folder.resolve("bad")).assertRefused("at n = 7");
  }
}

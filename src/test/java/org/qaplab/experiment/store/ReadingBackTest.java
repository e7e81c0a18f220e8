package org.qaplab.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.Published;
import org.qaplab.io.Limits;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.InstanceReader;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

/** What qaplab writes, it can read. */
class ReadingBackTest extends SmallExperiment {
  @Test
  void theLimitHoldsTheCopyOfTheLargestInstance() {
    long longestEntry = "-9223372036.854775807 ".length();
    assertThat(Limits.INSTANCE_FILE_BYTES)
        .isGreaterThan(3 * longestEntry * Limits.SIZE * Limits.SIZE + 100);
  }

  /** Padded, since 8 million real numbers would take seconds. */
  @Test
  void aCopyAndAManifestMayBeLargerThanAUsersTable() {
    runInto(out, "--shard", "1/1", "--runs", 1);
    String padding = (" ".repeat(1023) + "\n").repeat((int) (Limits.DATA_FILE_BYTES >> 10));
    edit(out.resolve("instances/own.dat"), text -> text + padding);
    edit(out.resolve("manifest.json"), text -> text + padding);
    assertThat(Cli.succeed("verify", out, "--replay", 0).out()).contains("0 faults");
  }

  @Test
  void aTuningsPlanMayBeLargerThanADescriptor() {
    Path plan =
        Fixtures.write(
            folder,
            "t.yaml",
            "{algorithm: umda, instances: [tai7a], parameters: {population: {min: 4, max: 9}}, trials: 2, runs: 1, validation-runs: 2, evaluations: 20}");
    Cli.succeed("tune", plan, "--out", out);
    edit(out.resolve("tuning.json"), text -> text + " ".repeat((int) Limits.DESCRIPTOR_BYTES));
    assertThat(Cli.succeed("tune", plan, "--out", out).out()).contains("winner");
  }

  @Test
  void aReferenceValueOfAThousandDigitsIsReadAgain() {
    edit(descriptor, text -> text.replace("own.dat", "{use: own.dat, best-known: -1000e999}"));
    runInto(out, "--shard", "1/1", "--runs", 1);
    assertThat(ManifestFile.read(out).instancesByName().get("own").reference())
        .isEqualByComparingTo("-1000e999");
  }

  /** Small sizes and three decimals are where a reader of users' files has to guess. */
  @Test
  void everyCopyHasTheNumbersAndTheScaleOfItsInstance() {
    UniformRandomProvider random = Draws.generator(1);
    List<String> entries = List.of("0", "1", "2", "3", "-1", "987", "1.012", "0.5");
    for (int trial = 0; trial < 2000; trial++) {
      int n = random.nextInt(2, 5);
      int kinds = random.nextInt(2, entries.size() + 1);
      StringBuilder text = new StringBuilder(n + "\n");
      for (int left = random.nextInt(2, 4) * n * n; left > 0; left--) {
        text.append(entries.get(random.nextInt(kinds))).append(' ');
      }
      Instance instance = InstanceReader.parse("x", text.toString(), "text");
      Instance copy = InstanceReader.parse("x", instance.toQaplibText(), "copy");
      assertThat(copy.toQaplibText()).isEqualTo(instance.toQaplibText());
      assertThat(copy.decimals()).as(text.toString()).isEqualTo(instance.decimals());
    }
  }

  @Test
  void aFolderOfFormatTwoOpensAndGoesOn() throws IOException {
    for (String file : List.of("manifest.json", "runs.csv", "traces.csv", "times.csv")) {
      Fixtures.write(out, file, Fixtures.read(Path.of("src/test/resources/format-2", file)));
    }
    assertThat(ManifestFile.read(out).algorithms().get(0).external().anytime()).isTrue();
    assertThat(Cli.succeed("verify", out).out()).contains("2 runs re-evaluated");
    assertThat(Cli.succeed("run", out).err()).contains("2 stored, 0 to do");
    assertThat(out.resolve("manifest.json")).content().contains("\"format_version\" : 2");
  }

  @Test
  void aFolderOfFormatThreeKeepsItsPublishedCosts() {
    for (String file : List.of("manifest.json", "runs.csv", "traces.csv")) {
      Fixtures.write(out, file, Fixtures.read(Path.of("src/test/resources/format-3", file)));
    }
    assertThat(Cli.succeed("run", out).err()).contains("10 stored, 0 to do");
    assertThat(ManifestFile.read(out).published())
        .containsEntry("tai10a", Map.of("umda", new Published(140000.5, true, 900.0, 10)))
        .containsEntry("tai12a", Map.of("umda", new Published(240000, true, null, 10)));
    assertThat(out.resolve("reproduction.csv")).content().contains("tai10a,umda,3.683,14.750,");
  }

  @Test
  void aFolderOfOtherProblemsAndConstraintsOpensAndGoesOn() {
    for (String file :
        List.of(
            "manifest.json",
            "runs.csv",
            "traces.csv",
            "instances/tiny.dat",
            "instances/tai5a.dat")) {
      Fixtures.write(
          out, file, Fixtures.read(Path.of("src/test/resources/format-2-problems", file)));
    }
    assertThat(Cli.succeed("verify", out).out()).contains("3 runs re-evaluated", "0 faults");
    assertThat(Cli.succeed("run", out).err()).contains("3 stored, 0 to do");
  }
}

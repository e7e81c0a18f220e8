package org.qaplab.experiment.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.store.ManifestFile;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SamplePlugIns;
import org.qaplab.testing.SmallExperiment;

class MergeOrderTest extends SmallExperiment {
  private final List<String> notes = new ArrayList<>();

  /** As the only shard, so that no report is drawn. */
  private Path part(String name, String keys) {
    Path file = Fixtures.write(folder, name + ".yaml", "runs: 2\nevaluations: 30\n" + keys);
    assertThat(Cli.run("run", file, "--shard", "1/1", "--out", folder.resolve(name)).out())
        .startsWith("Shard");
    return folder.resolve(name);
  }

  private Path withReference(String name, String reference) {
    return part(
        name, "algorithms: [random-search]\ninstances: [{use: own.dat, " + reference + "}]");
  }

  private static String referenceIn(Path merged) {
    InstanceEntry own = ManifestFile.read(merged).instancesByName().get("own");
    return own.reference() + " " + own.proven();
  }

  @Test
  void everyOrderGivesTheSameFiles() {
    SamplePlugIns.install(folder, "mine", SamplePlugIns.Mine.class);
    SamplePlugIns.install(folder, "yours", SamplePlugIns.Yours.class);
    Fixtures.write(folder, "paper.csv", "instance,mine,yours\ntai10a,1,2\ntai12a,3,4\n");
    String published = "published: paper.csv\n";
    String crash = "{label: crash, command: [sh, -c, 'echo $PWD $$ >&2; exit 1']}";
    List<Path> parts =
        new ArrayList<>(
            List.of(
                part(
                    "a",
                    published
                        + "plugins: [mine]\nalgorithms: [mine, random-search]\ninstances: [tai10a, own.dat]"),
                part(
                    "b",
                    published
                        + "plugins: [yours]\nalgorithms: ["
                        + crash
                        + ", yours]\ninstances: [tai12a, tai10a]"),
                part(
                    "c",
                    "algorithms: [random-search, "
                        + crash
                        + "]\ninstances: [{use: own.dat, best-known: -999999}, tai10a]")));
    Merger.merge(parts, out, notes::add);
    Random random = new Random(1);
    for (int trial = 0; trial < 8; trial++) {
      Collections.shuffle(parts, random);
      Path again = folder.resolve("again" + trial);
      Merger.merge(parts, again, note -> {});
      for (String file : List.of("manifest.json", "runs.csv", "traces.csv", "failures.csv")) {
        assertThat(again.resolve(file)).hasSameBinaryContentAs(out.resolve(file));
      }
    }
    Manifest merged = ManifestFile.read(out);
    assertThat(merged.published().get("tai10a")).containsOnlyKeys("mine", "yours");
    assertThat(notes).anyMatch(note -> note.contains("the name is a in"));
    assertThat(out.resolve("failures").toFile().list()).hasSize(6);
    assertThat(Cli.succeed("verify", out).out()).contains("6 replayed, 0 faults");
  }

  @ParameterizedTest
  @CsvSource({
    "best-known: -5, best-known: -9, -9 false",
    "best-known: -9, optimum: -9, -9 true",
    "best-known: -5, optimum: -9, -9 true",
    "label: own, best-known: -9, -9 false"
  })
  void theLowestReferenceCountsAndBothAreNamed(String first, String second, String expected) {
    Path a = withReference("a", first);
    Path b = withReference("b", second);
    Merger.merge(List.of(a, b), out, notes::add);
    assertThat(referenceIn(out)).isEqualTo(expected);
    assertThat(notes.get(0)).contains("reference value of own", "in " + a, "in " + b);
    Merger.merge(List.of(out), b, notes::add);
    Merger.merge(List.of(a), b, notes::add);
    assertThat(referenceIn(b)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"optimum: -5, optimum: -9", "optimum: -5, best-known: -9"})
  void aValueBelowAProvenOptimumIsRefused(String first, String second) {
    assertRefusedInAnyOrder(
        withReference("a", first), withReference("b", second), "of own is -5 (proven) in");
  }

  @Test
  void twoPublishedValuesAreRefused() {
    String keys = "algorithms: [random-search]\ninstances: [tai10a]\npublished: paper.csv";
    Fixtures.write(folder, "paper.csv", "instance,random-search,x\ntai10a,1.5,0\ntai12a,1,0\n");
    Path a = part("a", keys);
    edit(folder.resolve("paper.csv"), text -> text.replace("1.5", "2.5"));
    assertRefusedInAnyOrder(a, part("b", keys), "value of random-search on tai10a is 1.5 in");
  }

  private void assertRefusedInAnyOrder(Path a, Path b, String cause) {
    for (List<Path> order : List.of(List.of(a, b), List.of(b, a))) {
      assertThatThrownBy(() -> Merger.merge(order, out, notes::add))
          .hasMessageContainingAll(cause, "in " + a, "in " + b);
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void aDescriptorRunAgainHasTheLastWordOverItsFolderAndShards() {
    Path whole = withReference("whole", "best-known: -9");
    Merger.merge(List.of(whole), new Shard(1, 1).folderIn(whole), notes::add);
    withReference("whole", "best-known: -5");
    assertThat(referenceIn(whole)).isEqualTo("-5 false");
    Merger.merge(List.of(whole), out, notes::add);
    assertThat(referenceIn(out)).isEqualTo("-5 false");
    assertThat(notes).anyMatch(note -> note.matches("A shard yields.* -5 in .* -9 in .*"));
  }
}

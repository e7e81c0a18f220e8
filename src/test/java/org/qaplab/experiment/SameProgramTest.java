package org.qaplab.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.io.system.Machine;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SmallExperiment;

/** One command may mean different programs, and one time limit different work. */
class SameProgramTest extends SmallExperiment {
  private static final String SCRIPT = "command: [sh, search.sh]";

  private Path project(String name, String keys, String script) {
    Fixtures.write(folder, name + "/search.sh", script);
    return Fixtures.write(
        folder,
        name + "/x.yaml",
        "instances: [tai10a]\nruns: 2\nalgorithms: [{label: mine, " + keys + "}]");
  }

  /** As the only shard, so that no report is drawn. */
  private Cli run(Path source, String target, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("run", source, "--shard", "1/1", "--out", folder.resolve(target)),
                Stream.of(options))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        SCRIPT + "| true",
        SCRIPT + "| false",
        "command: [sh, -c, 'sh ./search.sh;'] | true"
      })
  void otherFilesInAnotherFolderAreAnotherProgram(String keys, boolean recorded) {
    run(project("a", keys, "echo $(seq 10)"), "first");
    Path first = folder.resolve("first");
    if (!recorded) {
      forgetOrigins(first.resolve("manifest.json"));
    }
    Path other = project("b", keys, "echo $(seq 10 -1 1)");
    assertThat(run(other, "second", "--reuse", first).err())
        .contains("has 0 runs to reuse", "program of mine was that of " + folder.resolve("a"));
    assertRefusedUntouched(() -> run(other, "first", "--runs", 3), "same-in-any-folder");
    assertRefusedUntouched(
        () -> Cli.run("merge", first, folder.resolve("second"), "--out", out), "program of mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"b | '' | ''", "a | '' | # edited", "b | , same-in-any-folder: true | # built here"})
  void aCopyAnEditOrTheUsersWordIsTheSameProgram(String place, String key, String change) {
    run(project("a", SCRIPT, "echo $(seq 10)"), "first");
    Path same = project(place, SCRIPT + key, ("echo $(seq 10) " + change).strip());
    assertThat(run(same, "second", "--reuse", folder.resolve("first")).err())
        .contains("has 2 runs to reuse");
    assertThat(run(same, "first", "--runs", 3).err())
        .contains("2 stored, 1 to do")
        .doesNotContain("Taken to be");
  }

  @Test
  void whatCannotBeToldIsExtendedWithANoteButNotReused() throws IOException {
    run(project("a", SCRIPT, "echo $(seq 10)"), "out");
    forgetOrigins(out.resolve("manifest.json"));
    Files.move(folder.resolve("a"), folder.resolve("b"));
    Path moved = folder.resolve("b/x.yaml");
    assertThat(run(moved, "second", "--reuse", out).err())
        .contains("has 0 runs to reuse", "the folder of mine");
    assertThat(run(moved, "out", "--runs", 3).err())
        .contains("Taken to be the same program", "2 stored, 1 to do");
  }

  @ParameterizedTest
  @CsvSource({"time-limit: 30, 0", "evaluations: 30, 2"})
  void onlyTimedRunsAreBoundToTheirCpu(String budget, int reusable) {
    Path source = project("a", SCRIPT, "echo $(seq 10)");
    edit(source, text -> text + "\n" + budget);
    run(source, "out");
    assertThat(run(source, "none", "--reuse", out, "--dry-run").err()).contains("has 2 runs");
    edit(out.resolve("manifest.json"), text -> text.replace(Machine.cpu(), "Abacus 2"));
    String offer = run(source, "none", "--reuse", out, "--dry-run").err();
    assertThat(offer).contains("has " + reusable + " runs");
    assertThat(offer.contains("CPU of timed runs was Abacus 2")).isEqualTo(reusable == 0);
    assertThat(run(source, "out", "--runs", 3).err().contains("different CPUs"))
        .isEqualTo(reusable == 0);
    assertThat(
            Cli.succeed("merge", out, "--out", folder.resolve("joined"))
                .err()
                .contains("different CPUs"))
        .isEqualTo(reusable == 0);
  }
}

package org.qaplab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qaplab.cli.Cli;
import org.qaplab.experiment.store.ResultFolder;

/** Part of {@code make verify}. */
@Tag("reference")
class ReferenceTablesTest {
  @TempDir Path folder;

  static Stream<String> referenceFolders() {
    return Arrays.stream(new File("results/reference").list())
        .filter(name -> ResultFolder.exists(Path.of("results/reference", name)));
  }

  @ParameterizedTest
  @MethodSource("referenceFolders")
  void committedTablesAreThoseOfTheCommittedRuns(String name) throws IOException {
    Path reference = Path.of("results/reference", name);
    for (String stored : List.of("manifest.json", "runs.csv")) {
      Files.copy(reference.resolve(stored), folder.resolve(stored));
    }
    Cli.succeed("report", folder);
    assertThat(tablesIn(folder)).isEqualTo(tablesIn(reference));
    for (String table : tablesIn(reference)) {
      assertThat(folder.resolve(table)).hasSameTextualContentAs(reference.resolve(table));
    }
  }

  /** Without what comes from the traces, which are not committed, or from other commands. */
  private static List<String> tablesIn(Path results) throws IOException {
    try (Stream<Path> files = Files.walk(results)) {
      return files
          .map(file -> results.relativize(file).toString())
          .filter(file -> file.matches("(by-problem/[^/]+/)?[^/]+\\.(csv|tex)"))
          .filter(file -> !file.matches(".*(traces|times|anytime)\\.csv"))
          .sorted()
          .toList();
    }
  }
}

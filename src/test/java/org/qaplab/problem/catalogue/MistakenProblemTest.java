package org.qaplab.problem.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.cli.Cli;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;
import org.qaplab.testing.AnyProblem;
import org.qaplab.testing.Fixtures;

class MistakenProblemTest {
  private static final List<String> KINDS =
      List.of("qap", "makespan", "linear-ordering", "tsp", "bisection");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"6", "9", "12", "25"})
  void everyFileIsRefusedByEveryOtherProblem(int n) {
    for (String owner : KINDS) {
      Path file = Fixtures.write(folder, "x.dat", AnyProblem.text(owner, n, n));
      for (String other : KINDS) {
        Cli result = Cli.run("evaluate", file, "--problem", other);
        if (other.equals(owner)) {
          assertThat(result.err()).isEmpty();
        } else {
          result.assertRefused("--problem " + owner, "problem: " + owner);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nug12, qap",
    "tai11a, qap",
    "tai20_5_0, makespan",
    "N-be75eec, linear-ordering",
    "kroA100, tsp",
    "uniform-50-2.5-1, bisection"
  })
  void everyNameIsRefusedByEveryOtherProblem(String name, String owner) {
    KINDS.stream()
        .filter(other -> !other.equals(owner))
        .forEach(
            other ->
                Cli.run("evaluate", name, "--problem", other).assertRefused("--problem " + owner));
  }

  /** Twice as many machines as jobs make two square matrices. */
  @Test
  void aFlowShopThatIsAlsoAQapKeepsItsResultWithAWarning() {
    Path file = Fixtures.write(folder, "x.dat", "2 4\n1 2\n3 4\n5 6\n7 8\n");
    Cli result = Cli.succeed("evaluate", file);
    assertThat(result.out()).isEqualToIgnoringNewLines("70");
    assertThat(result.err()).contains("also reads as makespan or flow-time");
  }

  @Test
  void theCatalogueSettlesABestValueAboveASquareMatrix() {
    Problem makespan = Problems.standard().get("makespan");
    String text = makespan.generate("ta021").orElseThrow().canonicalText().orElseThrow();
    Path file = Fixtures.write(folder, "x.txt", text.replaceFirst("20 20", "2297"));
    assertThat(Cli.succeed("evaluate", file, "--problem", "makespan").err()).hasLineCount(1);
    Cli.run("evaluate", file, "--problem", "linear-ordering").assertRefused("--problem makespan");
  }
}

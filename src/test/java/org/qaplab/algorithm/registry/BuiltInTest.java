package org.qaplab.algorithm.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Solver;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.io.Csv;
import org.qaplab.testing.SamplePlugIns;

/** What the built-in algorithms declare of themselves. */
class BuiltInTest {
  private static final Algorithms ALGORITHMS = Algorithms.standard();

  /** Reserving a later name would break the jar of a user who had it first. */
  @Test
  void onlyTheNamesOfTheFirstReleaseAreReserved() {
    assertThat(BuiltIn.all().subList(0, 25)).noneMatch(BuiltIn::yieldsToPlugIns);
    assertThat(BuiltIn.all().stream().skip(25)).allMatch(BuiltIn::yieldsToPlugIns);
    assertThat(BuiltIn.all()).allMatch(BuiltIn::includes);
  }

  @Test
  void aPlugInPromisesNothing() {
    Algorithm mine = new SamplePlugIns.Mine();
    assertThat(List.of(BuiltIn.includes(mine), BuiltIn.yieldsToPlugIns(mine), mine.hasOneForm()))
        .containsOnly(false);
    assertThat(mine.nanosPerEvaluation(10)).isEqualTo(130);
    assertThat(mine.revision()).isOne();
  }

  @Test
  void plugInsJoinTheListUnlessTheyAreNoneOrClash(@TempDir Path folder) {
    SamplePlugIns.install(folder, "first", SamplePlugIns.Mine.class);
    SamplePlugIns.install(folder, "second", SamplePlugIns.MineWithParameter.class);
    Path first = folder.resolve("first");
    assertThat(Algorithms.withPlugins(List.of(first)).get("mine"))
        .isInstanceOf(SamplePlugIns.Mine.class);
    assertThatThrownBy(() -> Algorithms.withPlugins(List.of()).get("mine"))
        .hasMessageContaining("unknown algorithm");
    assertThatThrownBy(() -> Algorithms.withPlugins(List.of(first, folder.resolve("second"))))
        .hasMessage("two algorithms are named 'mine'");
    assertThatThrownBy(() -> Algorithms.withPlugins(List.of(folder)))
        .hasMessageContaining("has no file");
    assertThatThrownBy(() -> Algorithms.withPlugins(List.of(folder.resolve("gone"))))
        .hasMessageContaining("does not exist");
  }

  @Test
  void theAlgorithmsOfTwoFormsAreThoseWithQuirksInTheManual() {
    assertThat(BuiltIn.all().stream().filter(one -> !one.hasOneForm()).map(Algorithm::name))
        .containsExactlyInAnyOrder(
            "hamming-kmm",
            "hamming-kmm-linear",
            "ulam-mm",
            "mimic",
            "kendall-mm",
            "kendall-kmm",
            "kendall-gmm",
            "kendall-mgmm",
            "cayley-mm",
            "cayley-kmm",
            "cayley-gmm",
            "cayley-mgmm");
  }

  @Test
  void descriptionsTellThemApart() {
    assertThat(BuiltIn.all().stream().map(Algorithm::description))
        .doesNotHaveDuplicates()
        .noneMatch(String::isBlank);
    assertThat(ALGORITHMS.get("Cayley-GMM").description())
        .isEqualTo("Cayley generalized Mallows model");
    assertThat(ALGORITHMS.get("hamming-mm-linear").description()).startsWith("One Hamming");
  }

  @Test
  void aPaceIsAPowerLawThroughItsMeasurements() {
    for (List<String> row : Csv.resourceRows(BuiltInAlgorithm.class, "paces.csv")) {
      Algorithm algorithm = ALGORITHMS.get(row.get(0));
      double at40 = Double.parseDouble(row.get(1));
      double at100 = Double.parseDouble(row.get(2));
      assertThat(algorithm.nanosPerEvaluation(40)).isCloseTo(at40, within(1e-6));
      assertThat(algorithm.nanosPerEvaluation(250)).isCloseTo(at100 * at100 / at40, within(1e-6));
      assertThat(algorithm.nanosPerEvaluation(2)).isEqualTo(algorithm.nanosPerEvaluation(10));
    }
  }

  @Test
  void aPopulationCountsTowardsTheMemoryAndHasItsLimits() {
    assertThat(bytes("robust-tabu", Map.of())).isEqualTo(640_000);
    assertThat(bytes("umda", Map.of("population", 10))).isEqualTo(640_000 + 34_000);
    assertThat(bytes("umda", Map.of("population", 500_000))).isPositive();
    assertThatThrownBy(() -> bytes("umda", Map.of("population", 500_001)))
        .hasMessageContaining("population x n");
    for (String name : List.of("kendall-mm", "cayley-mgmm")) {
      assertThat(bytes(name, Map.of("population", 4096, "selection", 1))).isPositive();
      assertThatThrownBy(() -> bytes(name, Map.of("population", 4097, "selection", 1)))
          .hasMessageContaining("selection x population");
      assertThatThrownBy(() -> bytes(name, Map.of("population", 500_001, "selection", 0)))
          .hasMessageContaining("population x n");
    }
  }

  private static long bytes(String name, Map<String, ?> parameters) {
    Solver solver = ALGORITHMS.solver(name, parameters);
    return solver.algorithm().bytesPerRun(solver.settings(100));
  }
}

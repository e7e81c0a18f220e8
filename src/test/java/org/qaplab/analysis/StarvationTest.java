package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.algorithm.Budget;
import org.qaplab.cli.Cli;
import org.qaplab.testing.Fixtures;
import org.qaplab.testing.SamplePlugIns;

class StarvationTest {
  @Test
  void aRunIsStarvedIfTheClockEndsItWithinItsOpening() {
    Starvation tabu = new Starvation(Budget.ofSeconds(1), 50, Map.of());
    assertThat(List.of(tabu.struck(50, 1), tabu.struck(51, 1), tabu.struck(1, 0.9)))
        .containsExactly(true, false, false);
    Starvation eda = new Starvation(Budget.ofSeconds(1), 50, Map.of("population", "10*n"));
    assertThat(List.of(eda.struck(500, 1.2), eda.struck(501, 1.2))).containsExactly(true, false);
    assertThat(
            new Starvation(Budget.ofEvaluations(1), 50, Map.of("population", "true")).struck(1, 99))
        .isFalse();
  }

  @Test
  void solveSaysSo() {
    Cli starved = Cli.succeed("solve", "tai20a", "--time-limit", "1e-9", "--json");
    assertThat(starved.out()).contains("\"no_time_to_search\":true");
    assertThat(starved.err()).contains("hamming-kmm had no time to search", "after 1 evaluation,");
    Cli counted = Cli.succeed("solve", "tai20a", "--evaluations", 1, "--json");
    assertThat(counted.out() + counted.err()).doesNotContain("time to search", "time_to_search");
  }

  @Test
  void aReportSaysSoAndNamesMixedCpus(@TempDir Path folder) {
    Path out = folder.resolve("out");
    Path descriptor =
        Fixtures.write(
            folder,
            "x.yaml",
            "{instances: tai9a, algorithms: [robust-tabu], runs: 2, time-limit: 1e-9}");
    assertThat(Cli.succeed("run", descriptor, "--out", out).out())
        .contains("2 runs had no time to search")
        .doesNotContain("different CPUs");
    assertThat(Fixtures.read(out.resolve("report.html"))).contains("2 runs had no time to search");

    String other =
        "{\"version\": \"1\", \"commit\": \"c\", \"jvm\": \"j\", \"cpu\": \"abacus\", \"evaluators\": {}},";
    Fixtures.write(
        out,
        "manifest.json",
        Fixtures.read(out.resolve("manifest.json"))
            .replaceFirst("(\"provenance\" : \\[)", "$1" + other));
    assertThat(Cli.succeed("report", out).out()).contains("different CPUs", "abacus");
  }

  @Test
  void aSlowStartIsAnnouncedOnce(@TempDir Path folder) {
    SamplePlugIns.install(folder, "jar", SamplePlugIns.SlowStarter.class);
    Path descriptor =
        Fixtures.write(
            folder,
            "x.yaml",
            "{plugins: [jar], instances: [tai5a, tai6a], algorithms: [mine], runs: 2, evaluations: 5}");
    assertThat(Cli.succeed("run", descriptor, "--out", folder.resolve("out")).err())
        .containsOnlyOnce("mine first thinks for a while");
    assertThat(
            Cli.succeed("solve", "tai5a", "--plugin", folder.resolve("jar"), "--algorithm", "mine")
                .err())
        .contains("mine first thinks for a while");
  }
}

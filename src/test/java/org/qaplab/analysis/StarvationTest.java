package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qaplab.algorithm.Budget;
import org.qaplab.cli.Cli;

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
}

package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.testing.Fixtures;

/** Tables on which the usual tests disagree. The output must end with one answer. */
class VerdictCasesTest {
  @TempDir Path out;

  private String compare(String name) {
    return Cli.succeed("compare", Path.of("src/test/resources/verdicts", name), "--out", out).out();
  }

  private String read(String name) {
    return Fixtures.read(out.resolve(name));
  }

  @Test
  void oneIsAheadMoreOftenAndTheOtherByMore() {
    assertThat(compare("opposed.csv"))
        .containsPattern("algB .* level +0.015 +better\n")
        .endsWith(
            """
            No winner over 40 instances: algA is level with algB.
            The evidence is split: algA is ahead more often, but algB is ahead by more. \
            Wilcoxon's test favours algB (p = 0.015).
            Against algB, algA wins 21 instances, ties 0 and loses 19; \
            how much of that is noise is unknown.
            """);
    assertThat(read("pairwise.csv")).containsPattern("\nalgA,algB,.*,algB\n");
    assertThat(read("standings.csv")).containsPattern("\nalgA,.*,level\nalgB,.*,level\n");
  }

  @Test
  void manyTiesDoNotHideAWinner() {
    assertThat(compare("mostly-solved.csv"))
        .doesNotContain("Friedman", "Iman")
        .contains("splits the ranks of equal scores", "counts equal scores as equivalent")
        .endsWith(
            """
            algA is the winner over 30 instances.
            Wilcoxon's test favours algA (p = 0.0078).
            Against algB, algA wins 8 instances, ties 22 and loses 0; \
            how much of that is noise is unknown.
            """);
    assertThat(read("friedman.csv")).endsWith(",wilcoxon,0.0078125\n");
    assertThat(read("standings.csv")).containsPattern("\nalgA,.*,winner\nalgB,.*,behind\n");
  }

  @Test
  void fourInstancesAreTooFew() {
    assertThat(compare("four-of-four.csv"))
        .doesNotContain("finds a difference")
        .containsPattern("algB .* undecided +0.13 +leans worse\n")
        .contains("cannot tell the algorithms apart (p = 0.13)", "too few instances to tell (4)");
  }
}

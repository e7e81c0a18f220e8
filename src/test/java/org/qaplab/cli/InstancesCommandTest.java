package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstancesCommandTest {
  @ParameterizedTest
  @CsvSource({
    "qap, 292, tai35a +35 +2422002 +no +QAPLIB +2292261, tai<n>a",
    "makespan, 121, ta001 +20 +1278, ta120 are generated",
    "flow-time, 121, ta001 +20 +14033, ta120 are generated",
    "linear-ordering, 129, be75np +50 +716994 +yes, ''",
    "tsp, 94, berlin52 +52 +7542 +yes, ''",
    "bisection, 0, ^$, geometric-N-DEGREE-SEED"
  })
  void listsTheCatalogueAndSaysWhatIsGenerated(String problem, int lines, String row, String note) {
    Cli listing = Cli.succeed("instances", "--problem", problem);
    assertThat(listing.out()).hasLineCount(lines).containsPattern(row);
    assertThat(listing.err()).contains(note);
  }
}

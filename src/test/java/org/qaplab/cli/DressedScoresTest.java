package org.qaplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.io.BadInputException;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.testing.Rates;

class DressedScoresTest {
  @TempDir Path folder;

  @Test
  void aTableGivesItsTrueScoresOrACommandThatDoes() {
    Rates rates = Rates.of("Scores", 150, this::trial);
    assertThat(rates.wrong()).isEmpty();
    assertThat(rates.right()).isGreaterThan(2 * rates.refused());
  }

  private Rates.Outcome trial(int seed) {
    DressedScores dressed = new DressedScores(seed);
    Path file = dressed.format.write(folder, "t", dressed.rows);
    String shown = dressed.format + " " + dressed.rows;
    try {
      ScoreTable table = Advice.read(List.of("compare", file.toString()));
      assertThat(dressed.isReadAs(table))
          .withFailMessage("%s on %s from %s", table.algorithms(), table.instances(), shown)
          .isTrue();
      return Rates.Outcome.RIGHT;
    } catch (BadInputException refusal) {
      assertThat(leadsToTheTruth(refusal, dressed))
          .withFailMessage("no advice works: %s from %s", refusal.getMessage(), shown)
          .isTrue();
      return Rates.Outcome.REFUSED;
    }
  }

  /** Follows the advice, through any further choice. */
  private static boolean leadsToTheTruth(BadInputException refusal, DressedScores dressed) {
    for (List<String> command : Advice.in(refusal.getMessage())) {
      try {
        if (dressed.isReadAs(Advice.read(command))) {
          return true;
        }
      } catch (BadInputException further) {
        assertThat(refusal.getMessage()).contains("a further choice");
        if (leadsToTheTruth(further, dressed)) {
          return true;
        }
      }
    }
    return false;
  }
}

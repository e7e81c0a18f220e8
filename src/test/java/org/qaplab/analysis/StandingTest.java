package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.io.table.ScoreTable;

class StandingTest {

  @Test
  void theWinsOfTableOneAreThePapers() {
    List<Standing> standings =
        Standing.of(ScoreTable.read(Path.of("experiments/published/table1.csv"), note -> {}));
    assertThat(
            List.of(
                standings.get(0).wins(), standings.get(1).wins(), standings.get(0).sharedWins()))
        .containsExactly(18, 7, 5);
  }
}

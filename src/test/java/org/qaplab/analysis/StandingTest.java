package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qaplab.analysis.Tables.INFINITE;
import static org.qaplab.analysis.Tables.MISSING;
import static org.qaplab.analysis.Tables.row;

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

  @Test
  void theMeanRanksAreDemsars() {
    assertThat(Standing.of(Tables.demsar()).stream().mapToDouble(Standing::meanRank).toArray())
        .containsExactly(row(3.143, 2, 2.893, 1.964), within(5e-4));
  }

  @Test
  void skippingTheHardInstancesGainsNothing() {
    List<Standing> standings =
        Standing.of(
            Tables.noisy(
                10,
                0.5,
                row(5, 1, MISSING),
                row(MISSING, 90, MISSING),
                row(3, 2, MISSING),
                row(0, -0.0, MISSING)));
    double none = Double.NaN;
    assertThat(standings)
        .containsExactly(
            new Standing("x0", 3, 8 / 3.0, 5, 0, 1, 5.5 / 3, new Tally(0, 2, 1, 0)),
            new Standing("x1", 3, 1, 2, 2, 1, 3.5 / 3, new Tally(1, 2, 0, 0)),
            new Standing("x2", 0, none, none, 0, 0, none, new Tally(0, 0, 0, 0)));
  }

  @Test
  void anUncontestedRowIsNoWin() {
    assertThat(Standing.of(Tables.ofRows(row(4, MISSING))).get(0))
        .isEqualTo(new Standing("x0", 1, 4, 4, 0, 0, 1, new Tally(0, 0, 0, 0)));
  }

  @Test
  void equalRanksAreOrderedByMeanAndThenByName() {
    assertThat(
            Standing.of(
                    Tables.ofRows(
                        row(9, 1, 1, INFINITE, 0), row(1, 2, 2, 3, 0), row(1, 1, 1, 3, 0)))
                .stream()
                .sorted(Standing.BY_RANK))
        .extracting(Standing::algorithm)
        .containsExactly("x4", "x1", "x2", "x0", "x3");
  }
}

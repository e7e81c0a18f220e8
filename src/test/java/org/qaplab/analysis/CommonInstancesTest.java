package org.qaplab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qaplab.analysis.Tables.MISSING;
import static org.qaplab.analysis.Tables.row;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qaplab.io.table.ScoreTable;

class CommonInstancesTest {
  @Test
  void saysWhatItLeavesOut() {
    CommonInstances common =
        CommonInstances.of(
            new ScoreTable(
                List.of("d", "C", "b", "a"),
                List.of("q", "never", "P"),
                new double[][] {
                  {1, MISSING, 2},
                  {MISSING, MISSING, 3},
                  {MISSING, MISSING, MISSING},
                  {4, MISSING, 5}
                }));
    assertThat(common.count()).isEqualTo(2);
    assertThat(common.table().instances()).containsExactly("a", "d");
    assertThat(common.table().algorithms()).containsExactly("P", "q");
    assertThat(row(common.table().score(0, 0), common.table().score(1, 1))).containsExactly(5, 1);
    assertThat(common.scored().instances()).containsExactly("a", "b", "C", "d");
    assertThat(common.leftOut()).containsExactly("b", "C");
    assertThat(common.incomplete()).containsExactly("q");
    assertThat(common.absent()).containsExactly("never");
  }

  @Test
  void anEmptyTableHasNone() {
    assertThat(CommonInstances.of(Tables.ofRows(row(MISSING, MISSING))).count()).isZero();
  }
}

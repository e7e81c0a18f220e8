package org.qaplab.report.table;

import java.util.ArrayList;
import java.util.List;
import org.qaplab.analysis.Contest;
import org.qaplab.io.table.ScoreTable;

/** How a table sets off a cell from the rest of its row. */
public enum RowMark {
  /** The lowest of two or more scores. */
  BEST,
  /** Higher, but by no more than the noise of the runs. */
  NEAR,
  NONE;

  /** For each column. */
  public static List<RowMark> of(ScoreTable table, int row) {
    List<RowMark> marks = new ArrayList<>();
    for (Contest contest : Contest.inRow(table, row)) {
      boolean isBest = contest != Contest.UNCONTESTED && table.isLowest(row, marks.size());
      marks.add(isBest ? BEST : contest == Contest.TIE ? NEAR : NONE);
    }
    return marks;
  }
}

package org.qaplab.analysis.statistics;

import static org.qaplab.analysis.Tables.row;

import org.qaplab.analysis.Tables;
import org.qaplab.io.table.ScoreTable;

/** For tests of many tables that do not look at the win probabilities, which are slow to sample. */
public final class QuickComparison {
  private static final WinProbabilities ANY = WinProbabilities.of(Tables.ofRows(row(1, 2)));

  private QuickComparison() {}

  public static Comparison of(ScoreTable table, double rope) {
    return Comparison.of(table, rope, any -> ANY);
  }
}

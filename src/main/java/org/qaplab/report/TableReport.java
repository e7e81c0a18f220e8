package org.qaplab.report;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.io.BadInputException;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.table.ScoreStyle;
import org.qaplab.report.text.ComparisonText;

/** Everything that is made from a user's own table of scores. */
public final class TableReport {
  private final Path source;
  private final Comparison comparison;
  private final ScoreStyle style;

  /**
   * Computes the statistics; nothing is written yet.
   *
   * @param source the file that the table was read from
   * @param rope the difference in score up to which two algorithms count as equivalent
   */
  public TableReport(Path source, ScoreTable table, boolean higherIsBetter, double rope) {
    this.source = source;
    comparison = Comparison.of(higherIsBetter ? table.negated() : table, rope);
    style = higherIsBetter ? ScoreStyle.NEGATED : ScoreStyle.AS_GIVEN;
    if (comparison.wins().estimates().isEmpty()) {
      throw new BadInputException(source + " has no instance with scores for two algorithms");
    }
  }

  public void write(Path folder, Consumer<String> notes) {
    ComparisonFiles files = new ComparisonFiles(comparison, style);
    files.requireApart(source, folder);
    files.write(folder, notes);
  }

  /** For the terminal. */
  public String summary() {
    return ComparisonText.of(comparison, style);
  }
}

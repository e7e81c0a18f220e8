package org.qaplab.analysis.statistics;

import java.util.Arrays;
import org.hipparchus.util.FastMath;
import org.qaplab.io.table.ScoreTable;

/**
 * The differences between two columns as their decimals have them. In binary, 0.3 − 0.1 is less
 * than 0.5 − 0.3, and a rank test would break that tie at random.
 */
final class Differences {
  private static final int DIGITS = 15;

  /** Stands for an infinite difference: the largest, and yet two of them can be added. */
  private static final double HUGE = Double.MAX_VALUE / 4;

  private final double[][] columns;

  /** For each score, the power of ten that makes its last sure digit the unit. */
  private final double[][] scales;

  Differences(ScoreTable table) {
    columns = new double[table.algorithms().size()][table.instances().size()];
    scales = new double[columns.length][];
    for (int column = 0; column < columns.length; column++) {
      for (int row = 0; row < columns[column].length; row++) {
        columns[column][row] = table.score(row, column);
      }
      scales[column] = Arrays.stream(columns[column]).map(Differences::scale).toArray();
    }
  }

  /** How much lower the first column is than the second, where both have a score; ascending. */
  double[] leadOf(int first, int second) {
    double[] leads = new double[columns[first].length];
    int count = 0;
    for (int row = 0; row < leads.length; row++) {
      double mine = columns[first][row];
      double theirs = columns[second][row];
      double lead = mine == theirs ? 0 : theirs - mine;
      if (!Double.isNaN(lead)) {
        double scale = Math.min(scales[first][row], scales[second][row]);
        boolean hasDecimals = scale >= 1 && Double.isFinite(scale);
        double rounded = hasDecimals ? Math.rint(lead * scale) / scale : lead;
        leads[count++] = Math.max(-HUGE, Math.min(HUGE, rounded));
      }
    }
    double[] sorted = Arrays.copyOf(leads, count);
    Arrays.sort(sorted);
    return sorted;
  }

  private static double scale(double score) {
    return FastMath.pow(10, DIGITS - 1 - Math.floor(FastMath.log10(Math.abs(score))));
  }
}

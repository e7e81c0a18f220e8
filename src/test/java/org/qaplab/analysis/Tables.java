package org.qaplab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qaplab.io.table.ScoreTable;

/** Small score tables, with the instances i0, i1, ... and the algorithms x0, x1, ... */
public final class Tables {
  public static final double MISSING = Double.NaN;
  public static final double INFINITE = Double.POSITIVE_INFINITY;

  private Tables() {}

  public static ScoreTable ofRows(double[]... rows) {
    return new ScoreTable(names("i", rows.length), names("x", rows[0].length), rows);
  }

  /** Every score is a mean of so many runs, with this standard error. */
  public static ScoreTable noisy(int runs, double standardError, double[]... rows) {
    ScoreTable.Noise[][] noise = new ScoreTable.Noise[rows.length][rows[0].length];
    Arrays.stream(noise)
        .forEach(row -> Arrays.fill(row, new ScoreTable.Noise(runs, standardError)));
    return new ScoreTable(names("i", rows.length), names("x", rows[0].length), rows, noise);
  }

  public static double[] row(double... scores) {
    return scores;
  }

  public static double[][] rows(int count, IntFunction<double[]> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
  }

  /** The accuracies in Table 6 of Demšar (2006), negated: C4.5, +m, +cf and +m+cf. */
  public static ScoreTable demsar() {
    double[][] columns = {
      {763, 599, 954, 628, 882, 936, 661, 583, 775, 1000, 940, 619, 972, 957},
      {768, 591, 971, 661, 888, 931, 668, 583, 838, 1000, 962, 666, 981, 978},
      {771, 590, 968, 654, 886, 916, 609, 563, 866, 1000, 965, 614, 975.1, 946},
      {798, 569, 967, 657, 898, 931, 685, 625, 875, 1000, 962, 669, 975, 970}
    };
    double[][] rows = new double[columns[0].length][];
    Arrays.setAll(rows, r -> Arrays.stream(columns).mapToDouble(c -> c[r] / -1000).toArray());
    return ofRows(rows);
  }

  private static List<String> names(String stem, int count) {
    return IntStream.range(0, count).mapToObj(i -> stem + i).toList();
  }
}

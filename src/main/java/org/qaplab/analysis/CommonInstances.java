package org.qaplab.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qaplab.io.table.ScoreTable;

/**
 * The part of a table on which its algorithms can be compared: one that skips the hard instances
 * must not get the best mean. Everything is in the order of names, so that the order of the rows
 * and columns cannot reach a result.
 *
 * @param table the instances with a score of every algorithm that has any
 * @param scored those algorithms on all the instances
 * @param leftOut the other instances
 * @param incomplete the algorithms that lack a score where another has one
 * @param absent the algorithms with no score at all
 */
public record CommonInstances(
    ScoreTable table,
    ScoreTable scored,
    List<String> leftOut,
    List<String> incomplete,
    List<String> absent) {

  public static final Comparator<String> NAME_ORDER =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

  public static CommonInstances of(ScoreTable whole) {
    int[] rows = byName(whole.instances());
    int[] all = byName(whole.algorithms());
    IntPredicate isScored = column -> Arrays.stream(rows).anyMatch(row -> has(whole, row, column));
    int[] columns = those(all, isScored);
    int[] tried = those(rows, row -> Arrays.stream(columns).anyMatch(c -> has(whole, row, c)));
    IntPredicate isCommon =
        row -> columns.length > 0 && Arrays.stream(columns).allMatch(c -> has(whole, row, c));
    IntPredicate isIncomplete =
        column -> Arrays.stream(tried).anyMatch(row -> !has(whole, row, column));
    return new CommonInstances(
        part(whole, those(rows, isCommon), columns),
        part(whole, rows, columns),
        names(whole.instances(), those(rows, isCommon.negate())),
        names(whole.algorithms(), those(columns, isIncomplete)),
        names(whole.algorithms(), those(all, isScored.negate())));
  }

  public int count() {
    return table.instances().size();
  }

  /** The positions of the names, in the order of the names. */
  public static int[] byName(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparing(names::get, NAME_ORDER))
        .mapToInt(index -> index)
        .toArray();
  }

  private static boolean has(ScoreTable table, int row, int column) {
    return !Double.isNaN(table.score(row, column));
  }

  private static int[] those(int[] indices, IntPredicate test) {
    return Arrays.stream(indices).filter(test).toArray();
  }

  private static List<String> names(List<String> names, int[] indices) {
    return Arrays.stream(indices).mapToObj(names::get).toList();
  }

  private static ScoreTable part(ScoreTable whole, int[] rows, int[] columns) {
    double[][] scores = new double[rows.length][columns.length];
    ScoreTable.Noise[][] noise = new ScoreTable.Noise[rows.length][columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        scores[row][column] = whole.score(rows[row], columns[column]);
        noise[row][column] = whole.noise(rows[row], columns[column]);
      }
    }
    return new ScoreTable(
        names(whole.instances(), rows), names(whole.algorithms(), columns), scores, noise);
  }
}

package org.qaplab.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.table.TableHints.Direction;

/** Decides which way round a table is, by the strongest evidence that there is. */
final class Orientation {
  private static final Predicate<String> NAMES_A_METHOD =
      Pattern.compile(
              "(?i)tabu|anneal|genetic|greedy|memetic|baseline|search"
                  + "|(?<![a-z])(ga|sa|ts|ils|vns|aco|pso|eda|umda|grasp|ours|proposed)(?![a-z])")
          .asPredicate();
  private static final Predicate<String> IS_NUMBERED = Pattern.compile("[0-9]").asPredicate();

  private Orientation() {}

  /** The corner is the role of the heading above the rows' names. */
  static Direction ofAlgorithms(
      List<String> rows, List<String> columns, Role corner, Predicate<String> isInstance) {
    if (favours(isInstance, rows, columns)) {
      return Direction.COLUMNS;
    }
    if (favours(isInstance, columns, rows)) {
      return Direction.ROWS;
    }
    if (corner == Role.INSTANCE || favours(NAMES_A_METHOD, columns, rows)) {
      return Direction.COLUMNS;
    }
    if (favours(NAMES_A_METHOD, rows, columns)) {
      return Direction.ROWS;
    }
    // Instances tend to be numbered and many. That is too weak to decide, but enough to doubt.
    boolean saysRows = corner == Role.ALGORITHM;
    List<String> algorithms = saysRows ? rows : columns;
    List<String> instances = saysRows ? columns : rows;
    if (algorithms.size() > instances.size()
        && algorithms.stream().allMatch(IS_NUMBERED)
        && instances.stream().noneMatch(IS_NUMBERED)) {
      throw new BadInputException(
          String.format(
              "the algorithms may be the rows (%s) or the columns (%s); give --algorithms-in rows or"
                  + " --algorithms-in columns",
              Formats.some(rows), Formats.some(columns)));
    }
    return saysRows ? Direction.ROWS : Direction.COLUMNS;
  }

  private static boolean favours(Predicate<String> sign, List<String> these, List<String> those) {
    long count = these.stream().filter(sign).count();
    return count > 0 && 3 * count >= these.size() && those.stream().noneMatch(sign);
  }
}

package org.qaplab.io.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;

/**
 * What the user says about a table of scores. Each hint takes the place of a guess. A column is
 * given by its heading or its number.
 *
 * @param algorithmColumns the columns whose cells together name the algorithm
 * @param score the column of scores, or which of each algorithm's statistics to compare
 * @param keep names that are algorithms or instances, whatever they look like
 * @param isInstance whether a name is known to be an instance's
 * @param bestKnown the value against which costs become ARDP; null to leave them as they are
 */
public record TableHints(
    @Nullable Character separator,
    @Nullable NumberStyle numberStyle,
    @Nullable Integer headerLine,
    @Nullable Direction algorithmsIn,
    @Nullable String instanceColumn,
    List<String> algorithmColumns,
    @Nullable String score,
    List<String> keep,
    List<String> leaveOut,
    boolean averageRepeats,
    Predicate<String> isInstance,
    @Nullable Function<String, OptionalDouble> bestKnown) {

  /** Which way the algorithms run. */
  public enum Direction {
    ROWS,
    COLUMNS;

    public static Direction named(String name) {
      return Spelling.choice("direction", name, Direction.class);
    }
  }

  /** A character as it is, or one of the two that are hard to type by its name. */
  public static char separatorNamed(String name) {
    return switch (name) {
      case "tab" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1) {
          throw new BadInputException("--separator takes one character, tab or space");
        }
        yield name.charAt(0);
      }
    };
  }

  /** No hint but which names are instances. */
  public static TableHints knowing(Predicate<String> isInstance) {
    return new TableHints(
        null,
        null,
        null,
        null,
        null,
        List.of(),
        null,
        List.of(),
        List.of(),
        false,
        isInstance,
        null);
  }

  boolean keeps(String name) {
    return keep.stream().anyMatch(name::equalsIgnoreCase);
  }

  boolean leavesOut(String name) {
    return leaveOut.stream().anyMatch(name::equalsIgnoreCase);
  }
}

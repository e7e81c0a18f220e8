package org.qaplab.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;

/**
 * What the user says about a table of scores. Each hint takes the place of a guess.
 *
 * @param isInstance whether a name is known to be an instance's
 * @param bestKnown the value against which costs become ARDP; null to leave them as they are
 */
public record TableHints(
    List<Hint> given,
    Predicate<String> isInstance,
    @Nullable Function<String, OptionalDouble> bestKnown) {

  /** In place of a heading: the spread follows the mean, as in 1.2 ± 0.1. */
  public static final String IN_CELL = "in-cell";

  /** The options of the same names. A column is given by its heading or its number. */
  public enum Flag {
    SEPARATOR,
    DECIMAL,
    HEADER_LINE,
    ALGORITHMS_IN,
    INSTANCE_COLUMN,
    ALGORITHM_COLUMN,
    SCORE,
    WHERE,
    KEEP,
    LEAVE_OUT,
    AVERAGE_REPEATS,
    /** Not an option: the figures are spreads, under this heading or {@link #IN_CELL}. */
    SPREADS;

    public List<Hint> of(List<String> values) {
      return values.stream().map(value -> new Hint(this, value)).toList();
    }

    List<Hint> of(String value) {
      return of(List.of(value));
    }
  }

  /** One option with its value, which is empty for a switch. */
  public record Hint(Flag flag, String value) {
    String asTyped() {
      String gap = value.startsWith("-") ? "=" : " ";
      return " --" + Spelling.of(flag) + (value.isEmpty() ? "" : gap + Formats.shellWord(value));
    }
  }

  /** No hint but which names are instances. */
  public static TableHints knowing(Predicate<String> isInstance) {
    return new TableHints(List.of(), isInstance, null);
  }

  public TableHints and(List<Hint> more) {
    return new TableHints(
        Stream.concat(given.stream(), more.stream()).distinct().toList(), isInstance, bestKnown);
  }

  List<String> all(Flag flag) {
    return given.stream().filter(hint -> hint.flag == flag).map(Hint::value).toList();
  }

  Optional<String> one(Flag flag) {
    return all(flag).stream().findFirst();
  }

  boolean says(Flag flag, String name) {
    return all(flag).stream().anyMatch(name::equalsIgnoreCase);
  }
}

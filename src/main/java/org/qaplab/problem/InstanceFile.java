package org.qaplab.problem;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;

/**
 * A user's file, decoded, for a {@link Problem} to read.
 *
 * @param source how messages name the file
 * @param text with line feeds, whatever the file had
 * @param notes where to say what was left out or taken for granted
 */
public record InstanceFile(String source, String text, Consumer<String> notes) {
  /** All its numbers in order, without comments and lines of words. Refuses a fraction. */
  public long[] wholeNumbers() {
    Entries entries = new NumberText(text, source).entries();
    long[] numbers = new long[entries.count()];
    for (int at = 0; at < numbers.length; at++) {
      BigDecimal number = entries.get(at);
      if (number.scale() > 0) {
        throw BadInputException.at(source, entries.lineOf(at), number + " is not a whole number");
      }
      numbers[at] = number.longValue();
    }
    return numbers;
  }

  /** What to throw if the file is no instance. */
  public BadInputException refusal(String cause) {
    return new BadInputException(source + ": " + cause);
  }
}

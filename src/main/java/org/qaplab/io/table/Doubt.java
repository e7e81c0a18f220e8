package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.table.TableHints.Hint;

/** A table can be read in several ways, and the evidence does not choose. */
@SuppressWarnings("serial")
final class Doubt extends RuntimeException {
  /** The options that select each reading. */
  private final List<List<Hint>> readings = new ArrayList<>();

  Doubt(String cause) {
    super(cause);
  }

  Doubt(BadInputException fault) {
    super(fault.getMessage());
  }

  Doubt or(List<Hint> some, List<Hint> more) {
    return or(Stream.concat(some.stream(), more.stream()).toList());
  }

  Doubt or(List<Hint> options) {
    readings.add(options);
    return this;
  }

  /** Tries each reading, so that only commands that work are advised. If all agree, any will do. */
  ScoreReader resolve(Function<List<Hint>, ScoreReader> reader, String command, Object file) {
    List<ScoreReader> read = new ArrayList<>();
    List<String> advice = new ArrayList<>();
    for (List<Hint> options : readings) {
      String run = options.stream().map(Hint::asTyped).collect(Collectors.joining());
      try {
        ScoreReader reading = reader.apply(options);
        read.add(reading);
        advice.add(
            reading
                .table
                .contents()
                .map(contents -> "for " + contents + ", run `" + command + run + "`")
                .orElse("with" + run + ", nothing is left to compare"));
      } catch (Doubt further) {
        advice.add("for a further choice, run `" + command + run + "`");
      } catch (BadInputException fault) {
        advice.add("with" + run + ", it fails: " + fault.getMessage());
      }
    }
    boolean allRead = read.size() > 1 && read.size() == readings.size();
    if (allRead && read.stream().allMatch(one -> one.table.agreesWith(read.get(0).table))) {
      return read.get(0);
    }
    advice.add(0, String.valueOf(getMessage()));
    String message = String.join("; ", advice);
    throw new BadInputException(message.startsWith(file + ", ") ? message : file + ": " + message);
  }
}

package org.qaplab.permutation;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Ranges;

/**
 * What a user asks of a QAP beside its numbers. In a stored instance these are lines after the
 * matrices, so that they are part of its checksum.
 *
 * @param constraints never changed; null if there are none
 */
public record Demands(boolean maximised, @Nullable Constraints constraints) {
  public static final Demands NONE = new Demands(false, null);

  private static final String MARK = "#qaplab ";
  private static final Pattern LINE =
      Pattern.compile("maximize|(fix|forbid) [0-9]{1,4} at [0-9 ]+");

  public boolean isNone() {
    return !maximised && constraints == null;
  }

  public String toText() {
    StringBuilder text = new StringBuilder(maximised ? MARK + "maximize\n" : "");
    Constraints all = constraints;
    for (int facility = 0; all != null && facility < all.size(); facility++) {
      int row = facility;
      OptionalInt fixed = all.fixedLocation(facility);
      String places =
          (fixed.isPresent()
                  ? fixed.stream()
                  : IntStream.range(0, all.size()).filter(location -> !all.allows(row, location)))
              .mapToObj(location -> " " + (location + 1))
              .collect(Collectors.joining());
      if (!places.isEmpty()) {
        text.append(MARK)
            .append(fixed.isPresent() ? "fix " : "forbid ")
            .append(facility + 1)
            .append(" at")
            .append(places)
            .append('\n');
      }
    }
    return text.toString();
  }

  /** From the lines of a file that {@link #toText} wrote. */
  public static Demands in(String text, int n) {
    int first = text.indexOf("\n" + MARK);
    boolean maximised = false;
    Constraints constraints = new Constraints(n);
    for (String line :
        first < 0
            ? List.<String>of()
            : text.substring(first).lines().filter(one -> one.startsWith(MARK)).toList()) {
      String demand = line.substring(MARK.length()).strip();
      if (!LINE.matcher(demand).matches()) {
        throw new BadInputException(
            "'" + Formats.excerpt(line) + "' is not maximize, fix or forbid as qaplab writes them");
      }
      String[] words = demand.split(" +", -1);
      maximised |= words.length == 1;
      for (int at = 3; at < words.length; at++) {
        int facility = index(words[1], n);
        int location = index(words[at], n);
        Constraints unused =
            words[0].equals("fix")
                ? constraints.fix(facility, location)
                : constraints.forbid(facility, location);
      }
    }
    return new Demands(maximised, constraints.isEmpty() ? null : constraints);
  }

  private static int index(String number, int n) {
    return Ranges.require(
            "a facility or location",
            number.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(number),
            1,
            n)
        - 1;
  }
}

package org.qaplab.io.table;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Outline.Kind;

/** What a cell holds: a score with its decorations, a sign for no value, or words. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "-", "--", "---", "\u2013", "\u2014", "\u2212", "na", "n/a", "n.a.", "#n/a", "<na>",
          "nan", "null", "none", "missing");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+\u2212]?(inf|infinity|\u221E)");
  private static final Pattern DATE =
      Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}([T ].*)?|[0-9]+:[0-9]{2}:[0-9]{2}");
  private static final Pattern MISSING_PAIR =
      Pattern.compile("(?i)(nan?|-+)\\h*+(\u00B1|\\+/?-|\\().*");
  private static final Pattern SCORE =
      Pattern.compile(
          "\\*{0,2}(?<value>[-+\u2212]?[0-9.,]++(?:[eE][-+]?[0-9]++)?|[-+\u2212]?(?i:infinity|inf|\u221E))"
              + "\\h*+(?<percent>%)?[*\\h]*+"
              + "(?<aside>(?:\u00B1|\\+/?-)\\h*+(?:[0-9.,]++(?:[eE][-+]?[0-9]++)?|(?i:nan?))\\h*+%?)?"
              + "\\h*+(?<bracket>(?:[(\\[][^()\\[\\]]*+[)\\]]\\h*+){1,2})?"
              + "[*\u2020\u2021+\\-\u2212=\u2248~\u2191\u2193\\h]*+");

  private static final Pattern ASIDE =
      Pattern.compile(
          "(?:\u00B1|\\+/?-|\\()\\h*+([0-9.,]++(?:[eE][-+]?[0-9]++)?+)(?![\\h,;]++[0-9])");

  /** A double holds so many digits exactly, so one division rounds as a full parser does. */
  private static final int EXACT_DIGITS = 15;

  /** A score as written; {@code hasAside} if a deviation or the like follows it. */
  record Score(String number, boolean isPercent, boolean hasAside) {}

  private Cells() {}

  public static boolean isMissing(String cell) {
    return MISSING.contains(Spelling.fold(cell))
        || (cell.length() > 5 && MISSING_PAIR.matcher(cell).matches());
  }

  /** Whether the cells are 0, 1, 2, ... or 1, 2, 3, ... */
  public static boolean isCounting(List<String> cells) {
    int first = !cells.isEmpty() && cells.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(String.valueOf(first + i)));
  }

  static boolean isScore(String cell) {
    return !Double.isNaN(shortDecimal(cell)) || score(cell).isPresent();
  }

  public static boolean isInfinite(String cell) {
    return INFINITY.matcher(cell).matches();
  }

  static boolean isDate(String cell) {
    return DATE.matcher(cell).matches();
  }

  static Kind kind(String cell) {
    return isScore(cell) ? Kind.NUMBER : isMissing(cell) ? Kind.BLANK : Kind.WORD;
  }

  /** The fault of a cell that should be a number. A date or a formula has advice of its own. */
  public static BadInputException noNumber(String cell, String advice) {
    String cause =
        cell.startsWith("=")
            ? "a formula without its result; open the file in a spreadsheet and save it"
            : isDate(cell)
                ? "a date or time, not a number; type the number again"
                : "not a number" + advice;
    return new BadInputException("'" + Formats.excerpt(cell) + "' is " + cause);
  }

  /** The value of a cell as a program prints it, or NaN. Large tables hold little else. */
  static double plain(String cell) {
    double value = shortDecimal(cell);
    if (!Double.isNaN(value)
        || cell.isEmpty()
        || !Character.isDigit(cell.charAt(cell.length() - 1))
        || cell.contains("x")) {
      return value;
    }
    try {
      return Double.parseDouble(cell) + 0.0;
    } catch (NumberFormatException notPlain) {
      return Double.NaN;
    }
  }

  private static double shortDecimal(String cell) {
    long digits = 0;
    long scale = 0;
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c >= '0' && c <= '9' && at < EXACT_DIGITS) {
        digits = 10 * digits + c - '0';
        scale *= 10;
      } else if (c == '.' && scale == 0 && at < cell.length() - 1) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return cell.isEmpty() ? Double.NaN : (double) digits / Math.max(1, scale);
  }

  /** The lone number after a score, as in 1.2 ± 0.1 or 1.2 (0.1); else empty. */
  static String aside(String cell) {
    Matcher second = ASIDE.matcher(cell);
    return second.find() ? second.group(1) : "";
  }

  /** The size of a score whatever its decimal mark, or NaN. */
  static double magnitude(String cell) {
    return Math.abs(plain(score(cell).map(Score::number).orElse("").replace(',', '.')));
  }

  /** Of the cells that differ only in their digits, the least and the greatest speak for all. */
  public static List<String> extremes(Iterator<String> cells) {
    Map<String, String[]> byForm = new LinkedHashMap<>();
    while (cells.hasNext()) {
      String cell = cells.next();
      char[] form = cell.toCharArray();
      for (int at = 0; at < form.length; at++) {
        form[at] = Character.isDigit(form[at]) && (at > 1 || form[at] != '0') ? '1' : form[at];
      }
      String[] ends = byForm.computeIfAbsent(new String(form), key -> new String[] {cell, cell});
      ends[0] = cell.compareTo(ends[0]) < 0 ? cell : ends[0];
      ends[1] = cell.compareTo(ends[1]) > 0 ? cell : ends[1];
    }
    return byForm.values().stream().flatMap(Arrays::stream).toList();
  }

  static Optional<Score> score(String cell) {
    Matcher parts = SCORE.matcher(cell);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Score score =
        new Score(
            parts.group("value"),
            parts.group("percent") != null || cell.endsWith("%"),
            parts.group("aside") != null || parts.group("bracket") != null);
    return Optional.of(score)
        .filter(s -> NumberStyle.looksNumeric(s.number) || isInfinite(s.number));
  }
}

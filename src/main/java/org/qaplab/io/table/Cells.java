package org.qaplab.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qaplab.io.Spelling;

/** What a cell holds: a score with its decorations, a sign for no value, or words. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "-", "--", "---", "\u2013", "\u2014", "\u2212", "na", "n/a", "n.a.", "#n/a", "<na>",
          "nan", "null", "none", "missing");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+\u2212]?(inf|infinity|\u221E)");
  private static final Pattern SCORE =
      Pattern.compile(
          "\\*{0,2}(?<value>[-+\u2212]?[0-9.,]++(?:[eE][-+]?[0-9]++)?|[-+\u2212]?(?i:infinity|inf|\u221E))"
              + "\\h*+(?<percent>%)?[*\\h]*+"
              + "(?<aside>(?:\u00B1|\\+/?-)\\h*+(?:[0-9.,]++(?:[eE][-+]?[0-9]++)?|(?i:nan?))\\h*+%?)?"
              + "\\h*+(?<bracket>(?:[(\\[][^()\\[\\]]*+[)\\]]\\h*+){1,2})?"
              + "[*\u2020\u2021+\\-\u2212=\u2248~\u2191\u2193\\h]*+");

  /** A score as written; {@code hasAside} if a deviation or the like follows it. */
  record Score(String number, boolean isPercent, boolean hasAside) {
    boolean isInfinite() {
      return INFINITY.matcher(number).matches();
    }
  }

  private Cells() {}

  public static boolean isMissing(String cell) {
    return MISSING.contains(Spelling.fold(cell));
  }

  /** Whether the cells are 0, 1, 2, ... or 1, 2, 3, ... */
  public static boolean isCounting(List<String> cells) {
    int first = !cells.isEmpty() && cells.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(String.valueOf(first + i)));
  }

  static boolean isScore(String cell) {
    return score(cell).isPresent();
  }

  static boolean isWords(String cell) {
    return !isMissing(cell) && !isScore(cell);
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
    return Optional.of(score).filter(s -> NumberStyle.looksNumeric(s.number) || s.isInfinite());
  }
}

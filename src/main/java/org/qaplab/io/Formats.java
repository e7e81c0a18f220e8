package org.qaplab.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers and short texts as users see them, the same in every locale. */
public final class Formats {
  private static final int EXCERPT_LENGTH = 60;
  private static final int NAMES_SHOWN = 8;

  private Formats() {}

  /** A fixed number of decimals; empty for a value that is missing (NaN). */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Up to six significant digits, without an exponent. */
  public static String significant(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return plain(BigDecimal.valueOf(value).round(new MathContext(6)));
  }

  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return fixed(seconds, 1) + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few of some names from the input, fit for a one-line message. */
  public static String some(Collection<String> names) {
    String shown =
        names.stream().limit(NAMES_SHOWN).map(Formats::excerpt).collect(Collectors.joining(", "));
    int more = names.size() - NAMES_SHOWN;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  /** A piece of input made fit for a one-line message. */
  public static String excerpt(String text) {
    String cut = text.length() > EXCERPT_LENGTH ? text.substring(0, EXCERPT_LENGTH) + "..." : text;
    return cut.replaceAll("\\p{Cntrl}", " ");
  }

  /** One word of a POSIX shell command. */
  public static String shellWord(Object word) {
    String text = word.toString();
    return text.matches("[A-Za-z0-9_./:,+@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}

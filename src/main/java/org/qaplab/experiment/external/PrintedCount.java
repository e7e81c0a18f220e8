package org.qaplab.experiment.external;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.qaplab.io.Formats;

/** The number of evaluations in a program's output. It is read whole or refused, never in part. */
final class PrintedCount {
  /** Everything that a reader would take as part of the number, whether or not it can be read. */
  private static final String NUMBER =
      "(?:[-+]?\\.?[0-9]"
          + "(?:[\\w^*×]|[.,'’](?=[0-9e])|(?<=e)[-+]|\\h(?=[0-9]{3}(?![0-9]))){0,80}+"
          + "(?:\\h(?:[kmg]|thousand|million|billion|[x*×]\\h?10)\\b)?"
          + "|-?inf(?:inity)?\\b|nan\\b)";

  private static final String COUNT_THEN_WORD =
      "(?<![\\w.,'’^*+-])(" + NUMBER + ")\\h+evaluations(?=\\h*$|[,.;)]|\\h+in\\b)";
  private static final String WORD_THEN_COUNT = "evaluations[^\\w\\r\\n]{0,80}?(" + NUMBER + ")";
  private static final Pattern MENTION =
      Pattern.compile(
          COUNT_THEN_WORD + "|" + WORD_THEN_COUNT, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

  private static final Pattern PLAIN =
      Pattern.compile("\\+?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9][0-9]{0,2}([,._'’\\h])[0-9]{3}(\\1[0-9]{3})*(\\.0{1,2})?");

  /** 500.000 may be five hundred, and 100 200 may be two numbers. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("[1-9][0-9]{0,2}(\\.[0-9]{3}|([ \\t][1-9][0-9]{2})+)");

  private PrintedCount() {}

  /** The last count, or 0 if there is none. */
  static long lastIn(String output) {
    return MENTION
        .matcher(output)
        .results()
        .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
        .reduce((earlier, later) -> later)
        .map(PrintedCount::read)
        .orElse(0L);
  }

  private static long read(String text) {
    String digits =
        GROUPED.matcher(text).matches() ? text.replaceAll("\\.0{1,2}$|[^0-9]", "") : text;
    if (AMBIGUOUS.matcher(text).matches() || !PLAIN.matcher(digits).matches()) {
      throw unreadable(text);
    }
    try {
      return new BigDecimal(digits).longValueExact();
    } catch (ArithmeticException fractionOrTooLarge) {
      throw unreadable(text);
    }
  }

  private static ProgramFailure unreadable(String text) {
    return new ProgramFailure(
        "the program reports '"
            + Formats.excerpt(text)
            + "' evaluations; print a whole number below 2^63 in plain digits");
  }
}

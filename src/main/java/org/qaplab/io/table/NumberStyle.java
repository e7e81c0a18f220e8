package org.qaplab.io.table;

import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;

/** How one file writes its decimals. A number that could be read in two ways is refused. */
public enum NumberStyle {
  DECIMAL_POINT,
  DECIMAL_COMMA,
  /** Every comma is followed by three digits, so it may separate thousands. */
  UNCLEAR_COMMA,
  /** The same with points, in a file whose semicolons suggest decimal commas. */
  UNCLEAR_POINT;

  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?");
  private static final Pattern GROUPED = Pattern.compile("[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final int MAX_LENGTH = 60;

  /** The style shown by the cells of a file with the given separator. */
  public static NumberStyle of(Stream<String> cells, char separator) {
    Set<NumberStyle> seen =
        cells
            .filter(cell -> (cell.contains(",") || cell.contains(".")) && looksNumeric(cell))
            .map(NumberStyle::suggestedBy)
            .collect(Collectors.toSet());
    if (seen.contains(DECIMAL_POINT)) {
      return DECIMAL_POINT;
    }
    if (seen.contains(DECIMAL_COMMA)) {
      return DECIMAL_COMMA;
    }
    if (seen.contains(UNCLEAR_COMMA)) {
      return UNCLEAR_COMMA;
    }
    return separator == ';' ? UNCLEAR_POINT : DECIMAL_POINT;
  }

  private static NumberStyle suggestedBy(String cell) {
    boolean comma = cell.contains(",");
    if (GROUPED.matcher(cell).matches()) {
      return comma ? UNCLEAR_COMMA : UNCLEAR_POINT;
    }
    return comma ? DECIMAL_COMMA : DECIMAL_POINT;
  }

  public static boolean looksNumeric(String text) {
    return text.length() <= MAX_LENGTH && NUMBER.matcher(text).matches();
  }

  public BigDecimal parse(String text) {
    if (text.isEmpty()) {
      throw new BadInputException("a number is missing");
    }
    if (!looksNumeric(text)) {
      String hint = text.matches("[-0-9.,'\\h]{5,60}") ? "; leave out thousands separators" : "";
      throw new BadInputException("'" + Formats.excerpt(text) + "' is not a number" + hint);
    }
    if ((text.contains(",") && this != DECIMAL_COMMA)
        || (text.contains(".") && this != DECIMAL_POINT)) {
      throw new BadInputException(
          "the mark in '"
              + text
              + "' may be a decimal mark or a thousands separator; write numbers with a decimal"
              + " point and no grouping, and separate them with commas or spaces");
    }
    return new BigDecimal(text.replace(',', '.').replace('\u2212', '-'));
  }
}

package org.qaplab.io.table;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;

/**
 * How one file writes its decimals. A number that could be read in two ways is refused. The styles
 * stand in the order of how much one number in that style tells about the others.
 */
public enum NumberStyle {
  /** 1,234.5 */
  COMMA_GROUPS,
  /** 1.234,5 */
  POINT_GROUPS,
  DECIMAL_POINT,
  DECIMAL_COMMA,
  /** Every comma is followed by three digits, so it may separate thousands. */
  UNCLEAR_COMMA,
  /** The same with points, in a file that suggests decimal commas or thousands. */
  UNCLEAR_POINT;

  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?");
  private static final Pattern WITH_COMMAS =
      Pattern.compile("[-+\u2212]?[1-9][0-9]{0,2}(,[0-9]{3})+(\\.[0-9]+)?");
  private static final Pattern WITH_POINTS =
      Pattern.compile("[-+\u2212]?[1-9][0-9]{0,2}(\\.[0-9]{3})+(,[0-9]+)?");
  private static final int MAX_LENGTH = 60;

  /** About √1000: a number this many times x is nearer to 1000x than to x. */
  private static final int HALFWAY_TO_THOUSAND = 30;

  private enum Mark {
    POINT,
    COMMA
  }

  /** The style with "point" or "comma" before its decimals. The other mark separates thousands. */
  public static NumberStyle withDecimalMark(String name) {
    return Spelling.choice("decimal mark", name, Mark.class) == Mark.POINT
        ? COMMA_GROUPS
        : POINT_GROUPS;
  }

  /** The style shown by the cells of a file with the given separator. */
  public static NumberStyle of(Stream<String> cells, char separator) {
    Set<NumberStyle> seen =
        cells
            .filter(cell -> hasMark(cell) && looksNumeric(cell))
            .map(NumberStyle::suggestedBy)
            .collect(Collectors.toSet());
    return Stream.of(values())
        .filter(style -> style != UNCLEAR_POINT && seen.contains(style))
        .findFirst()
        .orElse(separator == ';' ? UNCLEAR_POINT : DECIMAL_POINT);
  }

  /** A number such as 1.012 that stands among others such as 987, if none shows a decimal point. */
  public static Optional<String> pointThatMayGroup(Collection<String> cells) {
    List<String> marked = cells.stream().filter(c -> hasMark(c) && looksNumeric(c)).toList();
    if (marked.isEmpty() || !marked.stream().allMatch(cell -> suggestedBy(cell) == UNCLEAR_POINT)) {
      return Optional.empty();
    }
    double largestWhole =
        cells.stream()
            .filter(cell -> !hasMark(cell) && looksNumeric(cell))
            .mapToDouble(NumberStyle::magnitude)
            .max()
            .orElse(0);
    return marked.stream()
        .filter(cell -> largestWhole < 1000 && largestWhole > HALFWAY_TO_THOUSAND * magnitude(cell))
        .findFirst();
  }

  private static double magnitude(String number) {
    return DECIMAL_POINT.parse(number).abs().doubleValue();
  }

  private static boolean hasMark(String cell) {
    return cell.contains(",") || cell.contains(".");
  }

  private static NumberStyle suggestedBy(String cell) {
    boolean hasOneMark = NUMBER.matcher(cell).matches();
    if (WITH_COMMAS.matcher(cell).matches()) {
      return hasOneMark ? UNCLEAR_COMMA : COMMA_GROUPS;
    }
    if (WITH_POINTS.matcher(cell).matches()) {
      return hasOneMark ? UNCLEAR_POINT : POINT_GROUPS;
    }
    return cell.contains(",") ? DECIMAL_COMMA : DECIMAL_POINT;
  }

  public static boolean looksNumeric(String text) {
    return text.length() <= MAX_LENGTH
        && (isDigits(text)
            || NUMBER.matcher(text).matches()
            || WITH_COMMAS.matcher(text).matches()
            || WITH_POINTS.matcher(text).matches());
  }

  /** Nearly every cell of a large matrix is, and needs no pattern. */
  public static boolean isDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  public BigDecimal parse(String text) {
    return parse(
        text,
        "write numbers with a decimal point and no grouping, and separate them with commas or"
            + " spaces");
  }

  /** The same, with the advice to give on a mark that is unclear. */
  public BigDecimal parse(String text, String remedy) {
    if (text.isEmpty()) {
      throw new BadInputException("a number is missing");
    }
    if (!looksNumeric(text)) {
      String hint = text.matches("[-0-9.,'\\h]{5,60}") ? "; leave out thousands separators" : "";
      throw new BadInputException("'" + Formats.excerpt(text) + "' is not a number" + hint);
    }
    if (isDigits(text)) {
      return new BigDecimal(text);
    }
    String plain = ungrouped(text);
    if (!NUMBER.matcher(plain).matches()) {
      throw new BadInputException("'" + text + "' has thousands separators; " + remedy);
    }
    if ((plain.contains(",") && this != DECIMAL_COMMA && this != POINT_GROUPS)
        || (plain.contains(".") && this != DECIMAL_POINT && this != COMMA_GROUPS)) {
      throw new BadInputException(
          String.format(
              "the mark in '%s' may be a decimal mark or a thousands separator (%s); %s",
              text, text.replaceAll("[.,]", ""), remedy));
    }
    return new BigDecimal(plain.replace(',', '.').replace('\u2212', '-'));
  }

  private String ungrouped(String text) {
    if (this == COMMA_GROUPS && WITH_COMMAS.matcher(text).matches()) {
      return text.replace(",", "");
    }
    return this == POINT_GROUPS && WITH_POINTS.matcher(text).matches()
        ? text.replace(".", "")
        : text;
  }
}

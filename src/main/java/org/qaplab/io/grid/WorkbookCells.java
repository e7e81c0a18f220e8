package org.qaplab.io.grid;

import static org.qaplab.io.grid.WorkbookParts.attribute;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.qaplab.io.Formats;

/** The text of a workbook's cells. Numbers come as stored, unless they are shown as dates. */
final class WorkbookCells {
  /** What a spreadsheet shows of a double; the digits beyond are rounding errors. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]|general|standard");
  private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|2[27-9]|3[0-6]|5[0-8]");
  private static final Pattern BUILT_IN_TIME = Pattern.compile("1[89]|2[01]|4[5-7]");
  private static final Pattern ESCAPED_BREAK = Pattern.compile("_x000[9AD]_");

  private enum Format {
    NUMBER,
    PERCENT,
    DATE,
    TIME
  }

  private final List<String> strings = new ArrayList<>();
  private final List<Format> styles = new ArrayList<>();
  private final LocalDate epoch;
  private final boolean awaitsComputing;

  WorkbookCells(WorkbookParts parts, boolean countsFrom1904, boolean awaitsComputing) {
    epoch = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    this.awaitsComputing = awaitsComputing;
    parts.walk(
        "sharedStrings.xml",
        (element, xml) -> {
          if (element.equals("si")) {
            strings.add(textOf(WorkbookParts.contents(xml)));
          }
        });
    Map<String, Format> own = new HashMap<>(Map.of("9", Format.PERCENT, "10", Format.PERCENT));
    parts.walk(
        "styles.xml",
        (element, xml) -> {
          String id = attribute(xml, "numFmtId");
          switch (element) {
            case "numFmt" -> own.put(id, format(attribute(xml, "formatCode")));
            // The named styles come before those of the cells.
            case "cellXfs" -> styles.clear();
            case "xf" -> styles.add(own.getOrDefault(id, builtIn(id)));
            default -> {}
          }
        });
  }

  private static Format builtIn(String id) {
    return BUILT_IN_DATE.matcher(id).matches()
        ? Format.DATE
        : BUILT_IN_TIME.matcher(id).matches() ? Format.TIME : Format.NUMBER;
  }

  private static Format format(String code) {
    String signs = LITERAL.matcher(code.substring(0, Math.min(code.length(), 255))).replaceAll("");
    if (signs.matches("(?is).*[dymhs].*")) {
      return signs.matches("(?is).*[dy].*|[^hs]*") ? Format.DATE : Format.TIME;
    }
    return signs.contains("%") ? Format.PERCENT : Format.NUMBER;
  }

  private static String textOf(Map<String, String> contents) {
    return ESCAPED_BREAK.matcher(contents.getOrDefault("t", "")).replaceAll(" ");
  }

  /** Reads the cell that has just opened. */
  String text(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    int style = Integer.parseInt("0" + attribute(xml, "s"));
    Map<String, String> contents = WorkbookParts.contents(xml);
    String value = contents.getOrDefault("v", "");
    // A formula that no spreadsheet has computed must pass neither for a blank nor for the 0 that
    // some libraries store in place of its result.
    boolean isBlank = value.isEmpty() && !(type.equals("str") && contents.containsKey("v"));
    if (contents.containsKey("f") && (isBlank || (awaitsComputing && value.equals("0")))) {
      return "=" + contents.get("f");
    }
    if (value.isEmpty()) {
      return textOf(contents);
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("0") ? "false" : "true";
      case "", "n" ->
          number(value.strip(), style < styles.size() ? styles.get(style) : Format.NUMBER);
      default -> value;
    };
  }

  private String number(String value, Format format) {
    if (value.length() > 60 || !Character.isDigit(value.charAt(value.length() - 1))) {
      return value;
    }
    BigDecimal stored = new BigDecimal(value);
    BigDecimal number = stored.scale() > 0 ? stored.round(SHOWN) : stored;
    if (Math.abs(number.scale()) > 40) {
      return number.toString();
    }
    long seconds = Math.round(Math.max(0, Math.min(number.doubleValue(), 2e6)) * 86_400);
    return switch (format) {
      case NUMBER -> Formats.plain(number);
      case PERCENT -> Formats.plain(number.movePointRight(2)) + "%";
      case DATE -> epoch.plusDays(seconds / 86_400).toString();
      case TIME ->
          String.format(
              Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    };
  }
}

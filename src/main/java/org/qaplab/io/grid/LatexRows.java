package org.qaplab.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;

/** The rows of a LaTeX table, with or without the environment around them. */
final class LatexRows {
  private static final String ARGUMENT = "\\{[^{}]*+(?:\\{[^{}]*+\\}[^{}]*+){0,99}\\}";
  private static final String TABULAR = "\\{(?:tabular[*x]?|longtable)\\}";
  private static final Pattern BEGIN =
      Pattern.compile("\\\\begin" + TABULAR + "(?:\\[\\w\\])?(?:" + ARGUMENT + "){1,2}");
  private static final Pattern END = Pattern.compile("\\\\end" + TABULAR);
  private static final Pattern INNER_TABLE =
      Pattern.compile(BEGIN.pattern() + "([^&]*?)" + END.pattern());
  private static final Pattern ROW_END = Pattern.compile("\\\\\\\\(?:\\[[^\\]]*+\\])?");
  private static final Pattern SPAN =
      Pattern.compile("\\\\multicolumn\\{([0-9]{1,3})\\}" + ARGUMENT + "(" + ARGUMENT + ")");
  private static final Pattern WITHOUT_TEXT =
      Pattern.compile(
          "\\\\(?:cmidrule(?:\\(\\w*\\))?|cline|(?:cell|row|text)?color(?:\\[\\w*\\])?|phantom|cite\\w*|ref|label|footnote|[hv]space|rule\\{[^{}]*\\}"
              + "|(?:rotatebox|parbox)(?:\\[[^\\]]*\\])?|multirow\\{[^{}]*\\})"
              + ARGUMENT);

  private LatexRows() {}

  static boolean isOne(String text) {
    return text.contains("&")
        && (BEGIN.matcher(text).find()
            || text.lines().filter(line -> line.contains("&") && line.contains("\\\\")).count()
                > 1);
  }

  static List<Row> rows(String file, Object source) {
    String text = INNER_TABLE.matcher(file.replaceAll("(?<!\\\\)%.*", "")).replaceAll("{$1}");
    Matcher begin = BEGIN.matcher(text);
    int start = begin.find() ? begin.end() : 0;
    if (start > 0 && begin.find()) {
      throw new BadInputException(source + " has several tables; put the one to read in a file");
    }
    Matcher end = END.matcher(text);
    String body = text.substring(start, end.find(start) ? end.start() : text.length());
    long line = 1 + lineFeeds(text.substring(0, start));
    List<Row> rows = new ArrayList<>();
    for (String row : ROW_END.split(withoutBreaksInCells(body), -1)) {
      line += lineFeeds(row);
      String spread =
          SPAN.matcher(row)
              .replaceAll(
                  span ->
                      Matcher.quoteReplacement(span.group(2))
                          + "&".repeat(Math.max(0, Integer.parseInt(span.group(1)) - 1)));
      rows.add(
          new Row(
              line, Arrays.stream(spread.split("(?<!\\\\)&", -1)).map(LatexRows::plain).toList()));
    }
    return rows;
  }

  /** A break between braces belongs to a heading of two lines, and ends no row. */
  private static String withoutBreaksInCells(String body) {
    StringBuilder text = new StringBuilder(body);
    int depth = 0;
    for (int at = 0; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      if (c == '\\' && text.charAt(at + 1) == '\\' && depth > 0) {
        text.replace(at, at + 2, "  ");
      }
      at += c == '\\' ? 1 : 0;
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return text.toString();
  }

  private static String plain(String cell) {
    return WITHOUT_TEXT
        .matcher(cell)
        .replaceAll("")
        .replaceAll("\\\\(?:makecell|thead|shortstack|[a-z]+box)(?:\\[[^\\]]*+\\]){1,3}", "")
        .replaceAll("\\\\[a-z]+\\{[lcr|]+\\}(?=\\{)", "")
        .replace("\\pm", "\u00B1")
        .replace("\\infty", "inf")
        .replace("\\sigma", "\u03C3")
        .replaceAll("\\\\(?:times|cdot)\\s*10\\^\\{?(-?[0-9]+)\\}?", "e$1")
        .replaceAll("(?<=[0-9])\\s+(?=e-?[0-9])", "")
        .replaceAll("(?<=[0-9}$])[_^]\\{([^{}]*)\\}|(?<=[0-9}$])\\^(\\S)", " ($1$2)")
        .replaceAll("\\\\[A-Za-z]++|(?<!\\\\)[{}$]", "")
        .replaceAll("\\\\[,;! ]|~", " ")
        .replaceAll("\\\\(.)", "$1")
        .replaceAll("\\s+", " ");
  }

  private static long lineFeeds(String text) {
    return text.chars().filter(c -> c == '\n').count();
  }
}

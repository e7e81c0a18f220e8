package org.qaplab.io.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;

/** CSV with any of the usual separators, and Markdown. */
final class DelimitedText {
  private static final int LONGEST_QUOTE = 1 << 20;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)^\"?sep=(.)\"?\n");
  private static final Pattern RULE = Pattern.compile("(?=.*(---|===|-:?\\h?\\|))[-=+:|\\h]++");
  private static final Pattern EMPHASIS = Pattern.compile("^(\\*{1,3}|_{1,3}|`)([^*_`].*?)\\1");
  private static final Pattern SEPARATING_COMMA =
      Pattern.compile("(?<![0-9]),|,(?![0-9])|,[^\\h,]*+,");
  private static final Pattern LINK_OR_TAG =
      Pattern.compile("!?\\[([^\\[\\]]*+)\\]\\([^()]*+\\)|</?(?:b|i|u|em|strong|ins)>");

  private DelimitedText() {}

  static Grid grid(Lines lines, @Nullable Character given, Object source) {
    Matcher declared = SEPARATOR_LINE.matcher(lines.head());
    boolean isDeclared = declared.find();
    boolean isMarkdown = lines.head().lines().anyMatch(line -> line.contains("|") && isRule(line));
    Predicate<String> isText = line -> !isRule(line) && (!isMarkdown || line.contains("|"));
    char separator =
        given != null
            ? given
            : isDeclared
                ? declared.group(1).charAt(0)
                : separatorOf(lines.head().lines().filter(isText));
    if (separator == ' ') {
      String text = SEPARATOR_LINE.matcher(lines.whole()).replaceFirst("\n");
      String rows =
          text.lines().map(line -> isText.test(line) ? line : "").collect(Collectors.joining("\n"));
      return new Grid(source, separator, AlignedText.rows(rows)::forEach);
    }
    return new Grid(
        source,
        separator,
        rows -> {
          for (String line = lines.next(); line != null; line = lines.next()) {
            if (isText.test(line) && !(isDeclared && lines.number() == 1)) {
              List<String> cells = record(line, lines, separator, source);
              rows.accept(new Row(lines.number(), separator == '|' ? withoutMarkup(cells) : cells));
            }
          }
        });
  }

  private static boolean isRule(String line) {
    return !line.isEmpty()
        && !Character.isLetterOrDigit(line.charAt(0))
        && line.charAt(0) != '"'
        && RULE.matcher(line).matches();
  }

  /** The cells of a line, and of the lines that a quoted cell runs on to. This is a hot path. */
  private static List<String> record(String first, Lines lines, char separator, Object source) {
    List<String> cells = new ArrayList<>();
    int opening = lines.number();
    String line = first;
    for (int at = 0; at <= line.length(); ) {
      while (line.startsWith(" ", at)) {
        at++;
      }
      StringBuilder quoted = line.startsWith("\"", at) ? new StringBuilder() : null;
      // Each round starts on a quote, or just before a new line.
      while (quoted != null) {
        int quote = line.indexOf('"', at + 1);
        quoted.append(line, at + 1, quote < 0 ? line.length() : quote);
        if (quote < 0) {
          line = lines.next();
          if (line == null || quoted.length() > LONGEST_QUOTE) {
            throw BadInputException.at(source, opening, "not valid CSV: a quote is not closed");
          }
          quoted.append('\n');
          at = -1;
          continue;
        }
        at = quote + 1;
        if (!line.startsWith("\"", at)) {
          break;
        }
        quoted.append('"');
      }
      int next = line.indexOf(separator, at);
      String bare = line.substring(at, next < 0 ? line.length() : next);
      if (quoted != null && !bare.isBlank()) {
        throw BadInputException.at(
            source, lines.number(), "not valid CSV: text follows a closing quote");
      }
      cells.add(quoted == null ? bare : quoted.toString());
      at += bare.length() + 1;
    }
    return cells;
  }

  private static List<String> withoutMarkup(List<String> cells) {
    boolean framed = cells.size() > 2 && cells.get(0).isBlank();
    boolean closed = framed && cells.get(cells.size() - 1).isBlank();
    return cells.subList(0, cells.size() - (closed ? 1 : 0)).stream()
        .map(cell -> LINK_OR_TAG.matcher(cell).replaceAll("$1").replaceAll("<br ?/?>", " ").strip())
        .map(cell -> EMPHASIS.matcher(cell).replaceFirst("$2"))
        .toList();
  }

  /**
   * The separator found in most lines. Semicolons and tabs win over commas, which may be decimal.
   */
  private static char separatorOf(Stream<String> text) {
    List<String> lines =
        text.filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(200)
            .map(line -> line.replaceAll("\"[^\"]*+\"", "x").strip())
            .toList();
    for (char separator : new char[] {'\t', ';', '|', ','}) {
      if (2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() > lines.size()) {
        return separator == ',' && commasAreInNumbers(lines) ? ' ' : separator;
      }
    }
    return ' ';
  }

  private static boolean commasAreInNumbers(List<String> lines) {
    return lines.stream().noneMatch(SEPARATING_COMMA.asPredicate())
        && lines.stream().anyMatch(line -> line.indexOf(',') < line.lastIndexOf(','));
  }
}

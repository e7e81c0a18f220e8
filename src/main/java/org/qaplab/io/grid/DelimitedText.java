package org.qaplab.io.grid;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;

/** CSV with any of the usual separators, and Markdown. */
final class DelimitedText {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)^\"?sep=(.)\"?\n");
  private static final Pattern RULE = Pattern.compile("(?=.*(---|===|-:?\\h?\\|))[-=+:|\\h]++");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*{1,3}|_{1,3}|`)([^*_`].*?)\\1");
  private static final Pattern SEPARATING_COMMA =
      Pattern.compile("(?<![0-9]),|,(?![0-9])|,[^\\h,]*+,");

  private DelimitedText() {}

  static Grid grid(String text, @Nullable Character given, Object source) {
    Matcher declared = SEPARATOR_LINE.matcher(text);
    boolean isDeclared = declared.find();
    String body = withoutRules(isDeclared ? text.substring(declared.end() - 1) : text);
    char separator =
        given != null ? given : isDeclared ? declared.group(1).charAt(0) : separatorOf(body);
    return new Grid(
        source,
        separator,
        separator == ' ' ? AlignedText.rows(body) : rows(body, separator, source));
  }

  /** Blanks the ruled lines and, around a Markdown table, the prose. Lines keep their numbers. */
  private static String withoutRules(String text) {
    Predicate<String> isRule = RULE.asMatchPredicate();
    boolean markdown = text.lines().anyMatch(line -> line.contains("|") && isRule.test(line));
    return text.lines()
        .map(line -> isRule.test(line) || (markdown && !line.contains("|")) ? "" : line)
        .collect(Collectors.joining("\n"));
  }

  private static List<Row> rows(String text, char separator, Object source) {
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get()
            .parse(new StringReader(text + "\n"))) {
      for (CSVRecord record : parser) {
        List<String> cells = record.toList();
        if (separator == '|') {
          cells = withoutMarkup(cells);
        }
        rows.add(new Row(parser.getCurrentLineNumber(), cells));
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw new BadInputException(source + " is not valid CSV: " + e.getMessage(), e);
    }
    return rows;
  }

  private static List<String> withoutMarkup(List<String> cells) {
    boolean framed = cells.size() > 2 && cells.get(0).isEmpty();
    boolean closed = framed && cells.get(cells.size() - 1).isEmpty();
    return cells.subList(0, cells.size() - (closed ? 1 : 0)).stream()
        .map(
            cell -> {
              Matcher emphasis = EMPHASIS.matcher(cell);
              return emphasis.lookingAt()
                  ? emphasis.group(2) + cell.substring(emphasis.end())
                  : cell;
            })
        .toList();
  }

  /**
   * The separator found in most lines. Semicolons and tabs win over commas, which may be decimal.
   */
  private static char separatorOf(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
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

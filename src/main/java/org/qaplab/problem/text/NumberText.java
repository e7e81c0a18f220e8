package org.qaplab.problem.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.table.NumberStyle;

/** Reads a text of numbers separated by white space, commas or semicolons. */
public final class NumberText {
  private static final Pattern COMMENT = Pattern.compile("#|//|^\\h*[%!]");
  private static final Pattern NAMED_SIZE = Pattern.compile("(?i)^\\h*(n|size)\\h*[=:]");
  private static final Pattern COMMA_IN_DIGITS = Pattern.compile("[0-9],[0-9]");
  private static final Pattern OTHER_GAP = Pattern.compile("[0-9]\"?[\\h;]++\"?[-0-9]");
  private static final Pattern EMPTY_CELL =
      Pattern.compile("[0-9]\"?\\h*+[,;]\\h*+[,;][\\h,;\"]*+[-0-9]");

  /** A line of words, and how many numbers came before it. */
  public record Title(int line, int numbersBefore, String firstWord) {}

  private final Object source;
  private final Entries entries = new Entries();
  private final List<Title> titles = new ArrayList<>();
  private String afterSize = "";

  public NumberText(String text, Object source) {
    this.source = source;
    boolean commasSeparate =
        text.indexOf(',') < 0
            || numberLines(text)
                .noneMatch(
                    line -> COMMA_IN_DIGITS.matcher(line).find() && OTHER_GAP.matcher(line).find());
    NumberStyle style =
        text.indexOf('.') < 0 && commasSeparate
            ? NumberStyle.DECIMAL_POINT
            : NumberStyle.of(
                numberLines(text).flatMap(line -> words(line, commasSeparate).stream()),
                numberLines(text).anyMatch(line -> line.contains(";")) ? ';' : ' ');
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      try {
        read(withoutComment(lines.next()), number, commasSeparate, style);
      } catch (BadInputException e) {
        throw BadInputException.at(source, number, Objects.toString(e.getMessage()));
      }
    }
    if (entries.count() == 0) {
      throw new BadInputException(source + " has no numbers");
    }
  }

  public Entries entries() {
    return entries;
  }

  public List<Title> titles() {
    return titles;
  }

  /** The words that follow the first number on its line. */
  public String afterSize() {
    return afterSize;
  }

  /** A fault on the line of an entry. */
  public BadInputException fault(int entry, String cause) {
    return BadInputException.at(source, entries.lineOf(entry), cause);
  }

  /** Refuses a line of words between two of these entries. */
  public void requireNoWords(int from, int to) {
    for (Title title : titles) {
      if (title.numbersBefore() > from && title.numbersBefore() < to) {
        throw BadInputException.at(
            source, title.line(), "'" + title.firstWord() + "' is not a number");
      }
    }
  }

  /** Refuses a long row and a short one, which cancel in the count. Wrapped rows pass. */
  public void requireEvenRows(int from, int rows, int length) {
    int to = from + rows * length;
    if (entries.breaksAt(from)
        && IntStream.range(from, to).filter(entries::breaksAt).count() == rows) {
      for (int at = from; at < to; at += length) {
        if (entries.restOfLine(at) != length) {
          throw fault(at, "this row has " + entries.restOfLine(at) + " entries, not " + length);
        }
      }
    }
  }

  /** As {@link Entries#scaled}, with the file's name in a refusal. */
  public Scaled scaled(int size, IntUnaryOperator index, long terms, Account account) {
    try {
      return entries.scaled(size, index, terms, account);
    } catch (BadInputException e) {
      throw e.in(source);
    }
  }

  private void read(String line, int number, boolean commasSeparate, NumberStyle style) {
    List<String> words = words(line, commasSeparate);
    if (words.isEmpty()) {
      return;
    }
    if (isTitle(words)) {
      if (titles.isEmpty() || titles.get(titles.size() - 1).numbersBefore() < entries.count()) {
        titles.add(new Title(number, entries.count(), Formats.excerpt(words.get(0))));
      }
      return;
    }
    if ((line.indexOf(',') >= 0 || line.indexOf(';') >= 0) && EMPTY_CELL.matcher(line).find()) {
      throw new BadInputException("an empty cell; write 0 where there is no flow or distance");
    }
    boolean isSizeWithWords =
        entries.count() == 0 && words.size() > 1 && Character.isLetter(words.get(1).charAt(0));
    if (isSizeWithWords) {
      afterSize = String.join(" ", words.subList(1, words.size()));
      words = words.subList(0, 1);
    }
    entries.startLine(number);
    for (String word : words) {
      if (isSmallWholeNumber(word)) {
        entries.add(Long.parseLong(word));
      } else {
        entries.add(style.parse(word));
      }
    }
  }

  /** A row with one mistyped entry is no title, except above the first number. */
  private boolean isTitle(List<String> words) {
    if (isSmallWholeNumber(words.get(0)) || NumberStyle.looksNumeric(words.get(0))) {
      return false;
    }
    return entries.count() == 0
        || words.size() <= 2
        || !words.stream().skip(1).allMatch(NumberStyle::looksNumeric);
  }

  private static Stream<String> numberLines(String text) {
    return text.lines()
        .map(NumberText::withoutComment)
        .filter(line -> line.chars().noneMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E'));
  }

  private static String withoutComment(String line) {
    if (line.chars().allMatch(c -> c == ' ' || (c >= '0' && c <= '9'))) {
      return line;
    }
    Matcher comment = COMMENT.matcher(line);
    return NAMED_SIZE
        .matcher(comment.find() ? line.substring(0, comment.start()) : line)
        .replaceFirst("");
  }

  private static List<String> words(String line, boolean commasSeparate) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      char c = at < line.length() ? line.charAt(at) : ' ';
      boolean blank = Character.isWhitespace(c) || c == '\u00A0' || c == '\u200B';
      if (blank || c == ';' || c == '"' || (c == ',' && commasSeparate)) {
        if (at > start) {
          words.add(line.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  private static boolean isSmallWholeNumber(String word) {
    return word.length() <= 18 && NumberStyle.isDigits(word);
  }
}

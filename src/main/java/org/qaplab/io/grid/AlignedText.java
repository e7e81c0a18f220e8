package org.qaplab.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cells separated by spaces. An empty cell leaves no trace there, so in a padded table a row with
 * too few or too many words is cut by where they stand under the complete rows.
 */
final class AlignedText {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\H++");
  private static final Pattern NUMBER_START = Pattern.compile("[-+\u2212]?[.,]?[0-9]");
  private static final Pattern PLUS_MINUS = Pattern.compile("\u00B1|\\+/?-");
  private static final Pattern SUFFIX = Pattern.compile("%|\u00B1.*|\\+/?-.*|\\(.*\\)");

  private record Word(String text, int start, int end) {
    boolean isNumber() {
      return startsWithDigit(text) || NUMBER_START.matcher(text).lookingAt();
    }

    boolean overlaps(Word other) {
      return start < other.end && other.start < end;
    }

    Word joined(Word next) {
      return new Word(text + " " + next.text, start, next.end);
    }

    Word widened(Word other) {
      return new Word("", Math.min(start, other.start), Math.max(end, other.end));
    }
  }

  private AlignedText() {}

  static List<Row> rows(String text) {
    List<List<Word>> lines = text.lines().map(AlignedText::words).toList();
    boolean isFullMatrix =
        lines.stream().filter(words -> !words.isEmpty()).map(List::size).distinct().count() == 1
            && lines.stream().flatMap(List::stream).allMatch(Word::isNumber);
    List<Word> columns =
        text.contains("  ") && !isFullMatrix
            ? columnsUnderHeader(lines).orElseGet(() -> columns(lines))
            : List.of();
    List<Row> rows = new ArrayList<>();
    for (List<Word> words : lines) {
      int line = rows.size() + 1;
      boolean isOdd = words.size() != columns.size() || words.stream().anyMatch(Word::isNumber);
      boolean needsPlacing = !columns.isEmpty() && isOdd && !isComment(words);
      rows.add(
          (needsPlacing ? placed(words, columns) : Optional.<List<String>>empty())
              .map(cells -> new Row(line, cells))
              .orElseGet(() -> new Row(line, words.stream().map(Word::text).toList())));
    }
    return rows;
  }

  /** A comment's sign, a deviation and a unit belong to the word beside them. */
  private static List<Word> words(String line) {
    List<Word> words = new ArrayList<>();
    boolean isOpen = false;
    Matcher matcher = WORD.matcher(line);
    while (matcher.find()) {
      String text = matcher.group(1) == null ? matcher.group() : matcher.group(1);
      Word word = new Word(text, matcher.start(), matcher.end());
      boolean mayBeSign = !startsWithDigit(text);
      if (isOpen || (mayBeSign && !words.isEmpty() && SUFFIX.matcher(text).matches())) {
        word = words.remove(words.size() - 1).joined(word);
      }
      isOpen =
          (mayBeSign && PLUS_MINUS.matcher(text).matches())
              || (words.isEmpty() && word.text.equals("#"));
      words.add(word);
    }
    return words;
  }

  private static boolean startsWithDigit(String text) {
    return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
  }

  private static boolean isComment(List<Word> words) {
    return !words.isEmpty() && words.get(0).text.startsWith("# ");
  }

  /** Where the columns of the rows with the most numbers stand; none if they do not line up. */
  private static List<Word> columns(List<List<Word>> lines) {
    Map<List<Boolean>, List<List<Word>>> byKind =
        lines.stream()
            .filter(words -> !isComment(words) && words.stream().anyMatch(Word::isNumber))
            .collect(
                Collectors.groupingBy(
                    words -> words.stream().map(Word::isNumber).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<Word>> complete =
        byKind.values().stream()
            .max(
                Comparator.<List<List<Word>>>comparingLong(
                        kind -> kind.get(0).stream().filter(Word::isNumber).count())
                    .thenComparingInt(List::size))
            .orElse(List.of(List.of()));
    List<Word> columns = new ArrayList<>();
    for (int column = 0; column < complete.get(0).size(); column++) {
      Word extent = complete.get(0).get(column);
      for (List<Word> words : complete) {
        extent = extent.widened(words.get(column));
      }
      if (column > 0 && extent.start <= columns.get(column - 1).end) {
        return List.of();
      }
      columns.add(extent);
    }
    return columns;
  }

  /** In a sparse chart no row is complete, but every number stands under a word of the header. */
  private static Optional<List<Word>> columnsUnderHeader(List<List<Word>> lines) {
    List<List<Word>> table =
        lines.stream().filter(words -> words.size() > 1 && !isComment(words)).toList();
    if (table.size() < 2) {
      return Optional.empty();
    }
    List<Word> header = table.get(0);
    List<Word> columns = new ArrayList<>();
    for (Word word :
        table.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Word::start))
            .toList()) {
      int last = columns.size() - 1;
      if (last >= 0 && columns.get(last).overlaps(word)) {
        columns.set(last, columns.get(last).widened(word));
      } else {
        columns.add(word);
      }
    }
    int corners = columns.size() - header.size();
    boolean fits =
        (corners == 0 || (corners == 1 && !columns.get(0).overlaps(header.get(0))))
            && table.stream()
                    .skip(1)
                    .flatMap(List::stream)
                    .map(word -> under(word, columns)[0])
                    .distinct()
                    .count()
                == columns.size()
            && table.stream()
                .allMatch(
                    words ->
                        words.stream().map(word -> under(word, columns)[0]).distinct().count()
                            == words.size());
    return fits ? Optional.of(columns) : Optional.empty();
  }

  private static Optional<List<String>> placed(List<Word> words, List<Word> columns) {
    String[] cells = new String[columns.size()];
    Arrays.fill(cells, "");
    for (Word word : withNamesJoined(words, columns)) {
      int[] under = under(word, columns);
      if (under.length != 1 || !cells[under[0]].isEmpty()) {
        return Optional.empty();
      }
      cells[under[0]] = word.text;
    }
    return Optional.of(List.of(cells));
  }

  /** "Mean rank" is one cell, unless its words stand in two columns. */
  private static List<Word> withNamesJoined(List<Word> words, List<Word> columns) {
    List<Word> joined = new ArrayList<>();
    for (Word word : words) {
      int last = joined.size() - 1;
      if (last >= 0
          && !joined.get(last).isNumber()
          && !(word.isNumber() && words.size() == columns.size())
          && joined.get(last).end + 1 == word.start
          && under(joined.get(last).joined(word), columns).length <= 1) {
        joined.set(last, joined.get(last).joined(word));
      } else {
        joined.add(word);
      }
    }
    return joined;
  }

  private static int[] under(Word word, List<Word> columns) {
    int found = Collections.binarySearch(columns, word, Comparator.comparingInt(Word::start));
    int first = Math.max(0, found >= 0 ? found : -found - 2);
    return IntStream.range(first, columns.size())
        .takeWhile(i -> columns.get(i).start < word.end)
        .filter(i -> word.overlaps(columns.get(i)))
        .toArray();
  }
}

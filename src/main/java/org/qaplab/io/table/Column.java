package org.qaplab.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Role;

/** A column of a table of scores: its heading, and what its cells are like. */
final class Column {
  static final Predicate<String> IS_NUMBERED_RUN =
      Pattern.compile("(?i)(run|rep|trial|seed|fold)[-_.\\h#]*[0-9]+").asMatchPredicate();

  /** A long column is judged by about this many cells. */
  private static final int SAMPLE = 1000;

  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("^[-+<>=(#]?\\.?[0-9]|^=");
  private static final Pattern WHOLE = Pattern.compile("[0-9]+(\\.0+|\\.[0-9]+[eE]\\+0*[1-9])?");

  final int index;
  final String name;
  final String statistic;
  final Role role;
  final List<String> cells;

  /** Without the missing ones. */
  final List<String> sample;

  private final List<String> numbers;

  Column(Outline outline, int index) {
    this.index = index;
    name = outline.heading(index);
    statistic = outline.headings().get(index).statistic();
    role = Role.of(name);
    cells = outline.column(index);
    Random places = new Random(0);
    sample =
        IntStream.range(0, Math.min(cells.size(), 2 * SAMPLE))
            .mapToObj(
                i ->
                    cells.get(
                        i < SAMPLE || cells.size() <= 2 * SAMPLE
                            ? i
                            : places.nextInt(cells.size())))
            .filter(cell -> !Cells.isMissing(cell))
            .toList();
    numbers = sample.stream().filter(Cells::isScore).toList();
  }

  /** How messages call it. */
  String title() {
    return name.isEmpty() ? "column " + (index + 1) : (name + " " + statistic).strip();
  }

  static List<String> titles(List<Column> columns) {
    return columns.stream().map(Column::title).toList();
  }

  boolean hasWords() {
    return sample.size() > numbers.size();
  }

  boolean mayHoldNames() {
    return hasWords() && sample.size() >= 2 * numbers.size();
  }

  /** Scores in a spelling that is not understood must be refused, not passed over as text. */
  boolean isText() {
    Stream<String> unread = sample.stream().filter(STARTS_AS_NUMBER.asPredicate());
    return numbers.isEmpty()
        && 2 * unread.filter(cell -> !Cells.isDate(cell)).count() < sample.size();
  }

  /** Most cells decide, since a row of averages has fractions under any heading. */
  boolean isWhole() {
    return 2 * numbers.stream().filter(WHOLE.asMatchPredicate()).count() > numbers.size();
  }

  /** Whether its numbers are 1, 2, 3, ..., and each comes this often on average or more. */
  boolean counts(int times) {
    List<String> first = numbers.stream().limit(SAMPLE).distinct().toList();
    return first.size() > 1 && numbers.size() >= times * first.size() && Cells.isCounting(first);
  }

  boolean isDistinct() {
    return cells.stream().allMatch(new HashSet<>()::add);
  }
}

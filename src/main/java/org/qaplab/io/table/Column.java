package org.qaplab.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.qaplab.io.grid.Row;

/** A column of a table of scores: its heading, and what its cells are like. */
final class Column {
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("^[-+<>=(#]?\\.?[0-9]|^=");

  private static final Pattern PLAIN = Pattern.compile("[0-9]+(\\.[0-9]+)?([eE]\\+?[0-9]+)?");

  private final int index;
  private final String name;
  private final String statistic;
  private final Role role;
  private final List<String> cells;
  private final long scores;
  private final long words;

  /** The statistic is the word of a second header row, such as "avg", or empty. */
  Column(int index, String name, String statistic, List<Row> body) {
    this.index = index;
    this.name = name;
    this.statistic = statistic;
    this.role = Role.of(name);
    this.cells = body.stream().map(row -> row.cell(index)).toList();
    this.scores = cells.stream().filter(Cells::isScore).count();
    this.words = cells.stream().filter(cell -> !Cells.isMissing(cell)).count() - scores;
  }

  int index() {
    return index;
  }

  String name() {
    return name;
  }

  String statistic() {
    return statistic;
  }

  Role role() {
    return role;
  }

  List<String> cells() {
    return cells;
  }

  String of(Row row) {
    return row.cell(index);
  }

  /** How messages call it. */
  String title() {
    return name.isEmpty() ? "column " + (index + 1) : (name + " " + statistic).strip();
  }

  boolean isCalled(String given) {
    return name.equalsIgnoreCase(given) || title().equalsIgnoreCase(given);
  }

  boolean hasWords() {
    return words > 0;
  }

  boolean mayHoldNames() {
    return words > 0 && words >= scores;
  }

  /** Scores in a spelling that is not understood must be refused, not passed over as text. */
  boolean isText() {
    return scores == 0 && 2 * cells.stream().filter(STARTS_AS_NUMBER.asPredicate()).count() < words;
  }

  /** Most cells decide, since a row of averages has fractions under any heading. */
  boolean isWhole() {
    return 2
            * cells.stream()
                .filter(PLAIN.asMatchPredicate())
                .filter(cell -> Double.parseDouble(cell) % 1 == 0)
                .count()
        > scores;
  }

  boolean isFractional() {
    return scores > 0 && !isWhole();
  }

  /** Whether its numbers are 1, 2, 3, ... */
  boolean isCounting() {
    return scores > 1 && Cells.isCounting(cells.stream().filter(Cells::isScore).toList());
  }

  boolean isDistinct() {
    return cells.stream().distinct().count() == cells.size();
  }
}

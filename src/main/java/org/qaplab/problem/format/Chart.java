package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.problem.text.Entries;

/** Numbers by row and column, some of them blank, under the user's labels if there are any. */
final class Chart {
  /** A cell that is ruled out is blank too. */
  private enum State {
    BLANK,
    FILLED,
    RULED_OUT
  }

  private final List<String> rowLabels;
  private final List<String> columnLabels;
  private final BigDecimal[][] values;
  private final State[][] states;

  /** All blank. A list of labels is empty or has one for each row or column. */
  Chart(int rows, int columns, List<String> rowLabels, List<String> columnLabels) {
    this.rowLabels = rowLabels;
    this.columnLabels = columnLabels;
    values = new BigDecimal[rows][columns];
    states = new State[rows][columns];
    Arrays.stream(states).forEach(row -> Arrays.fill(row, State.BLANK));
    Arrays.stream(values).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
  }

  static Chart square(int size, List<String> labels) {
    return new Chart(size, size, labels, labels);
  }

  static List<String> folded(List<String> labels) {
    return labels.stream().map(Spelling::key).toList();
  }

  /**
   * Where each wanted label stands among these. The fault is for one that has no place of its own.
   */
  static int[] places(
      List<String> wanted, List<String> labels, IntFunction<BadInputException> fault) {
    int[] places = folded(wanted).stream().mapToInt(folded(labels)::indexOf).toArray();
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < places.length; i++) {
      if (places[i] < 0 || !taken.add(places[i])) {
        throw fault.apply(i);
      }
    }
    return places;
  }

  int size() {
    return values.length;
  }

  int width() {
    return values[0].length;
  }

  List<String> labels() {
    return rowLabels;
  }

  List<String> columnLabels() {
    return columnLabels;
  }

  /** The label of a row, or its number. */
  String nameOf(int row) {
    return rowLabels.isEmpty() ? Integer.toString(row + 1) : rowLabels.get(row);
  }

  /** Zero for a blank. */
  BigDecimal get(int row, int column) {
    return values[row][column];
  }

  boolean isBlank(int row, int column) {
    return states[row][column] != State.FILLED;
  }

  /** The number of items up to the last one that has an entry, in a square chart. */
  int extent() {
    IntPredicate hasEntry =
        i -> IntStream.range(0, size()).anyMatch(j -> !isBlank(i, j) || !isBlank(j, i));
    return IntStream.range(0, size()).filter(hasEntry).max().orElse(0) + 1;
  }

  boolean hasBlanks() {
    return Arrays.stream(states).anyMatch(row -> Arrays.asList(row).contains(State.BLANK));
  }

  boolean isZero(int row, int column) {
    return values[row][column].signum() == 0;
  }

  void set(int row, int column, BigDecimal value) {
    values[row][column] = value;
    states[row][column] = State.FILLED;
  }

  void ruleOut(int row, int column) {
    states[row][column] = State.RULED_OUT;
  }

  List<int[]> ruledOut() {
    return IntStream.range(0, size() * width())
        .filter(at -> states[at / width()][at % width()] == State.RULED_OUT)
        .mapToObj(at -> new int[] {at / width(), at % width()})
        .toList();
  }

  Chart transposed() {
    Chart result = new Chart(width(), size(), columnLabels, rowLabels);
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < width(); j++) {
        result.values[j][i] = values[i][j];
        result.states[j][i] = states[i][j];
      }
    }
    return result;
  }

  /** These rows and columns, in this order. */
  Chart select(int[] rows, int[] columns) {
    Chart result =
        new Chart(rows.length, columns.length, pick(rowLabels, rows), pick(columnLabels, columns));
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        result.values[i][j] = values[rows[i]][columns[j]];
        result.states[i][j] = states[rows[i]][columns[j]];
      }
    }
    return result;
  }

  /** Adds n rows of n entries, with zeros where the chart is smaller. */
  void addTo(Entries entries, int n) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        entries.add(i < size() && j < width() ? values[i][j] : BigDecimal.ZERO);
      }
    }
  }

  private static List<String> pick(List<String> labels, int[] order) {
    return labels.isEmpty() ? labels : Arrays.stream(order).mapToObj(labels::get).toList();
  }
}

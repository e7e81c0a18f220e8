package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Role;
import org.qaplab.io.table.Measures.Series;
import org.qaplab.io.table.TableHints.Flag;
import org.qaplab.io.table.TableHints.Hint;

/**
 * The part that each column plays: it names the rows, chooses among them, numbers their runs or
 * holds scores. A long table has a second column of names, and a wide one has those in its header.
 */
final class Arrangement {
  private static final Predicate<String> NUMBERED_RUN =
      Pattern.compile("(?i)(run|rep|trial|seed|fold)[-_.\\h#]*[0-9]+").asMatchPredicate();

  final List<Column> columns;
  final @Nullable Names second;
  final List<Series> series;
  Names first;
  Repeats repeats;
  int[] rows;

  private final TableHints hints;
  private final Account account;
  private final Measures measures;

  /** The columns that have no part yet. */
  private final List<Column> free;

  Arrangement(Grid grid, Outline outline, TableHints hints, Account account) {
    this.hints = hints;
    this.account = account;
    columns = IntStream.range(0, outline.width()).mapToObj(i -> new Column(outline, i)).toList();
    requireKnownNames();
    free = new ArrayList<>(columns);
    free.removeIf(column -> isUnwanted(column.name) || isUnwanted(column.title()));
    measures = new Measures(hints, account);
    rows = IntStream.range(0, outline.body().size()).toArray();
    hints.all(Flag.WHERE).forEach(this::where);
    free(
            c ->
                c.isText()
                    && !c.isDistinct()
                    && c.sample.stream().distinct().allMatch(cell -> Role.of(cell).isStatistic()))
        .stream()
        .limit(1)
        .forEach(this::chooseStatistic);

    List<Column> algorithms = given(Flag.ALGORITHM_COLUMN);
    List<Column> naming = given(Flag.INSTANCE_COLUMN);
    naming =
        naming.isEmpty()
            ? Evidence.names(free(c -> true), columns, hints, algorithms.isEmpty())
            : naming;
    first = names(naming.isEmpty() ? algorithms : naming);
    List<Column> others =
        naming.isEmpty() ? List.of() : algorithms.isEmpty() ? secondNames() : algorithms;
    second = others.isEmpty() ? null : names(others);
    rows = first.filter(rows, this::isEntry);
    rows = second == null ? rows : second.filter(rows, name -> !isUnwanted(name));
    if (rows.length == 0) {
      throw new BadInputException("no row is left that holds scores; name such rows with --keep");
    }

    repeats = new Repeats(rows, first, second);
    List<Column> runs = runs();
    series = second == null ? measures.onePerName(scoreColumns()) : scoreColumn();
    if (measures.isScorePending()) {
      throw new BadInputException(
          "--score has nothing to choose: no algorithm has such a figure beside others");
    }
    requireRuns(grid, outline, runs);
  }

  /** The column with this heading or, failing that, this number. */
  private Column column(String given) {
    return Stream.concat(
            columns.stream()
                .filter(c -> c.name.equalsIgnoreCase(given) || c.title().equalsIgnoreCase(given)),
            columns.stream().filter(c -> given.equals("" + (c.index + 1))))
        .findFirst()
        .orElseThrow(() -> Spelling.unknown("column", given, Column.titles(columns)));
  }

  private List<Column> given(Flag flag) {
    List<Column> given = hints.all(flag).stream().map(this::column).distinct().toList();
    free.removeAll(given);
    return given;
  }

  private List<Column> free(Predicate<Column> test) {
    return free.stream().filter(c -> !hints.says(Flag.KEEP, c.name)).filter(test).toList();
  }

  private Names names(List<Column> naming) {
    free.removeAll(naming);
    return new Names(naming, columns.get(0));
  }

  /** A mistyped name would otherwise change nothing, and go unnoticed. */
  private void requireKnownNames() {
    for (String given :
        Stream.concat(hints.all(Flag.KEEP).stream(), hints.all(Flag.LEAVE_OUT).stream()).toList()) {
      Set<String> names = new LinkedHashSet<>(Column.titles(columns));
      columns.forEach(c -> names.add(c.name));
      columns.stream()
          .filter(c -> c.mayHoldNames() || c.role.isAxis() || c.index == 0)
          .forEach(c -> names.addAll(c.cells));
      if (names.stream().noneMatch(given::equalsIgnoreCase)) {
        names.remove("");
        throw Spelling.unknown("row or column", given, names);
      }
    }
  }

  private boolean isUnwanted(String name) {
    return hints.says(Flag.LEAVE_OUT, name) && leaveOut(name, "as asked");
  }

  private boolean leaveOut(String name, String reason) {
    account.leaveOut(name, reason);
    return true;
  }

  private void where(String condition) {
    String[] sides = condition.split("=", 2);
    if (sides.length < 2) {
      throw new BadInputException("--where takes COLUMN=VALUE, such as metric=accuracy");
    }
    Names values = names(List.of(column(sides[0].strip())));
    rows = values.filter(rows, value -> Spelling.key(value).equals(Spelling.key(sides[1])));
    if (rows.length == 0) {
      throw values.distinct.contains(sides[1])
          ? new BadInputException("no row meets every --where")
          : Spelling.unknown("value of " + sides[0], sides[1], values.distinct);
    }
    account.remark("only the rows where " + condition);
  }

  private void chooseStatistic(Column column) {
    Names statistics = names(List.of(column));
    String chosen = measures.choose(statistics.distinct, false);
    rows =
        statistics.filter(
            rows, name -> name.equals(chosen) || !leaveOut(name, "beside the " + chosen + " rows"));
  }

  /**
   * Without a telling heading, it takes a table in which the figures are not named as algorithms.
   */
  private List<Column> secondNames() {
    boolean repeat =
        !Arrays.stream(rows).map(row -> first.codes[row]).allMatch(new HashSet<Integer>()::add);
    List<Column> texts =
        free(c -> c.role == Role.NAME && repeat && c.isText() && !first.determine(c, rows));
    boolean fewFigures =
        free(c ->
                    !c.mayHoldNames()
                        && c.role == Role.NAME
                        && !c.counts(4)
                        && !first.determine(c, rows))
                .size()
            < 2;
    return Stream.concat(
            free(c -> c.role == Role.ALGORITHM && (repeat || fewFigures)).stream(),
            texts.stream().filter(c -> fewFigures || texts.size() > 1))
        .limit(hints.one(Flag.ALGORITHMS_IN).isPresent() ? 0 : 1)
        .toList();
  }

  private boolean isEntry(String name) {
    Role role = Role.of(name);
    boolean mayBeAlgorithm =
        second == null
            && first.role() != Role.INSTANCE
            && hints.all(Flag.INSTANCE_COLUMN).isEmpty();
    boolean describes = mayBeAlgorithm && (role == Role.REFERENCE || role == Role.SIZE);
    if ((describes || Role.isSummary(name))
        && !hints.says(Flag.KEEP, name)
        && !hints.isInstance().test(name)) {
      return !leaveOut(name, describes ? role.description() : "summary");
    }
    return !isUnwanted(name);
  }

  /** The columns that tell runs apart. Any other that was set, such as a metric, needs a part. */
  private List<Column> runs() {
    List<Column> runs =
        free(c -> c.role == Role.RUN || (c.isText() && c.sample.stream().allMatch(NUMBERED_RUN)));
    free.removeAll(runs);
    List<Column> set =
        free(
            c ->
                c.role != Role.REMARK
                    && (repeats.areCrossedBy(c)
                        || (c.role == Role.NAME && repeats.areCountedBy(c))));
    if (set.isEmpty()
        || (runs.stream().anyMatch(repeats::areCrossedBy) && repeats.duplicate(runs).isEmpty())) {
      return runs;
    }
    if (hints.one(Flag.AVERAGE_REPEATS).isPresent()) {
      account.remark("averaged over " + Formats.some(Column.titles(set)));
      free.removeAll(set);
      return runs;
    }
    boolean areAlgorithms =
        second == null
            && (first.role() == Role.ALGORITHM || !hints.all(Flag.ALGORITHM_COLUMN).isEmpty());
    List<Column> ofInstances =
        set.stream().filter(c -> c.role == Role.INSTANCE || c.role == Role.SIZE).toList();
    if (!areAlgorithms && !ofInstances.isEmpty()) {
      first = names(with(first.columns, ofInstances.get(0)));
      repeats = new Repeats(rows, first, second);
      free.addAll(runs);
      return runs();
    }
    if (set.size() > 1
        || !runs.isEmpty()
        || areAlgorithms
        || set.get(0).role.isStatistic()
        || !repeats.areCountedBy(set.get(0))) {
      throw readingsOf(set, areAlgorithms, runs.isEmpty());
    }
    free.removeAll(set);
    return set;
  }

  /** Such a column chooses rows, is part of a name or, if its rows are alike, numbers runs. */
  private Doubt readingsOf(List<Column> set, boolean areAlgorithms, boolean lacksRuns) {
    List<Column> uncounted = set.stream().filter(c -> !repeats.areCountedBy(c)).toList();
    Column main =
        uncounted.isEmpty()
            ? set.get(0)
            : Collections.max(uncounted, Comparator.comparing(Column::isText));
    Doubt doubt =
        new Doubt("rows that differ in '" + main.title() + "' need not be runs of the same thing");
    List<String> values = main.sample.stream().distinct().toList();
    values.stream()
        .limit(main.isText() ? 6 : 2)
        .forEach(value -> doubt.or(Flag.WHERE.of(main.title() + "=" + value)));
    if (main.role == Role.METRIC
        || values.stream().anyMatch(value -> Role.of(value).isStatistic())) {
      return doubt;
    }
    List<Column> instances = areAlgorithms ? List.of() : first.columns;
    List<Column> algorithms =
        second != null ? second.columns : areAlgorithms ? first.columns : List.of();
    for (Column column : uncounted.isEmpty() ? set : List.of(main)) {
      doubt
          .or(naming(instances, with(algorithms, column)))
          .or(naming(with(instances, column), algorithms));
      if (algorithms.isEmpty()
          && first.role() != Role.INSTANCE
          && hints.all(Flag.INSTANCE_COLUMN).isEmpty()) {
        doubt.or(naming(List.of(column), instances));
      }
    }
    boolean mayBeRuns =
        lacksRuns
            && set.size() == 1
            && !main.isText()
            && free.stream()
                .noneMatch(
                    c -> c != main && repeats.areUnlike(c, (group, i) -> main.cells.get(group[i])));
    return mayBeRuns ? doubt.or(Flag.AVERAGE_REPEATS.of("")) : doubt;
  }

  /**
   * Unnumbered repeats are runs in a long table, and in a wide one of one piece if all rows repeat.
   */
  private void requireRuns(Grid grid, Outline outline, List<Column> runs) {
    OptionalInt duplicate = repeats.duplicate(runs);
    if (duplicate.isEmpty() || hints.one(Flag.AVERAGE_REPEATS).isPresent()) {
      return;
    }
    Column naming = first.columns.get(0);
    int row = duplicate.getAsInt();
    boolean isUnnamed = second == null && runs.isEmpty() && naming.cells.get(row).isEmpty();
    boolean areUnlike =
        (second == null && outline.hasSections())
            || (repeats.groups.size() * series.size() > 5
                && series.stream().allMatch(s -> repeats.areUnlike(s.column(), (group, i) -> i)));
    boolean allRepeat = repeats.groups.size() > 1 && repeats.areEverywhere();
    if (!runs.isEmpty() || areUnlike || isUnnamed || (second == null && !allRepeat)) {
      String cause =
          isUnnamed
              ? "the row has no name"
              : "'" + Formats.excerpt(first.of(row)) + "' appears twice";
      cause +=
          areUnlike
              ? "; if the rows hold different figures, give each its own file"
              : second != null ? " with the same algorithm and run" : "";
      Doubt doubt =
          new Doubt(
              String.valueOf(
                  grid.fault(outline.body().get(row), naming.index, cause).getMessage()));
      throw areUnlike
              || isUnnamed
              || free.stream().anyMatch(c -> c.isText() && !first.determine(c, rows))
          ? doubt
          : doubt.or(Flag.AVERAGE_REPEATS.of(""));
    }
  }

  private static List<Column> with(List<Column> some, Column another) {
    return Stream.concat(some.stream(), Stream.of(another)).toList();
  }

  /** The options, not given yet, that say which columns name the instances and the algorithms. */
  List<Hint> naming(List<Column> instances, List<Column> algorithms) {
    return Stream.concat(
            Flag.INSTANCE_COLUMN.of(Column.titles(instances)).stream(),
            Flag.ALGORITHM_COLUMN.of(Column.titles(algorithms)).stream())
        .filter(hint -> !hints.given().contains(hint))
        .toList();
  }

  /** In a long table: one column, or one for each run. */
  private List<Series> scoreColumn() {
    List<Column> figures =
        free.stream()
            .filter(c -> (!c.mayHoldNames() || c.role == Role.COST) && !isCounter(c))
            .toList();
    List<Column> numbered = figures.stream().filter(c -> NUMBERED_RUN.test(c.name)).toList();
    // What is the same for all algorithms, or on all instances, describes them.
    List<Column> varying =
        figures.stream()
            .filter(
                c ->
                    c.role != Role.NAME
                        || !c.isWhole()
                        || !(first.determine(c, rows)
                            || Objects.requireNonNull(second).determine(c, rows)))
            .toList();
    List<Column> chosen =
        figures.size() > 1 && Cells.isCounting(Column.titles(figures)) ? figures : numbered;
    if (measures.isScorePending()) {
      chosen = List.of(measures.obey(this::column));
    } else if (chosen.isEmpty()) {
      chosen =
          List.of(
              column(measures.choose(Column.titles(varying.isEmpty() ? figures : varying), false)));
    }
    free.removeAll(chosen);
    free.forEach(column -> account.leaveOut(column.title(), "other columns"));
    return chosen.stream().map(column -> new Series(column.title(), "", column)).toList();
  }

  /** In a wide table: all but those whose heading or cells say otherwise. */
  private List<Column> scoreColumns() {
    List<Column> scores = new ArrayList<>(free);
    for (Column column : free(c -> true)) {
      boolean isAlgorithm =
          switch (column.role) {
            case NAME -> !Role.isSummary(column.name);
            case SIZE, COUNTER ->
                !column.isWhole() && !column.hasWords() && !column.sample.isEmpty();
            // A lone SD is steepest descent; a standard deviation has company.
            case SPREAD ->
                column.name.matches("[A-Z]{2}") && free(c -> c.role.isStatistic()).size() == 1;
            default -> false;
          };
      if (first.columns.stream()
          .anyMatch(
              c ->
                  !c.name.isEmpty()
                      && c.name.equals(column.name)
                      && !c.cells.equals(column.cells))) {
        throw new BadInputException(
            "a second table starts at column " + (column.index + 1) + "; give each its own file");
      }
      if (isCounter(column) || column.isText() || !isAlgorithm) {
        String heading = column.role == Role.NAME ? "summary" : column.role.description();
        account.leaveOut(
            column.title(), isCounter(column) ? "counter" : column.isText() ? "text" : heading);
        scores.remove(column);
      }
    }
    if (scores.isEmpty()) {
      throw new BadInputException(
          "no column seems to hold an algorithm's scores; name such columns with --keep, or the"
              + " columns of names with --instance-column and --algorithm-column");
    }
    return scores;
  }

  /** An index stands left of the names, or has no heading. */
  private boolean isCounter(Column column) {
    return (column.name.isEmpty() && column.index == 0 && column.isWhole())
        || (first.columns.stream().anyMatch(names -> column.index < names.index)
            && column.counts(1));
  }
}

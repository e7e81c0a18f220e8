package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Role;
import org.qaplab.io.table.TableHints.Flag;
import org.qaplab.io.table.TableHints.Hint;

/**
 * The rows that count, and the columns that name them. A long table has a second column of names,
 * and a wide one has those in its header.
 */
final class Arrangement {
  final List<Column> columns;
  final @Nullable Names second;
  final Measures measures;
  Names first;
  int[] rows;

  /** The columns that have no part yet. */
  final List<Column> free;

  private final TableHints hints;
  private final Account account;

  Arrangement(Outline outline, TableHints hints, Account account) {
    this.hints = hints;
    this.account = account;
    columns = IntStream.range(0, outline.width()).mapToObj(i -> new Column(outline, i)).toList();
    measures = new Measures(hints, account);
    requireKnownNames();
    free = new ArrayList<>(columns);
    free.removeIf(column -> callings(column).stream().anyMatch(this::isUnwanted));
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
  }

  /** The column with this heading or, failing that, this number. */
  Column column(String given) {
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

  List<Column> free(Predicate<Column> test) {
    return free.stream().filter(c -> !hints.says(Flag.KEEP, c.name)).filter(test).toList();
  }

  Names names(List<Column> naming) {
    free.removeAll(naming);
    return new Names(naming, columns.get(0));
  }

  /** A mistyped name would otherwise change nothing, and go unnoticed. */
  private void requireKnownNames() {
    for (String given :
        Stream.concat(hints.all(Flag.KEEP).stream(), hints.all(Flag.LEAVE_OUT).stream()).toList()) {
      Set<String> names = new LinkedHashSet<>();
      columns.forEach(c -> names.addAll(callings(c)));
      columns.stream()
          .filter(c -> c.mayHoldNames() || c.role.isAxis() || c.index == 0)
          .forEach(c -> names.addAll(c.cells));
      if (names.stream().noneMatch(given::equalsIgnoreCase)) {
        names.remove("");
        throw Spelling.unknown("row or column", given, names);
      }
    }
  }

  /** Options may call tabu_mean by its algorithm, unless another column has that heading. */
  private List<String> callings(Column column) {
    String stem = measures.split(column).name();
    boolean isTaken = columns.stream().anyMatch(other -> other.name.equalsIgnoreCase(stem));
    return List.of(column.name, column.title(), isTaken ? column.name : stem);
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
    boolean repeat = first.firstRows(rows).size() < rows.length;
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

  /** The options, not given yet, that say which columns name the instances and the algorithms. */
  List<Hint> naming(List<Column> instances, List<Column> algorithms) {
    return Stream.concat(
            Flag.INSTANCE_COLUMN.of(Column.titles(instances)).stream(),
            Flag.ALGORITHM_COLUMN.of(Column.titles(algorithms)).stream())
        .filter(hint -> !hints.given().contains(hint))
        .toList();
  }
}

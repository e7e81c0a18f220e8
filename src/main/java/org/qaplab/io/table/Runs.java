package org.qaplab.io.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.qaplab.io.Account;
import org.qaplab.io.Formats;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Role;
import org.qaplab.io.table.Measures.Series;
import org.qaplab.io.table.TableHints.Flag;

/** Settles what rows of the same names are: runs, or things that must not be averaged. */
final class Runs {
  private final Arrangement parts;
  private final TableHints hints;
  private final Account account;
  private final List<Column> numbering;
  private Repeats repeats;

  Runs(Arrangement parts, TableHints hints, Account account) {
    this.parts = parts;
    this.hints = hints;
    this.account = account;
    repeats = new Repeats(parts.rows, parts.first, parts.second);
    numbering = numbering();
  }

  /** The rows of each name, or pair of names. */
  List<int[]> groups() {
    return repeats.groups;
  }

  /** The columns that tell runs apart. Any other that was set, such as a metric, needs a part. */
  private List<Column> numbering() {
    List<Column> runs =
        parts.free(
            c ->
                c.role == Role.RUN
                    || (c.isText() && c.sample.stream().allMatch(Column.IS_NUMBERED_RUN)));
    parts.free.removeAll(runs);
    List<Column> set =
        parts.free(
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
      parts.free.removeAll(set);
      return runs;
    }
    boolean areAlgorithms =
        parts.second == null
            && (parts.first.role() == Role.ALGORITHM
                || !hints.all(Flag.ALGORITHM_COLUMN).isEmpty());
    List<Column> ofInstances =
        set.stream().filter(c -> c.role == Role.INSTANCE || c.role == Role.SIZE).toList();
    if (!areAlgorithms && !ofInstances.isEmpty()) {
      parts.first = parts.names(with(parts.first.columns, ofInstances.get(0)));
      repeats = new Repeats(parts.rows, parts.first, parts.second);
      parts.free.addAll(runs);
      return numbering();
    }
    if (set.size() > 1
        || !runs.isEmpty()
        || areAlgorithms
        || set.get(0).role.isStatistic()
        || !repeats.areCountedBy(set.get(0))) {
      throw readingsOf(set, areAlgorithms, runs.isEmpty());
    }
    parts.free.removeAll(set);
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
    List<Column> instances = areAlgorithms ? List.of() : parts.first.columns;
    List<Column> algorithms =
        parts.second != null
            ? parts.second.columns
            : areAlgorithms ? parts.first.columns : List.of();
    for (Column column : uncounted.isEmpty() ? set : List.of(main)) {
      doubt
          .or(parts.naming(instances, with(algorithms, column)))
          .or(parts.naming(with(instances, column), algorithms));
      if (algorithms.isEmpty()
          && parts.first.role() != Role.INSTANCE
          && hints.all(Flag.INSTANCE_COLUMN).isEmpty()) {
        doubt.or(parts.naming(List.of(column), instances));
      }
    }
    boolean mayBeRuns =
        lacksRuns
            && set.size() == 1
            && !main.isText()
            && parts.free.stream()
                .noneMatch(
                    c -> c != main && repeats.areUnlike(c, (group, i) -> main.cells.get(group[i])));
    return mayBeRuns ? doubt.or(Flag.AVERAGE_REPEATS.of("")) : doubt;
  }

  /**
   * Unnumbered repeats are runs in a long table, and in a wide one of one piece if all rows repeat.
   */
  void requireAlike(Grid grid, Outline outline, List<Series> series) {
    OptionalInt duplicate = repeats.duplicate(numbering);
    if (duplicate.isEmpty() || hints.one(Flag.AVERAGE_REPEATS).isPresent()) {
      return;
    }
    Column naming = parts.first.columns.get(0);
    int row = duplicate.getAsInt();
    boolean isUnnamed =
        parts.second == null && numbering.isEmpty() && naming.cells.get(row).isEmpty();
    boolean areUnlike =
        (parts.second == null && outline.hasSections())
            || (repeats.groups.size() * series.size() > 5
                && series.stream().allMatch(s -> repeats.areUnlike(s.column(), (group, i) -> i)));
    boolean allRepeat = repeats.groups.size() > 1 && repeats.areEverywhere();
    if (!numbering.isEmpty() || areUnlike || isUnnamed || (parts.second == null && !allRepeat)) {
      String cause =
          isUnnamed
              ? "the row has no name"
              : "'" + Formats.excerpt(parts.first.of(row)) + "' appears twice";
      cause +=
          areUnlike
              ? "; if the rows hold different figures, give each its own file"
              : parts.second != null ? " with the same algorithm and run" : "";
      Doubt doubt = new Doubt(grid.fault(outline.body().get(row), naming.index, cause));
      throw areUnlike
              || isUnnamed
              || parts.free.stream()
                  .anyMatch(c -> c.isText() && !parts.first.determine(c, parts.rows))
          ? doubt
          : doubt.or(Flag.AVERAGE_REPEATS.of(""));
    }
  }

  private static List<Column> with(List<Column> some, Column another) {
    return Stream.concat(some.stream(), Stream.of(another)).toList();
  }
}

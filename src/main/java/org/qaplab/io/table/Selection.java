package org.qaplab.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.io.table.Measures.Series;
import org.qaplab.io.table.TableHints.Direction;

/** Which rows and columns of a table hold scores, and which way round it is. */
final class Selection {
  private static final Pattern NUMBERED_RUN =
      Pattern.compile("(?i)(run|rep|trial|seed|fold)[-_.\\h#]*[0-9]+");

  private final TableHints hints;
  private final Account account;
  private final Measures measures;
  private final Keys keys;
  private final List<Series> series;
  private final List<Integer> rows;
  private final boolean transposed;

  Selection(Frame frame, TableHints hints, Account account) {
    this.hints = hints;
    this.account = account;
    measures = new Measures(hints, account);
    requireKnownNames(frame);
    List<Column> columns = new ArrayList<>(frame.columns());
    columns.removeIf(column -> isUnwanted(column.name()) || isUnwanted(column.title()));
    keys = new Keys(frame, columns, hints);
    columns.removeIf(keys::contains);
    series = keys.isLong() ? scoreColumns(frame, columns) : namedColumns(columns);
    transposed = !keys.isLong() && direction() == Direction.ROWS;
    rows = selectRows();
    columns.removeIf(column -> series.stream().anyMatch(s -> s.column() == column));
    keys.requireNoSettingAmong(columns, rows);
    if (hints.score() != null
        && !keys.isLong()
        && keys.statistic().isEmpty()
        && series.stream().allMatch(s -> s.statistic().isEmpty())) {
      throw new BadInputException("--score has nothing to choose: each algorithm has one figure");
    }
  }

  Keys keys() {
    return keys;
  }

  List<Series> series() {
    return series;
  }

  List<Integer> rows() {
    return rows;
  }

  boolean isTransposed() {
    return transposed;
  }

  String instance(int row, Series series) {
    return transposed ? series.name() : keys.rowNames().get(row);
  }

  String algorithm(int row, Series series) {
    return keys.isLong()
        ? keys.algorithm(row)
        : transposed ? keys.rowNames().get(row) : series.name();
  }

  /** A mistyped name would otherwise change nothing, and go unnoticed. */
  private void requireKnownNames(Frame frame) {
    for (String given : Stream.concat(hints.keep().stream(), hints.leaveOut().stream()).toList()) {
      List<String> names = new ArrayList<>();
      for (Column column : frame.columns()) {
        names.addAll(List.of(column.name(), column.title()));
        if (column.mayHoldNames() || column.role().isAxis() || column.index() == 0) {
          names.addAll(column.cells());
        }
      }
      if (names.stream().noneMatch(given::equalsIgnoreCase)) {
        throw Spelling.unknown(
            "row or column", given, names.stream().filter(n -> !n.isEmpty()).distinct().toList());
      }
    }
  }

  private boolean isUnwanted(String name) {
    if (hints.leavesOut(name)) {
      account.leaveOut(name, "as asked");
    }
    return hints.leavesOut(name);
  }

  /** In a table with a row per instance and algorithm: one column, or one for each run. */
  private List<Series> scoreColumns(Frame frame, List<Column> columns) {
    List<Column> chosen =
        columns.stream().filter(column -> NUMBERED_RUN.matcher(column.name()).matches()).toList();
    if (hints.score() != null) {
      chosen = List.of(frame.column(hints.score()));
    } else if (chosen.isEmpty()) {
      List<Column> figures =
          columns.stream()
              .filter(c -> (!c.mayHoldNames() || c.role() == Role.COST) && !isCounter(c))
              .toList();
      List<String> headings = figures.stream().map(Column::title).toList();
      boolean areRuns = headings.size() > 1 && Cells.isCounting(headings);
      chosen = areRuns ? figures : List.of(frame.column(measures.choose(headings)));
    }
    for (Column column : columns) {
      if (!chosen.contains(column)) {
        account.leaveOut(column.title(), "other columns");
      }
    }
    return chosen.stream().map(column -> new Series(column.title(), "", column)).toList();
  }

  private List<Series> namedColumns(List<Column> columns) {
    List<Column> named = new ArrayList<>();
    for (Column column : columns) {
      Optional<String> reason =
          hints.keeps(column.name()) ? Optional.empty() : whyNoScores(column, columns);
      reason.ifPresentOrElse(why -> account.leaveOut(column.title(), why), () -> named.add(column));
    }
    if (named.isEmpty()) {
      throw new BadInputException(
          "no column seems to hold an algorithm's scores; name such columns with --keep, or the"
              + " columns of names with --instance-column and --algorithm-column");
    }
    return measures.onePerName(named);
  }

  private Optional<String> whyNoScores(Column column, List<Column> all) {
    Role role = column.role();
    if (isCounter(column)) {
      return Optional.of(Role.COUNTER.description());
    }
    if (column.isText()) {
      return Optional.of("text");
    }
    if (role == Role.NAME) {
      return Optional.of("summary").filter(why -> Role.isSummary(column.name()));
    }
    boolean isAlgorithm =
        switch (role) {
          case SIZE, COUNTER -> column.isFractional();
          // A lone SD is steepest descent; a standard deviation has company.
          case SPREAD ->
              column.name().matches("[A-Z]{2}")
                  && all.stream().filter(other -> other.role().isStatistic()).count() == 1;
          default -> false;
        };
    return isAlgorithm ? Optional.empty() : Optional.of(role.description());
  }

  /** An index stands left of the names, or has no heading. */
  private boolean isCounter(Column column) {
    boolean isLeftOfNames =
        keys.names().filter(names -> column.index() < names.index()).isPresent();
    return (column.name().isEmpty() && column.index() == 0 && column.isWhole())
        || (isLeftOfNames && column.isCounting());
  }

  private Direction direction() {
    if (hints.algorithmsIn() != null) {
      return hints.algorithmsIn();
    }
    if (hints.instanceColumn() != null || keys.names().isEmpty()) {
      boolean headerHasInstances = series.stream().map(Series::name).allMatch(hints.isInstance());
      if (hints.instanceColumn() == null && headerHasInstances) {
        throw new BadInputException(
            "the columns are instances, but no column names the algorithms");
      }
      return Direction.COLUMNS;
    }
    if (!hints.algorithmColumns().isEmpty()) {
      return Direction.ROWS;
    }
    return Orientation.ofAlgorithms(
        keys.rowNames().stream().distinct().filter(name -> Role.of(name) == Role.NAME).toList(),
        series.stream().map(Series::name).toList(),
        keys.names().orElseThrow().role(),
        hints.isInstance());
  }

  private List<Integer> selectRows() {
    List<Integer> kept =
        new ArrayList<>(IntStream.range(0, keys.rowNames().size()).boxed().toList());
    List<String> dropped = keys.rowNames().stream().distinct().filter(this::isNoRow).toList();
    kept.removeIf(row -> dropped.contains(keys.rowNames().get(row)));
    kept.removeIf(row -> keys.isLong() && isUnwanted(keys.algorithm(row)));
    keys.statistic()
        .ifPresent(
            column -> {
              List<String> statistics = column.cells().stream().distinct().toList();
              String chosen = measures.choose(statistics);
              statistics.stream()
                  .filter(other -> !other.equals(chosen))
                  .forEach(other -> account.leaveOut(other, "beside the " + chosen + " rows"));
              kept.removeIf(row -> !column.cells().get(row).equals(chosen));
            });
    if (kept.isEmpty()) {
      throw new BadInputException("no row is left that holds scores; name such rows with --keep");
    }
    return kept;
  }

  private boolean isNoRow(String name) {
    if (hints.keeps(name) || hints.isInstance().test(name)) {
      return false;
    }
    Role role = Role.of(name);
    if (transposed && (role == Role.REFERENCE || role == Role.SIZE)) {
      account.leaveOut(name, role.description());
      return true;
    }
    if (Role.isSummary(name)) {
      account.leaveOut(name, "summary");
      return true;
    }
    return isUnwanted(name);
  }
}

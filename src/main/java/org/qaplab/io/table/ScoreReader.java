package org.qaplab.io.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Labels;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.grid.Row;
import org.qaplab.io.table.Measures.Series;

/**
 * Reads a table of scores in any arrangement. The {@link Frame} finds the header, the {@link
 * Selection} the rows and columns that hold scores, and each of their cells is then one score of
 * one algorithm on one instance, which the {@link ScorePool} gathers.
 */
public final class ScoreReader {
  private final Path file;
  private final TableHints hints;
  private final Account account;
  private final Grid grid;
  private final Frame frame;
  private final Selection selection;
  private final ScoreParser parser;
  private final ScorePool pool = new ScorePool();
  private final ScoreTable table;

  private ScoreReader(Path file, TableHints hints) {
    this.file = file;
    this.hints = hints;
    account = new Account(file);
    grid = Grid.read(file, hints.separator(), account::remark);
    frame = new Frame(grid, hints, account);
    selection = inFile(() -> new Selection(frame, hints, account));
    List<String> cells =
        selection.series().stream()
            .flatMap(series -> selection.rows().stream().map(series.column().cells()::get))
            .toList();
    parser = new ScoreParser(cells, grid.separator(), hints.numberStyle(), account);
    requireDistinctNames();
    selection.rows().forEach(this::gather);
    ScoreTable scores = pool.table();
    suspectAnAverage(scores);
    Function<String, OptionalDouble> bestKnown = hints.bestKnown();
    table = bestKnown == null ? scores : toArdp(scores, bestKnown);
  }

  public static ScoreReader read(Path file, TableHints hints) {
    return new ScoreReader(file, hints);
  }

  /** The table, after a line on what was understood and perhaps one on what was left out. */
  public ScoreTable told(Consumer<String> notes) {
    notes.accept(file + ": " + summary());
    account.tell(notes);
    return table;
  }

  /** The same, but silent on a table with just a column per algorithm and a row per instance. */
  public ScoreTable toldIfUnusual(Consumer<String> notes) {
    boolean isPlain =
        account.isEmpty()
            && !selection.isTransposed()
            && !selection.keys().isLong()
            && pool.runs().getMax() <= 1;
    return isPlain ? table : told(notes);
  }

  private String summary() {
    String instances = Formats.count(table.instances().size(), "instance");
    String algorithms = Formats.count(table.algorithms().size(), "algorithm");
    String shape;
    if (selection.keys().isLong()) {
      List<String> columns = selection.series().stream().map(Series::name).toList();
      shape =
          "%s and %s, both named in the rows; scores from %s"
              .formatted(instances, algorithms, Formats.some(columns));
    } else if (selection.isTransposed()) {
      shape = instances + " in the columns and " + algorithms + " in the rows";
    } else {
      String unnamed = selection.keys().names().isEmpty() ? ", without names," : "";
      shape = instances + " in the rows" + unnamed + " and " + algorithms + " in the columns";
    }
    IntSummaryStatistics runs = pool.runs();
    if (runs.getMax() > 1) {
      String least = runs.getMin() < runs.getMax() ? runs.getMin() + " to " : "";
      shape += "; means of " + least + runs.getMax() + " runs";
    }
    return hints.bestKnown() == null ? shape : shape + "; costs turned into ARDP";
  }

  private void requireDistinctNames() {
    Set<String> seen = new HashSet<>();
    for (Series series : selection.series()) {
      String name = at(frame.header(), series.column(), () -> Labels.require(series.name()));
      if (!seen.add(Spelling.key(name))) {
        throw fault(frame.header(), series.column(), "'" + name + "' appears twice");
      }
    }
    Keys keys = selection.keys();
    Optional<Integer> repeat = keys.firstRepeat(selection.rows());
    if (repeat.isPresent()) {
      int row = repeat.get();
      throw fault(
          frame.body().get(row),
          keys.names().orElseThrow(),
          "'%s' appears twice%s; if such rows are runs, give --average-repeats"
              .formatted(
                  Formats.excerpt(keys.rowNames().get(row)),
                  keys.isLong() ? " with the same algorithm and run" : ""));
    }
  }

  private void gather(int index) {
    Row row = frame.body().get(index);
    for (Series series : selection.series()) {
      String instance = selection.instance(index, series);
      String algorithm = selection.algorithm(index, series);
      double score = number(row, series.column());
      try {
        pool.add(instance, algorithm, score);
      } catch (BadInputException e) {
        throw e.in(file + ", line " + row.line());
      }
      if (selection.keys().isLong() && (hints.score() == null || series.name().equals("ardp"))) {
        statedNoise(row).ifPresent(noise -> pool.stateNoise(instance, algorithm, noise));
      }
    }
  }

  /** The cells.csv of a result folder gives the noise of its means. */
  private Optional<ScoreTable.Noise> statedNoise(Row row) {
    List<String> header = frame.header().cells();
    if (!header.contains("runs") || !header.contains("standard_error")) {
      return Optional.empty();
    }
    String runs = frame.column("runs").of(row);
    String error = frame.column("standard_error").of(row);
    return runs.matches("[0-9]{1,9}") && error.matches("[0-9]+(\\.[0-9]+)?")
        ? Optional.of(new ScoreTable.Noise(Integer.parseInt(runs), Double.parseDouble(error)))
        : Optional.empty();
  }

  /** An average under a name that the vocabulary lacks. It may be chance, so it is only told. */
  private void suspectAnAverage(ScoreTable scores) {
    int last = scores.instances().size() - 1;
    if (last < 3 || hints.keeps(scores.instances().get(last))) {
      return;
    }
    for (int j = 0; j < scores.algorithms().size(); j++) {
      int algorithm = j;
      var others =
          IntStream.range(0, last).mapToDouble(i -> scores.score(i, algorithm)).summaryStatistics();
      double tolerance = (others.getMax() - others.getMin()) / 50;
      if (!(Math.abs(scores.score(last, j) - others.getAverage()) < tolerance)) {
        return;
      }
    }
    account.remark(
        "'%s' looks like the average of the other instances; --leave-out drops it"
            .formatted(scores.instances().get(last)));
  }

  /** The catalogue's value comes first, and the table's own serves for other instances. */
  private ScoreTable toArdp(ScoreTable costs, Function<String, OptionalDouble> catalogue) {
    Map<String, Double> own = new HashMap<>();
    List<Column> references =
        frame.columns().stream()
            .filter(column -> column.role() == Role.REFERENCE && !column.mayHoldNames())
            .filter(column -> !hints.leavesOut(column.name()) && !hints.keeps(column.name()))
            .filter(column -> !column.name().matches("(?i).*(lb|bound).*"))
            .toList();
    if (references.size() == 1 && !selection.isTransposed()) {
      for (int row : selection.rows()) {
        String instance = selection.keys().rowNames().get(row);
        if (catalogue.apply(instance).isEmpty()) {
          double value = number(frame.body().get(row), references.get(0));
          if (Double.isFinite(value)) {
            own.put(instance, value);
            account.remark(
                "best known values outside the catalogue are from " + references.get(0).title());
          }
        }
      }
    }
    return inFile(
        () ->
            Ardp.of(
                costs,
                name ->
                    own.containsKey(name)
                        ? OptionalDouble.of(own.get(name))
                        : catalogue.apply(name),
                account));
  }

  private double number(Row row, Column column) {
    return at(row, column, () -> parser.parse(column.of(row)));
  }

  private <T> T at(Row row, Column column, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw fault(row, column, String.valueOf(e.getMessage()));
    }
  }

  private <T> T inFile(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw e.in(file);
    }
  }

  private BadInputException fault(Row row, Column column, String cause) {
    return grid.fault(row, "column " + (column.index() + 1) + ": " + cause);
  }
}

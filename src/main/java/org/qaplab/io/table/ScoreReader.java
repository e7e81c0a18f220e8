package org.qaplab.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Labels;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.grid.Grid;
import org.qaplab.io.grid.Outline;
import org.qaplab.io.grid.Outline.Kind;
import org.qaplab.io.grid.Outline.Shape;
import org.qaplab.io.grid.Role;
import org.qaplab.io.grid.Row;
import org.qaplab.io.grid.Views;
import org.qaplab.io.table.Measures.Series;
import org.qaplab.io.table.ScoreTable.Noise;
import org.qaplab.io.table.TableHints.Flag;

/**
 * Reads a table of scores. The {@link Outline} finds it in the file, the {@link Arrangement} its
 * names, {@link Runs} and {@link Measures} its rows and columns of scores, and the {@link Evidence}
 * chooses among its readings or raises a {@link Doubt}.
 */
public final class ScoreReader {
  private final Grid grid;
  private final TableHints hints;
  private final Account account;
  private final boolean isRanked;
  private final Outline outline;
  private final Arrangement parts;
  private final List<Series> series;
  private final ScoreParser parser;
  private final IntSummaryStatistics runs = new IntSummaryStatistics();
  private final boolean isTransposed;
  private int missing;
  private int infinite;
  ScoreTable table;

  private ScoreReader(Grid grid, List<String> remarks, TableHints hints, boolean isRanked) {
    this.grid = grid;
    this.hints = hints;
    this.isRanked = isRanked;
    account = new Account(grid.source());
    remarks.forEach(account::remark);
    outline = outline();
    outline.accept(account);
    parts = inFile(() -> new Arrangement(outline, hints, account));
    Runs repeated = new Runs(parts, hints, account);
    series = inFile(() -> parts.measures.series(parts));
    repeated.requireAlike(grid, outline, series);
    parser = new ScoreParser(cells(), grid.separator(), hints, account);
    table = means(repeated.groups());
    // Spreads share no scale, so their numbers say nothing about a column.
    boolean isWeeded = parts.second == null && hints.one(Flag.SPREADS).isEmpty();
    table = isWeeded ? withoutSummaries(table) : table;
    isTransposed = isTransposed();
    if (isWeeded) {
      table =
          Evidence.withoutDescriptions(
              table, !isTransposed, !parts.first.columns.isEmpty(), hints, account);
      table =
          withoutSummaries(
              isTransposed
                  ? Evidence.withoutDescriptions(table.transposed(), true, true, hints, account)
                  : table);
    } else if (isTransposed) {
      table = table.transposed();
    }
    if (table.algorithms().size() > Limits.ALGORITHMS) {
      throw new BadInputException("more than the limit of " + Limits.ALGORITHMS + " algorithms")
          .in(grid.source());
    }
    if (isRanked) {
      Evidence.requireAlgorithms(table, parts, isTransposed, hints);
    }
    Function<String, OptionalDouble> bestKnown = hints.bestKnown();
    table = bestKnown == null ? table : toArdp(bestKnown);
  }

  /** For a table whose algorithms are looked up by name, so that other columns do no harm. */
  public static ScoreReader read(Path file, TableHints hints) {
    return read(file, hints, "qaplab compare " + Formats.shellWord(file), false);
  }

  /**
   * For a table to be ranked. A refusal repeats the command, with the options of each reading
   * added.
   */
  public static ScoreReader read(Path file, TableHints hints, String command) {
    return read(file, hints, command, true);
  }

  private static ScoreReader read(Path file, TableHints hints, String command, boolean isRanked) {
    List<String> remarks = new ArrayList<>();
    Grid grid =
        Grid.read(file, hints.one(Flag.SEPARATOR).map(s -> s.charAt(0)).orElse(null), remarks::add);
    try {
      return new ScoreReader(grid, remarks, hints, isRanked);
    } catch (Doubt doubt) {
      return doubt.resolve(
          more -> new ScoreReader(grid, remarks, hints.and(more), isRanked), command, file);
    }
  }

  /** The table, after a line on what was understood and perhaps one on what was left out. */
  public ScoreTable told(Consumer<String> notes) {
    String instances = Formats.count(table.instances().size(), "instance");
    String algorithms = Formats.count(table.algorithms().size(), "algorithm");
    String unnamed = parts.first.columns.isEmpty() ? ", without names," : "";
    String scores = Formats.some(series.stream().map(Series::name).toList());
    String shape =
        parts.second != null
            ? "%s and %s, both named in the rows; scores from %s"
            : isTransposed
                ? "%s in the columns and %s in the rows"
                : "%s in the rows" + unnamed + " and %s in the columns";
    String least = runs.getMin() < runs.getMax() ? runs.getMin() + " to " : "";
    notes.accept(
        grid.source()
            + ": "
            + shape.formatted(instances, algorithms, scores)
            + (runs.getMax() > 1 ? "; means of " + least + runs.getMax() + " runs" : "")
            + (hints.bestKnown() == null ? "" : "; costs turned into ARDP"));
    account.tell(notes);
    return table;
  }

  /** The same, but silent on a table with just a column per algorithm and a row per instance. */
  public ScoreTable toldIfUnusual(Consumer<String> notes) {
    boolean isPlain =
        account.isEmpty() && !isTransposed && parts.second == null && runs.getMax() <= 1;
    return isPlain ? table : told(notes);
  }

  private Outline outline() {
    Predicate<Row> isHeader =
        row ->
            row.cell(0).isEmpty()
                || Outline.namesAnAxis(row)
                || row.rest().stream().anyMatch(cell -> Cells.kind(cell) == Kind.WORD);
    Integer line = hints.one(Flag.HEADER_LINE).map(Integer::valueOf).orElse(null);
    Outline found =
        new Outline(grid, Shape.SCORES, Cells::kind, line, rows -> isHeader.test(rows.get(0)));
    if (found.body().isEmpty()) {
      throw new BadInputException(
          grid.source()
              + " needs a header such as instance,first,second and a row for each instance");
    }
    if (found.headings().isEmpty()) {
      throw grid.fault(
          found.body().get(0),
          "the header is missing; add a line such as instance,first,second, or give --header-line");
    }
    return found;
  }

  private List<String> cells() {
    int[] rows = parts.rows;
    int width = series.size();
    return Views.of(
        requireFewCells(rows.length, width),
        i -> series.get(i % width).column().cells.get(rows[i / width]));
  }

  private int requireFewCells(long rows, int columns) {
    if (rows * columns > Limits.TABLE_CELLS) {
      throw new BadInputException("too many instances and algorithms").in(grid.source());
    }
    return (int) (rows * columns);
  }

  /** A row for each first name, and a column for each second name or heading. */
  private ScoreTable means(List<int[]> groups) {
    Names second = parts.second;
    Map<String, Integer> rows = places(parts.first);
    Map<String, Integer> columns = second == null ? places(series) : places(second);
    requireFewCells(rows.size(), columns.size());
    ScoreTable means =
        ScoreTable.missing(List.copyOf(rows.keySet()), List.copyOf(columns.keySet()));
    List<List<Series>> pools =
        second == null ? series.stream().map(List::of).toList() : List.of(series);
    for (int[] group : groups) {
      for (List<Series> pooled : pools) {
        double[] known = scores(group, pooled);
        if (known.length > 0) {
          runs.accept(known.length);
          double mean = ScoreParser.mean(known);
          Noise noise =
              known.length > 1 && Double.isFinite(mean)
                  ? new Noise(known.length, Math.sqrt(StatUtils.variance(known) / known.length))
                  : statedNoise(group[0]);
          String column = second == null ? pooled.get(0).name() : second.of(group[0]);
          means.set(
              rows.getOrDefault(parts.first.of(group[0]), -1),
              columns.getOrDefault(column, -1),
              mean,
              noise);
        }
      }
    }
    Stream.of(Formats.count(infinite, "infinite score"), Formats.count(missing, "missing score"))
        .filter(count -> !count.startsWith("0"))
        .forEach(account::remark);
    return means;
  }

  /** Without the missing ones, and sorted, so that the order of the rows cannot change a digit. */
  private double[] scores(int[] rows, List<Series> pooled) {
    double[] known = new double[rows.length * pooled.size()];
    int count = 0;
    for (Series one : pooled) {
      for (int row : rows) {
        known[count] = number(row, one.column());
        infinite += Double.isInfinite(known[count]) ? 1 : 0;
        count += Double.isNaN(known[count]) ? 0 : 1;
      }
    }
    missing += known.length - count;
    Arrays.sort(known, 0, count);
    return Arrays.copyOf(known, count);
  }

  private Map<String, Integer> places(Names names) {
    Map<String, Integer> places = new LinkedHashMap<>();
    for (int row : names.firstRows(parts.rows)) {
      places.put(names.of(row), places.size());
      if (!names.columns.isEmpty()) {
        requireLabel(names.of(row), outline.body().get(row), names.columns.get(0));
      }
    }
    return places;
  }

  private Map<String, Integer> places(List<Series> headings) {
    Map<String, Integer> places = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Series one : headings) {
      requireLabel(one.name(), outline.header(), one.column());
      if (!seen.add(Spelling.key(one.name()))) {
        throw grid.fault(
            outline.header(), one.column().index, "'" + one.name() + "' appears twice");
      }
      places.put(one.name(), places.size());
    }
    return places;
  }

  /** The cells.csv of a result folder gives the noise of its means. */
  private Noise statedNoise(int row) {
    if (parts.second == null
        || (hints.one(Flag.SCORE).isPresent() && !hints.says(Flag.SCORE, "ardp"))) {
      return Noise.UNKNOWN;
    }
    Function<String, String> under =
        name ->
            parts.columns.stream()
                .filter(c -> c.name.equals(name))
                .map(c -> c.cells.get(row))
                .findFirst()
                .orElse("");
    double error = Cells.plain(under.apply("standard_error"));
    return error >= 0 && under.apply("runs").matches("[0-9]{1,9}")
        ? new Noise(Integer.parseInt(under.apply("runs")), error)
        : Noise.UNKNOWN;
  }

  private ScoreTable withoutSummaries(ScoreTable scores) {
    UnaryOperator<ScoreTable> turn =
        some -> Evidence.withoutSummary(some, isRanked, hints, account).transposed();
    return turn.apply(turn.apply(scores));
  }

  private boolean isTransposed() {
    List<Column> first = parts.first.columns;
    if (hints.one(Flag.ALGORITHMS_IN).isPresent() && parts.second == null) {
      return hints.says(Flag.ALGORITHMS_IN, "rows");
    }
    if (hints.one(Flag.INSTANCE_COLUMN).isPresent()
        || hints.one(Flag.ALGORITHM_COLUMN).isPresent()) {
      return parts.second == null && hints.one(Flag.INSTANCE_COLUMN).isEmpty();
    }
    if (first.isEmpty() && table.algorithms().stream().allMatch(hints.isInstance())) {
      throw new BadInputException("the columns are instances, but no column names the algorithms")
          .in(grid.source());
    }
    int weight = first.isEmpty() ? 2 : Evidence.forColumns(table, parts, hints.isInstance());
    if (Math.abs(weight) >= 2) {
      return weight < 0;
    }
    if (parts.second == null) {
      throw new Doubt(
              "the algorithms may be the rows (%s) or the columns (%s)"
                  .formatted(Formats.some(table.instances()), Formats.some(table.algorithms())))
          .or(Flag.ALGORITHMS_IN.of("rows"))
          .or(Flag.ALGORITHMS_IN.of("columns"));
    }
    throw new Doubt("the algorithms may be named in either column of names")
        .or(parts.naming(first, parts.second.columns))
        .or(parts.naming(parts.second.columns, first));
  }

  /** The catalogue's value comes first, and the table's own serves for other instances. */
  private ScoreTable toArdp(Function<String, OptionalDouble> catalogue) {
    Map<String, OptionalDouble> own = new HashMap<>();
    List<Column> references =
        parts.columns.stream()
            .filter(
                c ->
                    c.role == Role.REFERENCE
                        && !c.mayHoldNames()
                        && !c.name.matches("(?i).*(lb|bound).*"))
            .filter(c -> !hints.says(Flag.LEAVE_OUT, c.name) && !hints.says(Flag.KEEP, c.name))
            .toList();
    if (references.size() == 1 && !isTransposed) {
      for (int row : parts.first.filter(parts.rows, name -> catalogue.apply(name).isEmpty())) {
        double value = number(row, references.get(0));
        if (Double.isFinite(value)) {
          own.put(parts.first.of(row), OptionalDouble.of(value));
          account.remark(
              "best known values outside the catalogue are from " + references.get(0).title());
        }
      }
    }
    return inFile(
        () -> Ardp.of(table, name -> own.getOrDefault(name, catalogue.apply(name)), account));
  }

  private double number(int index, Column column) {
    try {
      return parser.parse(column.cells.get(index));
    } catch (BadInputException e) {
      String cause = String.valueOf(e.getMessage());
      BadInputException fault = grid.fault(outline.body().get(index), column.index, cause);
      boolean isUnclear = cause.endsWith(ScoreParser.ON_MARKS) && hints.one(Flag.DECIMAL).isEmpty();
      throw isUnclear
          ? new Doubt(fault).or(Flag.DECIMAL.of("point")).or(Flag.DECIMAL.of("comma"))
          : fault;
    }
  }

  private void requireLabel(String name, Row row, Column column) {
    try {
      Labels.require(name);
    } catch (BadInputException e) {
      throw grid.fault(row, column.index, String.valueOf(e.getMessage()));
    }
  }

  private <T> T inFile(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw e.in(grid.source());
    }
  }
}

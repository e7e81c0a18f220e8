package org.qaplab.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Labels;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;

/** A score for each instance and algorithm. A missing one is NaN. */
public final class ScoreTable {
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "\u2013", "\u2014", "na", "n/a", "#n/a", "nan", "null", "none");
  private static final Set<String> TOTALS =
      Set.of("mean", "average", "avg", "total", "sum", "median");

  private final List<String> instances;
  private final List<String> algorithms;
  private final double[][] scores;
  private final Noise @Nullable [][] noise;

  /** How uncertain a score is that is the mean of two or more runs. */
  public record Noise(int runs, double standardError) {
    public static final Noise UNKNOWN = new Noise(0, Double.NaN);
  }

  public ScoreTable(List<String> instances, List<String> algorithms, double[][] scores) {
    this(instances, algorithms, scores, null);
  }

  public ScoreTable(
      List<String> instances,
      List<String> algorithms,
      double[][] scores,
      Noise @Nullable [][] noise) {
    this.instances = instances;
    this.algorithms = algorithms;
    this.scores = scores;
    this.noise = noise;
  }

  /** Reads a header of algorithms and a row per instance. Rows left out are told to the user. */
  public static ScoreTable read(Path file, Consumer<String> notes) {
    Sheet sheet = Sheet.read(file);
    List<Sheet.Row> rows = withNamesFirst(withoutPreamble(sheet));
    if (rows.size() < 2) {
      throw new BadInputException(
          file + " needs a header such as instance,first,second and a row for each instance");
    }
    List<String> algorithms = header(sheet, rows.get(0));
    if (!namesInstances(rows.get(0).cell(0))
        && rows.stream().skip(1).allMatch(row -> sheet.isNumber(row.cell(0)))) {
      throw sheet.fault(
          rows.get(0),
          "the first column must name the instances; if its numbers do, call it 'instance'");
    }
    List<String> instances = new ArrayList<>();
    List<double[]> scores = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Sheet.Row row : rows.subList(1, rows.size())) {
      if (TOTALS.contains(Spelling.fold(row.cell(0))) || row.filled() == 1) {
        notes.accept(
            file
                + ", line "
                + row.line()
                + ": leaving out '"
                + Formats.excerpt(row.cell(0))
                + "', which is no row of scores for an instance");
        continue;
      }
      if (row.cells().size() > algorithms.size() + 1) {
        throw sheet.fault(row, "more cells than the header has; is a comma also the decimal mark?");
      }
      instances.add(uniqueName(sheet, row, 0, seen));
      scores.add(
          IntStream.rangeClosed(1, algorithms.size())
              .mapToDouble(column -> score(sheet, row, column))
              .toArray());
    }
    return new ScoreTable(instances, algorithms, scores.toArray(new double[0][]));
  }

  /** Drops narrow lines such as "Date,2020-01-01" above the header. */
  private static List<Sheet.Row> withoutPreamble(Sheet sheet) {
    List<Sheet.Row> rows = sheet.rows();
    int widest = 0;
    for (int i = 1; i < rows.size(); i++) {
      widest = rows.get(i).cells().size() > rows.get(widest).cells().size() ? i : widest;
    }
    boolean isHeader = widest > 0 && rows.get(widest).cells().stream().noneMatch(sheet::isNumber);
    return isHeader ? rows.subList(widest, rows.size()) : rows;
  }

  /** Moves a column headed "instance" to the front. */
  private static List<Sheet.Row> withNamesFirst(List<Sheet.Row> rows) {
    int names =
        rows.isEmpty()
            ? 0
            : rows.get(0).cells().stream().map(Spelling::fold).toList().indexOf("instance");
    if (names <= 0) {
      return rows;
    }
    List<Sheet.Row> moved = new ArrayList<>();
    for (Sheet.Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.cell(names)));
      IntStream.range(0, row.cells().size())
          .filter(i -> i != names)
          .mapToObj(row::cell)
          .forEach(cells::add);
      moved.add(new Sheet.Row(row.line(), cells));
    }
    return moved;
  }

  private static boolean namesInstances(String heading) {
    return heading.isEmpty() || Spelling.fold(heading).startsWith("instance");
  }

  private static List<String> header(Sheet sheet, Sheet.Row row) {
    List<String> cells = row.cells().subList(1, row.cells().size());
    if (cells.size() > Limits.ALGORITHMS) {
      throw sheet.fault(row, "more than the limit of " + Limits.ALGORITHMS + " algorithms");
    }
    if (!namesInstances(row.cell(0)) && cells.stream().allMatch(sheet::isNumber)) {
      throw sheet.fault(row, "the header is missing; add a line such as instance,first,second");
    }
    Set<String> seen = new HashSet<>();
    return IntStream.rangeClosed(1, cells.size())
        .mapToObj(column -> uniqueName(sheet, row, column, seen))
        .toList();
  }

  private static String uniqueName(Sheet sheet, Sheet.Row row, int column, Set<String> seen) {
    try {
      String name = Labels.require(row.cell(column));
      if (!seen.add(Spelling.fold(name))) {
        throw new BadInputException("'" + name + "' appears twice");
      }
      return name;
    } catch (BadInputException e) {
      throw sheet.fault(row, "column " + (column + 1) + ": " + e.getMessage());
    }
  }

  private static double score(Sheet sheet, Sheet.Row row, int column) {
    if (MISSING.contains(Spelling.fold(row.cell(column)))) {
      return Double.NaN;
    }
    double score = sheet.number(row, column).doubleValue();
    if (Double.isInfinite(score)) {
      throw sheet.fault(row, row.cell(column) + " is too large");
    }
    return score;
  }

  public List<String> instances() {
    return instances;
  }

  public List<String> algorithms() {
    return algorithms;
  }

  public double score(int instance, int algorithm) {
    return scores[instance][algorithm];
  }

  public Noise noise(int instance, int algorithm) {
    return noise == null ? Noise.UNKNOWN : noise[instance][algorithm];
  }

  /** Whether no score of the instance is lower. */
  public boolean isLowest(int instance, int algorithm) {
    double score = scores[instance][algorithm];
    return !Double.isNaN(score) && Arrays.stream(scores[instance]).noneMatch(s -> s < score);
  }

  public ScoreTable negated() {
    return new ScoreTable(
        instances,
        algorithms,
        Arrays.stream(scores)
            .map(row -> Arrays.stream(row).map(score -> 0 - score).toArray())
            .toArray(double[][]::new),
        noise);
  }
}

package org.qaplab.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.qaplab.io.Account;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.grid.Role;
import org.qaplab.io.table.TableHints.Flag;

/**
 * Weighs the readings of a table by its words and its numbers: which column names the rows, which
 * way round it is, and which numbers are no scores. docs/tables.md lists the same weights.
 */
final class Evidence {
  private static final Predicate<String> IS_METHOD =
      Pattern.compile(
              "(?i)tabu|anneal|genetic|greedy|memetic|baseline|search|random|exact|cplex|gurobi"
                  + "|(?<![a-z])(ga|sa|ts|ils|vns|aco|pso|eda|umda|grasp|ours|proposed)(?![a-z])")
          .asPredicate();
  private static final Predicate<String> IS_NUMBERED = Pattern.compile("[0-9]").asPredicate();

  /** So many headings such as V1, V2, V3 are no longer taken for variants of an algorithm. */
  private static final int MANY_VARIANTS = 20;

  /** Deviations, percentages and accuracies stay below this, however far apart they are. */
  private static final int PERCENT = 100;

  /** Numbers are judged by the first rows. */
  private static final int ROWS = 200;

  private static final double BEYOND_CHANCE = 0.001;
  private static final double UNLIKELY = 0.25;

  private Evidence() {}

  /** The column with the best claim to name the rows, the leftmost among equals, or none. */
  static List<Column> names(
      List<Column> free, List<Column> all, TableHints hints, boolean mayBeNumbers) {
    Map<Column, Integer> claims = new LinkedHashMap<>();
    for (Column c : free) {
      boolean hasNames =
          c.mayHoldNames() && !Set.of(Role.REMARK, Role.METRIC, Role.RUN).contains(c.role);
      boolean leads =
          all.subList(0, c.index).stream()
              .allMatch(
                  left -> left.mayHoldNames() || (left.isWhole() && !left.role.isStatistic()));
      boolean isIndex =
          c.name.isEmpty()
              || c.role == Role.COUNTER
              || c.role == Role.ALGORITHM
              || (c.cells.size() > 2 && c.counts(1) && c.role != Role.RUN);
      boolean isKey =
          c.index == 0
              && mayBeNumbers
              && (c.hasWords() || c.role == Role.SIZE || (isIndex && c.isDistinct()));
      Role wanted = hints.says(Flag.ALGORITHMS_IN, "rows") ? Role.ALGORITHM : Role.INSTANCE;
      int claim = (c.role == wanted ? 16 : 0) + (isKey && !hasNames ? 1 : 0);
      if (hasNames) {
        claim += 4 + (c.sample.stream().distinct().allMatch(hints.isInstance()) ? 8 : 0);
        claim += !leads ? 0 : c.isDistinct() ? 4 : 1;
        claim -= c.role == Role.ALGORITHM && !(c.index == 0 && c.isDistinct()) ? 2 : 0;
        claim -= c.cells.size() > 1 && c.sample.stream().distinct().count() == 1 ? 1 : 0;
      }
      claims.put(c, c.sample.isEmpty() ? 0 : claim);
    }
    int best = claims.values().stream().reduce(1, Math::max);
    return free.stream().filter(c -> claims.getOrDefault(c, 0) == best).limit(1).toList();
  }

  /** From 2 up, the table's columns are its algorithms, and from -2 down its rows are. */
  static int forColumns(ScoreTable table, Arrangement parts, Predicate<String> isInstance) {
    List<String> rows = table.instances();
    List<String> columns = table.algorithms();
    boolean saysRows =
        parts.first.role() == Role.ALGORITHM
            || parts.first.columns.get(0).name.matches("(?i)models?");
    boolean saysColumns =
        parts.first.role() == Role.INSTANCE
            || (parts.second != null && parts.second.role() == Role.ALGORITHM);
    int heading = saysColumns ? 12 : saysRows ? -2 : parts.second == null ? 2 : 0;
    double across = typicalStep(table);
    double down = typicalStep(table.transposed());
    return 24 * favour(isInstance, rows, columns)
        + heading
        + 7 * favour(IS_METHOD, columns, rows)
        + likeInstances(rows, columns, parts.second == null)
        - likeInstances(columns, rows, parts.second == null)
        + 2
            * (down > Math.max(0.2, 10 * across) && across > 0
                ? 1
                : across > Math.max(0.2, 10 * down) && down > 0 ? -1 : 0);
  }

  /** 1 if a third of these have a sign and none of those, -1 for the reverse, and else 0. */
  private static int favour(Predicate<String> sign, List<String> these, List<String> those) {
    long here = these.stream().filter(sign).count();
    long there = those.stream().filter(sign).count();
    return there == 0 && 3 * here >= these.size()
        ? 1
        : here == 0 && 3 * there >= those.size() ? -1 : 0;
  }

  /** A1, A2, B1 may as well be variants, and in a long table no corner speaks for either. */
  private static int likeInstances(List<String> these, List<String> those, boolean isWide) {
    if (these.size() <= those.size()
        || !these.stream().allMatch(IS_NUMBERED)
        || those.stream().anyMatch(IS_NUMBERED)) {
      return 0;
    }
    return isWide || these.stream().anyMatch(name -> name.matches(".*[0-9]{2}.*")) ? 2 : 1;
  }

  /** The median distance of neighbours in a row. Instances set the scale; algorithms share it. */
  private static double typicalStep(ScoreTable table) {
    double[] steps =
        table
            .rows()
            .limit(ROWS)
            .flatMapToDouble(
                row ->
                    IntStream.range(1, row.length).mapToDouble(j -> distance(row[j - 1], row[j])))
            .filter(Double::isFinite)
            .toArray();
    return StatUtils.percentile(steps, 50);
  }

  private static double distance(double a, double b) {
    return Math.abs(Math.log(a / b));
  }

  /** Doubts a table whose algorithms may all be the runs, or the measures, of a single one. */
  static void requireAlgorithms(
      ScoreTable table, Arrangement parts, boolean isTransposed, TableHints hints) {
    Names naming = isTransposed ? parts.first : parts.second;
    if (table.algorithms().size() < 2
        || hints.one(Flag.ALGORITHM_COLUMN).isPresent()
        || (naming != null && naming.role() == Role.ALGORITHM)) {
      return;
    }
    if (hints.one(Flag.ALGORITHMS_IN).isEmpty() && areCounted(table.algorithms())) {
      Doubt doubt =
          new Doubt(
              "%s are only numbered, so they may be runs of one algorithm; rank them only if each is an algorithm"
                  .formatted(Formats.some(table.algorithms())));
      if (naming != null && parts.second != null) {
        throw doubt.or(Flag.ALGORITHM_COLUMN.of(Column.titles(naming.columns)));
      }
      doubt.or(Flag.ALGORITHMS_IN.of(isTransposed ? "rows" : "columns"));
      boolean mayBeTurned =
          !isTransposed && !parts.first.columns.isEmpty() && parts.first.role() != Role.INSTANCE;
      throw mayBeTurned ? doubt.or(Flag.ALGORITHMS_IN.of("rows")) : doubt;
    }
    requireOneScale(table, hints);
  }

  private static boolean areCounted(List<String> names) {
    String stem = names.size() < MANY_VARIANTS ? "" : names.get(0).replaceFirst("[0-9]+$", "");
    return names.stream().allMatch(Column.IS_NUMBERED_RUN)
        || (names.stream().allMatch(name -> name.matches("[0-9]{1,18}"))
            && areSeeds(names.stream().mapToLong(Long::parseLong).toArray()))
        || Cells.isCounting(names.stream().map(name -> name.replace(stem, "")).toList());
  }

  /** The values of a setting are round or powers of two, and lie apart. */
  private static boolean areSeeds(long[] values) {
    return (values.length > 2
            && values[0] > 9
            && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i))
        || Arrays.stream(values)
            .anyMatch(value -> value > 100 && value % 5 != 0 && Long.bitCount(value) > 1);
  }

  /**
   * Columns far below the largest are another measure if the rest agree with it, as costs do. If
   * there are just two, no third shows how far apart algorithms can be.
   */
  private static void requireOneScale(ScoreTable table, TableHints hints) {
    List<String> names = table.algorithms();
    List<double[]> rows = table.rows().limit(ROWS).toList();
    int top =
        Collections.max(
            IntStream.range(0, names.size()).boxed().toList(),
            Comparator.comparingDouble(j -> typicalSize(rows, j)));
    List<String> large = new ArrayList<>();
    List<String> small = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      int column = j;
      if (isFarBelow(rows, j, top, 10)) {
        small.add(names.get(j));
      } else if (most(rows, row -> distance(row[column], row[top]) < Math.log(2))) {
        large.add(names.get(j));
      } else {
        return;
      }
    }
    Predicate<String> isKept = name -> hints.says(Flag.KEEP, name);
    // "GA Zeit" names a method, and a measure too.
    Predicate<String> isMethod = IS_METHOD.and(name -> !name.matches(".*[ _(].*"));
    boolean areVouchedFor =
        small.stream().allMatch(isKept)
            || large.stream().allMatch(isKept)
            || (small.stream().anyMatch(isMethod) && large.stream().anyMatch(isMethod));
    boolean isPoorAlgorithm =
        large.size() == 1
            && small.size() > 1
            && (isMethod.test(large.get(0))
                || !small.stream()
                    .allMatch(name -> isFarBelow(rows, names.indexOf(name), top, 100)));
    if (!areVouchedFor && !isPoorAlgorithm && rows.size() > 1) {
      throw new Doubt(
              "the numbers of '%s' are on another scale than those of '%s', so they may be different measures; rank both only if all are algorithms"
                  .formatted(Formats.some(small), Formats.some(large)))
          .or(Flag.LEAVE_OUT.of(small))
          .or(Flag.LEAVE_OUT.of(large))
          .or(Flag.KEEP.of(large.size() < small.size() ? large : small));
    }
  }

  private static boolean isFarBelow(List<double[]> rows, int j, int top, int times) {
    boolean differsInForm = isWhole(rows, top) && most(rows, row -> Math.abs(row[j] % 1) > 0);
    return (differsInForm || typicalSize(rows, top) > PERCENT)
        && most(
            rows,
            row -> Double.isFinite(row[top]) && Math.abs(row[top]) > times * Math.abs(row[j]));
  }

  private static double typicalSize(List<double[]> rows, int j) {
    double[] sizes =
        rows.stream().mapToDouble(row -> Math.abs(row[j])).filter(Double::isFinite).toArray();
    return sizes.length == 0 ? 0 : StatUtils.percentile(sizes, 50);
  }

  /** What sets a column apart from the scores beside it. */
  private record Signs(boolean form, boolean scale, boolean isFar) {}

  /**
   * Leading columns whose numbers differ from the scores both in form and in scale are left out.
   * One sign alone, or both further right, is a doubt.
   */
  static ScoreTable withoutDescriptions(
      ScoreTable table, boolean areAlgorithms, boolean isNamed, TableHints hints, Account account) {
    List<String> names = table.algorithms();
    List<double[]> rows = table.rows().limit(ROWS).toList();
    List<Integer> scores = new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
    List<String> settled = new ArrayList<>();
    List<String> doubtful = new ArrayList<>();
    for (int j = Math.min(names.size(), Limits.ALGORITHMS) - 1;
        j >= 0 && scores.size() > (isNamed ? 2 : 1) && rows.size() > 1;
        j--) {
      int column = j;
      String name = names.get(j);
      int[] others =
          scores.stream()
              .skip(Math.max(0, Math.min(j, scores.size() - 3)))
              .mapToInt(i -> i)
              .filter(i -> i != column)
              .toArray();
      boolean shareScale = areAlgorithms || names.stream().skip(j + 1).allMatch(IS_NUMBERED);
      Signs signs = signs(rows, j, others, areAlgorithms, shareScale);
      boolean leads =
          j < Math.max(1, scores.size() - 2)
              && IntStream.range(0, j).allMatch(i -> isWhole(rows, i));
      boolean isVouchedFor =
          hints.says(Flag.KEEP, name)
              || (areAlgorithms ? IS_METHOD.test(name) : IS_NUMBERED.test(name) || j > 1);
      boolean isOdd = leads ? signs.form || signs.scale : signs.form && signs.scale;
      if (!isVouchedFor && (signs.isFar || isOdd)) {
        scores.remove(j);
        doubtful.add(0, name);
        settled.add(signs.form && signs.scale && isNamed && rows.size() > 2 ? name : "");
      }
    }
    List<String> leftOut = names.stream().takeWhile(settled::contains).toList();
    leftOut.forEach(name -> account.leaveOut(name, "whole numbers on a scale of their own"));
    doubtful.removeAll(leftOut);
    if (doubtful.isEmpty()) {
      return table.without(leftOut);
    }
    Doubt doubt =
        new Doubt(
            "the numbers of '%s' may %s or be scores"
                .formatted(
                    String.join("', '", doubtful),
                    isNamed
                        ? "describe the " + (areAlgorithms ? "instances" : "algorithms")
                        : "name the instances"));
    if (!isNamed) {
      doubt.or(Flag.INSTANCE_COLUMN.of(doubtful.get(0)));
    }
    for (int cut = doubtful.size(); cut >= 0; cut--) {
      doubt.or(
          Flag.LEAVE_OUT.of(doubtful.subList(0, cut)),
          Flag.KEEP.of(doubtful.subList(cut, doubtful.size())));
    }
    throw doubt;
  }

  private static Signs signs(
      List<double[]> rows, int j, int[] others, boolean areAlgorithms, boolean shareScale) {
    ToDoubleFunction<double[]> gap =
        row ->
            Arrays.stream(others)
                .mapToDouble(i -> distance(row[j], row[i]))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    ToDoubleFunction<double[]> spread =
        row -> {
          var some =
              Arrays.stream(others)
                  .mapToDouble(i -> row[i])
                  .filter(Double::isFinite)
                  .summaryStatistics();
          return some.getCount() > 1 ? distance(some.getMin(), some.getMax()) : Double.NaN;
        };
    DoublePredicate isOffBy =
        times ->
            most(
                rows,
                row ->
                    gap.applyAsDouble(row)
                        > Math.max(Math.log(3), times * spread.applyAsDouble(row)));
    boolean isWhole = isWhole(rows, j);
    boolean follows =
        areAlgorithms && rows.stream().allMatch(row -> gap.applyAsDouble(row) < Math.log(1.25));
    boolean besideDecimals =
        most(rows, row -> Arrays.stream(others).anyMatch(i -> Math.abs(row[i] % 1) > 0));
    boolean isTenfold = shareScale && most(rows, row -> gap.applyAsDouble(row) > Math.log(10));
    boolean areYears = !follows && rows.stream().noneMatch(row -> Math.abs(row[j] - 2000) > 50);
    return new Signs(
        isWhole && besideDecimals && !follows,
        isWhole && (isTenfold || areYears || isOffBy.test(5)),
        isOffBy.test(50));
  }

  private static boolean most(List<double[]> rows, Predicate<double[]> test) {
    return 2 * rows.stream().filter(test).count() > rows.size();
  }

  /** Sizes and years are positive. One fraction in a long column may be its average. */
  private static boolean isWhole(List<double[]> rows, int j) {
    return rows.stream().filter(row -> row[j] <= 0 || row[j] % 1 > 0).count()
            <= (rows.size() > 3 && rows.get(rows.size() - 1)[j] % 1 > 0 ? 1 : 0)
        && most(rows, row -> row[j] > 0);
  }

  /**
   * A last column that is the sum or mean of the others to its last digit is left out if chance
   * cannot explain that, and is a doubt if chance is only unlikely to.
   */
  static ScoreTable withoutSummary(
      ScoreTable table, boolean isRanked, TableHints hints, Account account) {
    int last = table.algorithms().size() - 1;
    String name = table.algorithms().get(last);
    List<double[]> rows =
        table
            .rows()
            .limit(ROWS)
            .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
            .toList();
    if (last < 2
        || rows.size() < 2
        || hints.says(Flag.KEEP, name)
        || hints.isInstance().test(name)
        || IS_METHOD.test(name)) {
      return table;
    }
    double finest = rows.stream().mapToDouble(row -> lastDigit(row[last])).min().orElseThrow();
    for (String kind : List.of("sum", "mean")) {
      if (chanceOf(kind, rows, Evidence::lastDigit) < BEYOND_CHANCE) {
        account.leaveOut(name, "the " + kind + " of the others");
        return table.without(List.of(name));
      }
      if (isRanked && chanceOf(kind, rows, value -> finest) < UNLIKELY && !IS_NUMBERED.test(name)) {
        throw new Doubt(
                "'%s' equals the %s of the others, which may be chance".formatted(name, kind))
            .or(Flag.LEAVE_OUT.of(name))
            .or(Flag.KEEP.of(name));
      }
    }
    if (last > 2
        && !IS_NUMBERED.test(name)
        && rows.stream().allMatch(row -> miss("mean", row) < room("mean", row) / 50)) {
      account.remark("'" + name + "' looks like the average of the others; --leave-out drops it");
    }
    return table;
  }

  /** That the last numbers hit the sum or mean by luck; NaN if one of them does not. */
  private static double chanceOf(String kind, List<double[]> rows, DoubleUnaryOperator digitOf) {
    double chance = 1;
    for (double[] row : rows) {
      double digit = digitOf.applyAsDouble(row[row.length - 1]);
      chance *= miss(kind, row) < digit ? Math.min(1, 2 * digit / room(kind, row)) : Double.NaN;
    }
    return chance;
  }

  private static double miss(String kind, double[] row) {
    int last = row.length - 1;
    return Math.abs(
        row[last] - Arrays.stream(row, 0, last).sum() / (kind.equals("sum") ? 1 : last));
  }

  /** The range in which the last number could as well lie. */
  private static double room(String kind, double[] row) {
    int last = row.length - 1;
    return kind.equals("sum")
        ? Math.abs(row[last])
        : StatUtils.max(row, 0, last) - StatUtils.min(row, 0, last);
  }

  private static double lastDigit(double value) {
    int decimals = Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
    return Math.max(Math.pow(10, -decimals), 1e-12 * Math.abs(value));
  }
}

package org.qaplab.problem.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.format.LayoutFiles.Metric;
import org.qaplab.testing.Rates;
import org.qaplab.testing.TableText;

/** A known layout in random combinations of the accepted forms must keep the cost of any plan. */
class DressedLayoutsTest {
  @TempDir Path folder;
  private SplittableRandom random;
  private final StringBuilder shown = new StringBuilder();

  @Test
  void aLayoutGivesItsTrueCostsOrARefusalThatNamesTheFile() {
    Rates rates = Rates.of("Layouts", 300, this::trial);
    assertThat(rates.wrong()).isEmpty();
    assertThat(rates.right()).isGreaterThan(9 * rates.refused());
  }

  private Rates.Outcome trial(int seed) {
    random = new SplittableRandom(seed);
    shown.setLength(0);
    int m = 3 + random.nextInt(4);
    int n = m + (chance(4) ? 1 : 0);
    List<String> facilities = labels(m, "Saw Weld Paint Ship Store Press", "a e x t o n");
    List<String> locations =
        labels(n, "North East South West Yard Dock Gate", "L1 L2 L3 L4 L5 L6 L7");
    int[] x = random.ints(n, 0, 40).toArray();
    int[] y = IntStream.range(0, n).map(i -> 7 * i + random.nextInt(5)).toArray();
    int[][] flow =
        matrix(
            m, m, (i, j) -> i != j && (j == (i + 1) % m || chance(2)) ? 1 + random.nextInt(90) : 0);
    int[][] distance = matrix(n, n, (i, j) -> Math.abs(x[i] - x[j]) + Math.abs(y[i] - y[j]));
    boolean hasRent = chance(3);
    int[][] rent = matrix(m, n, (i, j) -> hasRent ? 5 + random.nextInt(50) : 0);
    boolean hasPoints = chance(4);
    LayoutFiles files =
        new LayoutFiles(
            save(
                "flow",
                chance(3)
                    ? pairs(flow, facilities, false)
                    : chart(flow, facilities, facilities, (i, j) -> true, true)),
            save("distance", hasPoints ? points(x, y, locations) : distances(distance, locations)),
            hasRent
                ? save("rent", chart(rent, facilities, locations, (i, j) -> true, false))
                : null,
            hasPoints ? Metric.RECTILINEAR : null,
            null);
    Layout layout;
    try {
      layout = MatrixSheets.read(files, note -> {});
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).containsPattern("(flow|distance|rent)\\.(txt|xlsx)");

      return Rates.Outcome.REFUSED;
    }
    assertThat(layout.instance().size()).as("%s", shown).isEqualTo(n);
    for (int shift = 0; shift < n; shift++) {
      int by = shift;
      int[] plan = IntStream.range(0, n).map(i -> (i + by) % n).toArray();
      int[] place = plan.clone();
      layout
          .assignment(plan)
          .forEach(
              (facility, location) ->
                  place[index(facility, facilities)] = index(location, locations));
      long cost =
          IntStream.range(0, m)
              .mapToLong(
                  i ->
                      rent[i][place[i]]
                          + IntStream.range(0, m)
                              .map(j -> flow[i][j] * distance[place[i]][place[j]])
                              .sum())
              .sum();
      assertThat(layout.instance().cost(plan)).as("%s", shown).isEqualTo(cost);
    }
    return Rates.Outcome.RIGHT;
  }

  /** Items without labels are numbered from 1. */
  private static int index(String name, List<String> labels) {
    assertThat(labels.contains(name) || name.matches("[1-7]")).as("the label %s", name).isTrue();
    return labels.contains(name) ? labels.indexOf(name) : Integer.parseInt(name) - 1;
  }

  private List<String> labels(int count, String words, String others) {
    return switch (random.nextInt(4)) {
      case 0 -> List.of();
      case 1 -> IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
      default -> List.of((chance(2) ? words : others).split(" ", -1)).subList(0, count);
    };
  }

  private List<List<String>> distances(int[][] distance, List<String> labels) {
    return switch (random.nextInt(5)) {
      case 0 -> pairs(distance, labels, true);
      case 1 -> chart(distance, labels, labels, (i, j) -> j <= i, false);
      case 2 -> chart(distance, labels, labels, (i, j) -> j >= i, false);
      default -> chart(distance, labels, labels, (i, j) -> true, false);
    };
  }

  private List<List<String>> chart(
      int[][] values,
      List<String> side,
      List<String> top,
      BiPredicate<Integer, Integer> isWritten,
      boolean isFlow) {
    boolean isLabelled = !side.isEmpty() && !top.isEmpty();
    boolean totals = isLabelled && isFlow && chance(3);
    String zero = isFlow ? pick("0", "0", "-", isLabelled ? "" : "0") : "0";
    String diagonal = pick("0", zero, "-", "x");
    List<List<String>> rows = new ArrayList<>();
    if (isLabelled) {
      rows.add(row(pick("", "Unit", "From/To"), top.stream(), totals ? "Total" : null));
      if (chance(5)) {
        rows.add(row("", top.stream().map(label -> "km/day"), null));
      }
    }
    for (int i = 0; i < values.length; i++) {
      int at = i;
      Stream<String> cells =
          IntStream.range(0, values[i].length)
              .mapToObj(
                  j ->
                      !isWritten.test(at, j)
                          ? ""
                          : values[at][j] > 0 ? "" + values[at][j] : at == j ? diagonal : zero);
      rows.add(
          row(
              isLabelled ? side.get(i) : null,
              cells,
              totals ? "" + Arrays.stream(values[i]).sum() : null));
    }
    if (totals) {
      rows.add(
          row(
              "Total",
              IntStream.range(0, values.length)
                  .mapToObj(j -> "" + Arrays.stream(values).mapToInt(row -> row[j]).sum()),
              ""));
    }
    if (isLabelled && chance(6)) {
      rows.addAll(List.of(List.of(), List.of("Measured in March")));
    } else if (isLabelled && chance(6)) {
      List<List<String>> again =
          rows.stream()
              .map(row -> row.stream().map(cell -> cell.replaceAll("^[1-9][0-9]$", "7")).toList())
              .toList();
      rows.addAll(List.of(List.of(), List.of("Last year")));
      rows.addAll(again);
    }
    return rows;
  }

  private List<List<String>> pairs(int[][] values, List<String> labels, boolean isDistance) {
    List<List<String>> rows = new ArrayList<>();
    if (isDistance || !chance(3)) {
      rows.add(
          isDistance || chance(2)
              ? List.of("from", "to", "amount")
              : List.of("von", "nach", "Menge"));
    }
    for (int i = 0; i < values.length; i++) {
      for (int j = isDistance ? i : 0; j < values.length; j++) {
        if (values[i][j] > 0) {
          rows.add(
              List.of(
                  labels.isEmpty() ? "" + (i + 1) : labels.get(i),
                  labels.isEmpty() ? "" + (j + 1) : labels.get(j),
                  "" + values[i][j]));
        }
      }
    }
    return rows;
  }

  private List<List<String>> points(int[] x, int[] y, List<String> labels) {
    List<List<String>> rows = new ArrayList<>();
    if (chance(2)) {
      rows.add(row(labels.isEmpty() ? null : "site", Stream.of("x", "y"), null));
    }
    IntStream.range(0, x.length)
        .forEach(
            i ->
                rows.add(
                    row(
                        labels.isEmpty() ? null : labels.get(i),
                        Stream.of("" + x[i], "" + y[i]),
                        null)));
    return rows;
  }

  private Path save(String name, List<List<String>> rows) {
    if (chance(4)) {
      rows.addAll(0, List.of(List.of("Plant two"), List.of()));
    }
    TableText format = pick(TableText.values());
    shown.append(format).append(rows).append(' ');
    return format.write(folder, name, rows);
  }

  private static List<String> row(String first, Stream<String> cells, String last) {
    return Stream.concat(Stream.ofNullable(first), Stream.concat(cells, Stream.ofNullable(last)))
        .toList();
  }

  private static int[][] matrix(int rows, int columns, IntBinaryOperator entry) {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).map(j -> entry.applyAsInt(i, j)).toArray())
        .toArray(int[][]::new);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

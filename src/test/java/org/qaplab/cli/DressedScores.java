package org.qaplab.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.testing.TableText;

/** A known table of scores in a random combination of the forms that are accepted. */
final class DressedScores {
  final List<String> instances;
  final List<String> algorithms;
  final TableText format;
  final List<List<String>> rows = new ArrayList<>();

  private final SplittableRandom random;

  /** In hundredths. The runs of a pair lie evenly around its mean. */
  private final long[][] means;

  private final boolean isWhole;
  private final int runs;
  private final boolean isForeign;
  private final String spread;

  DressedScores(int seed) {
    random = new SplittableRandom(seed);
    format = pick(TableText.values());
    instances =
        some(
            3 + random.nextInt(6),
            pick(
                "nug12 tai20a had16 els19 kra32 sko42 wil50 tho30",
                "P1 P2 P3 P4 P5 P6 P7 P8",
                "north south east west hall yard dock mill"));
    algorithms =
        some(
            2 + random.nextInt(4),
            pick("tabu anneal GA greedy ILS", "Ember Flint Gale Haze Iris", "A1 A2 B1 B2 C3"));
    int kind = random.nextInt(4);
    isWhole = kind == 0;
    means = new long[instances.size()][algorithms.size()];
    for (long[] row : means) {
      double cost = Math.pow(10, 5.2 + 2.5 * random.nextDouble());
      Arrays.setAll(
          row,
          j ->
              switch (kind) {
                case 0, 1 ->
                    (long) (cost * (1 + 0.1 * random.nextDouble()))
                        / (isWhole ? 100 : 1)
                        * (isWhole ? 100 : 1);
                case 2 -> 5 + random.nextInt(900);
                default -> 55 + random.nextInt(40);
              });
    }
    runs = pick(1, 1, 3);
    isForeign = random.nextInt(3) == 0;
    spread = pick("", "", "", " \u00B1 0.12", " (0.3)");
    switch (random.nextInt(3)) {
      case 0 -> wide();
      case 1 -> turned();
      default -> stacked();
    }
    surround();
  }

  boolean isReadAs(ScoreTable table) {
    return table.instances().equals(instances)
        && table.algorithms().equals(algorithms)
        && IntStream.range(0, instances.size())
            .allMatch(
                i ->
                    IntStream.range(0, algorithms.size())
                        .allMatch(j -> Math.abs(100 * table.score(i, j) - means[i][j]) < 1e-6));
  }

  private void wide() {
    boolean counter = chance(5);
    boolean size = chance(3);
    boolean reference = chance(5);
    boolean deviations = spread.isEmpty() && chance(5);
    boolean mean = !deviations && chance(6);
    String run = runs == 1 || chance(4) ? "" : word("run seed", "Lauf essai");
    add(
        cells(counter, word("No. id", "Nr lfd")),
        List.of(word("instance Problem dataset", "Instanz graphe")),
        cells(size, word("n size jobs", "Maschinen taille")),
        cells(reference, "BKS"),
        cells(!run.isEmpty(), run),
        algorithms.stream()
            .flatMap(a -> deviations ? Stream.of(a + "_mean", a + "_sd") : Stream.of(a))
            .toList(),
        cells(mean, word("Mean Average", "Keskiarvo")));
    if (chance(6)) {
      add(
          cells(counter, ""),
          List.of(""),
          Collections.nCopies(rows.get(0).size() - (counter ? 2 : 1), "(km)"));
    }
    for (int i = 0; i < instances.size(); i++) {
      long[] row = means[i];
      String n = "" + (10 + random.nextInt(60));
      for (int r = 0; r < runs; r++) {
        int which = r;
        add(
            cells(counter, "" + (i * runs + r + 1)),
            List.of(instances.get(i)),
            cells(size, n),
            cells(reference, text(Math.floor(row[0] * 0.9))),
            cells(!run.isEmpty(), runName(run, r)),
            Arrays.stream(row)
                .boxed()
                .flatMap(
                    m ->
                        deviations
                            ? Stream.of(score(m, which), text(random.nextInt(500) + 0.5))
                            : Stream.of(score(m, which)))
                .toList(),
            cells(
                mean,
                text(
                    Arrays.stream(row).average().orElseThrow()
                        + (runs == 1 ? 0 : (r - 1) * (isWhole ? 100 : 1)))));
      }
    }
    if (runs == 1 && !deviations && !mean && chance(3)) {
      boolean isSum = chance(2);
      add(
          cells(counter, ""),
          List.of(isSum ? word("Total Sum", "Yhteensa") : word("Average Mean", "Keskiarvo")),
          cells(size, ""),
          cells(reference, ""),
          IntStream.range(0, algorithms.size())
              .mapToObj(
                  j ->
                      text(
                          Arrays.stream(means).mapToDouble(row -> row[j]).sum()
                              / (isSum ? 1 : means.length)))
              .toList());
    }
  }

  /** Its corner says so, unless its names do. */
  private void turned() {
    boolean namesTell = instances.contains("nug12") || algorithms.contains("tabu");
    boolean year = chance(4);
    add(
        List.of(
            namesTell ? word("algorithm name", "Verfahren") : pick("Algorithm", "method", "model")),
        cells(year, word("year", "Jahr")),
        cells(runs > 1, "run"),
        instances);
    if (runs == 1 && chance(4)) {
      add(
          List.of(word("n jobs", "taille")),
          cells(year, ""),
          instances.stream().map(i -> "" + (10 + random.nextInt(60))).toList());
    }
    for (int j = 0; j < algorithms.size(); j++) {
      for (int r = 0; r < runs; r++) {
        int column = j;
        int which = r;
        add(
            List.of(algorithms.get(j)),
            cells(year, "" + (2011 + 2 * j)),
            cells(runs > 1, "" + (r + 1)),
            Arrays.stream(means).map(row -> score(row[column], which)).toList());
      }
    }
  }

  private void stacked() {
    boolean swapped = chance(2);
    boolean size = chance(4);
    boolean time = chance(3);
    List<String> metrics =
        chance(4)
            ? List.of(word("cost quality", "Guete"), word("time loss", "Dauer"))
            : List.of("");
    String run = runs == 1 || chance(4) ? "" : word("run seed", "Lauf essai");
    List<String> names =
        List.of(
            word("instance dataset", "Instanz graphe"),
            word("algorithm solver config", "Verfahren"));
    add(
        List.of(names.get(swapped ? 1 : 0), names.get(swapped ? 0 : 1)),
        cells(size, word("n jobs", "taille")),
        cells(metrics.size() > 1, word("metric what", "Mass")),
        cells(!run.isEmpty(), run),
        List.of(word("cost value makespan", "Wert")),
        cells(time, word("seconds", "Zeit")));
    for (int i = 0; i < instances.size(); i++) {
      for (int j = 0; j < algorithms.size(); j++) {
        for (int r = 0; r < runs; r++) {
          for (String metric : metrics) {
            String value =
                metric.equals(metrics.get(0))
                    ? score(means[i][j], r)
                    : text(10 + random.nextInt(5000));
            add(
                swapped
                    ? List.of(algorithms.get(j), instances.get(i))
                    : List.of(instances.get(i), algorithms.get(j)),
                cells(size, "" + (20 + 5 * i)),
                cells(metrics.size() > 1, metric),
                cells(!run.isEmpty(), runName(run, r)),
                List.of(value),
                cells(time, text(10 + random.nextInt(5000))));
          }
        }
      }
    }
  }

  /** A title above, and below perhaps a second table with the same header and other numbers. */
  private void surround() {
    List<List<String>> table = List.copyOf(rows);
    if (chance(5)) {
      rows.addAll(List.of(List.of(), List.of("Seconds")));
      table.forEach(
          row ->
              rows.add(
                  row.stream()
                      .map(
                          cell ->
                              cell.matches("[0-9]+\\.[0-9]+.*") ? text(random.nextInt(9000)) : cell)
                      .toList()));
    }
    if (chance(4)) {
      rows.addAll(0, List.of(List.of("Results of March"), List.of()));
    }
  }

  private String runName(String heading, int run) {
    return heading.equals("seed") || heading.equals("essai")
        ? "" + (42 + 17 * run * run)
        : "" + (run + 1);
  }

  private String score(long mean, int run) {
    return text((double) mean + (runs == 1 ? 0 : (run - 1) * (isWhole ? 100 : 1))) + spread;
  }

  private String text(double hundredths) {
    return Formats.fixed(hundredths / 100, isWhole && hundredths % 100 == 0 ? 0 : 2);
  }

  @SafeVarargs
  private void add(List<String>... pieces) {
    List<String> row = new ArrayList<>();
    for (List<String> piece : pieces) {
      row.addAll(piece);
    }
    rows.add(row);
  }

  private static List<String> cells(boolean isThere, String cell) {
    return isThere ? List.of(cell) : List.of();
  }

  private String word(String english, String foreign) {
    return pick((isForeign ? foreign : english).split(" ", -1));
  }

  private static List<String> some(int count, String names) {
    return List.of(names.split(" ", -1)).subList(0, count);
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

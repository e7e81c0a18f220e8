package org.qaplab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.analysis.Tables;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Conclusion.Reason;
import org.qaplab.analysis.statistics.QuickComparison;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.permutation.Draws;
import org.qaplab.report.chart.Diagrams;
import org.qaplab.report.chart.Sketch;
import org.qaplab.report.table.ComparisonCsv;
import org.qaplab.report.table.ScoreStyle;
import org.qaplab.report.text.ComparisonText;

/** Reads the headline, the tables and the charts of random races as a user would, and compares. */
class OneAnswerTest {
  private static final int RACES = 120;
  private static final Pattern WINNER = Pattern.compile("\n(x.) is the winner");
  private static final Pattern LEVEL = Pattern.compile("\nNo winner .*: (x.) is level with (.*)");

  /** A row of pairwise.csv. */
  private record Tested(String first, String second, boolean isApart, String favours) {
    boolean isWonBy(String algorithm) {
      return isApart && favours.equals(algorithm);
    }

    boolean has(String algorithm) {
      return first.equals(algorithm) || second.equals(algorithm);
    }

    String rivalOf(String algorithm) {
      return first.equals(algorithm) ? second : first;
    }
  }

  @Test
  void theHeadlineThePairsAndTheChartsAgree() {
    Set<Reason> reasons = EnumSet.noneOf(Reason.class);
    int opposed = 0;
    for (int seed = 0; seed < RACES; seed++) {
      UniformRandomProvider random = Draws.generator(seed);
      Comparison comparison = QuickComparison.of(race(random), seed % 8 == 0 ? 1.5 : 0);
      Map<String, List<List<?>>> tables = ComparisonCsv.tables(comparison, ScoreStyle.AS_GIVEN);
      List<Tested> pairs =
          tables.get("pairwise.csv").stream().skip(1).map(OneAnswerTest::tested).toList();
      String text = ComparisonText.of(comparison, ScoreStyle.AS_GIVEN);
      Diagrams diagrams = Diagrams.of(comparison);
      try {
        checkHeadline(text, pairs, tables.get("standings.csv"));
        for (Tested pair : pairs) {
          checkDiagram(diagrams.ranks().orElseThrow(), pair);
          checkMatrix(diagrams.pairs().orElseThrow(), pair);
        }
      } catch (AssertionError e) {
        throw new AssertionError("Seed " + seed + ":\n" + text, e);
      }
      reasons.add(comparison.conclusion().orElseThrow().reason());
      opposed += pairs.stream().anyMatch(pair -> pair.isWonBy(pair.second)) ? 1 : 0;
    }
    assertThat(reasons).as("the answers that the races reach").containsExactly(Reason.values());
    assertThat(opposed).as("races with a test against the order of the ranks").isPositive();
  }

  /** Steady algorithms, and some that are a little ahead until they fail by much. Many tie. */
  private static ScoreTable race(UniformRandomProvider random) {
    int algorithms = random.nextInt(2, 6);
    int instances = List.of(4, 10, 20, 45).get(random.nextInt(4));
    double solved = List.of(0.0, 0.0, 0.0, 0.5, 0.9).get(random.nextInt(5));
    int spread = random.nextInt(1, 5);
    int[] usual = random.ints(algorithms, 0, 3).toArray();
    double[] failing = random.doubles(algorithms).map(u -> u < 0.7 ? 0 : 0.45).toArray();
    double[][] rows = new double[instances][algorithms];
    for (double[] row : rows) {
      boolean isSolved = random.nextDouble() < solved;
      for (int k = 0; k < algorithms && !isSolved; k++) {
        int ordinary = failing[k] > 0 ? -1 : usual[k] + random.nextInt(spread);
        row[k] = random.nextDouble() < failing[k] ? 20 + random.nextInt(20) : ordinary;
      }
    }
    return random.nextBoolean() ? Tables.ofRows(rows) : Tables.noisy(5, spread / 2.0, rows);
  }

  private static Tested tested(List<?> row) {
    return new Tested(
        (String) row.get(0),
        (String) row.get(1),
        Double.parseDouble((String) row.get(3)) < 0.05,
        (String) row.get(7));
  }

  private static void checkHeadline(String text, List<Tested> pairs, List<List<?>> standings) {
    Map<Object, Object> places =
        standings.stream().skip(1).collect(Collectors.toMap(row -> row.get(0), row -> row.get(11)));
    Matcher winner = WINNER.matcher(text);
    Matcher level = LEVEL.matcher(text);
    boolean hasWinner = winner.find();
    if (!hasWinner && !level.find()) {
      assertThat(text).contains("too few instances to tell");
      assertThat(pairs).noneMatch(Tested::isApart);
      assertThat(places.values()).containsOnly("undecided");
      return;
    }
    String leader = hasWinner ? winner.group(1) : level.group(1);
    assertThat(places.get(leader)).isEqualTo(hasWinner ? "winner" : "level");
    List<Tested> unbeaten = new ArrayList<>();
    for (Tested pair : pairs.stream().filter(one -> one.has(leader)).toList()) {
      String rival = pair.rivalOf(leader);
      boolean isLevel = !hasWinner && level.group(2).contains(rival);
      assertThat(places.get(rival)).isEqualTo(isLevel ? "level" : "behind");
      if (isLevel) {
        unbeaten.add(pair);
      } else {
        assertThat(pair.isWonBy(leader)).as("%s beats %s", leader, rival).isTrue();
      }
    }
    // To call a race level against a significant test takes a reason, and that test's direction.
    if (unbeaten.stream().anyMatch(pair -> pair.isWonBy(pair.rivalOf(leader)))
        || (!hasWinner && unbeaten.stream().allMatch(Tested::isApart))) {
      assertThat(text).containsAnyOf("The evidence is split", "within your rope");
      assertThat(unbeaten)
          .anyMatch(pair -> pair.isApart && text.contains("favours " + pair.favours));
    }
  }

  private static void checkDiagram(Sketch diagram, Tested pair) {
    double first = xOf(diagram, pair.first);
    double second = xOf(diagram, pair.second);
    boolean isJoined =
        diagram.lines().stream()
            .filter(line -> line.width() > 1)
            .anyMatch(bar -> bar.path().get(0).x() <= first && second <= bar.path().get(1).x());
    List<String> notes = diagram.labels().stream().map(Sketch.Label::text).toList();
    if (!pair.isApart) {
      assertThat(isJoined || notes.contains(pair.first + " is not told from " + pair.second))
          .as("%s", pair)
          .isTrue();
    } else if (isJoined || first == second || pair.isWonBy(pair.second)) {
      assertThat(notes)
          .contains("the test favours " + pair.favours + " over " + pair.rivalOf(pair.favours));
    }
  }

  private static double xOf(Sketch diagram, String algorithm) {
    return diagram.lines().stream()
        .filter(line -> line.tip().startsWith(algorithm + " "))
        .findFirst()
        .orElseThrow()
        .path()
        .get(0)
        .x();
  }

  private static void checkMatrix(Sketch matrix, Tested pair) {
    Sketch.Square square =
        matrix.squares().stream()
            .filter(one -> one.tip().startsWith(pair.first + " against " + pair.second))
            .findFirst()
            .orElseThrow();
    assertThat(square.colour().equals("#4a9fd4")).isEqualTo(pair.isWonBy(pair.first));
    assertThat(square.colour().equals("#eb9150")).isEqualTo(pair.isWonBy(pair.second));
  }
}

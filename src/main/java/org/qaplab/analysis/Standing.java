package org.qaplab.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.io.table.ScoreTable;

/**
 * One algorithm over the {@link CommonInstances}. Its means are NaN if there are none.
 *
 * @param wins instances on which it alone has the lowest score
 * @param sharedWins instances on which it has the lowest score together with others
 * @param meanRank from 1; tied algorithms share the mean of their ranks
 * @param beyondNoise its contests with the best of each row
 */
public record Standing(
    String algorithm,
    int instances,
    double mean,
    double worst,
    int wins,
    int sharedWins,
    double meanRank,
    Tally beyondNoise) {

  /** The best first. */
  public static final Comparator<Standing> BY_RANK =
      Comparator.comparingDouble(Standing::meanRank)
          .thenComparingDouble(Standing::mean)
          .thenComparing(Standing::algorithm, CommonInstances.NAME_ORDER);

  private static final class Row {
    final double[] scores;
    final double[] ranks;
    final double bestRank;
    final Contest[] contests;

    Row(ScoreTable table, int row) {
      scores = new double[table.algorithms().size()];
      Arrays.setAll(scores, column -> table.score(row, column));
      ranks = Ranks.of(scores);
      bestRank = Arrays.stream(ranks).min().orElseThrow();
      contests = Contest.inRow(table, row);
    }

    boolean isWonBy(int column) {
      return ranks.length > 1 && ranks[column] == bestRank;
    }
  }

  /** In the order of the table's columns. */
  public static List<Standing> of(ScoreTable whole) {
    ScoreTable table = CommonInstances.of(whole).table();
    List<Row> rows =
        IntStream.range(0, table.instances().size()).mapToObj(row -> new Row(table, row)).toList();
    return whole.algorithms().stream()
        .map(
            algorithm -> {
              int column = table.algorithms().indexOf(algorithm);
              return of(algorithm, column, column < 0 ? List.of() : rows);
            })
        .toList();
  }

  private static Standing of(String algorithm, int column, List<Row> rows) {
    double[] scores = rows.stream().mapToDouble(row -> row.scores[column]).toArray();
    List<Row> won = rows.stream().filter(row -> row.isWonBy(column)).toList();
    int alone = (int) won.stream().filter(row -> row.bestRank == 1).count();
    return new Standing(
        algorithm,
        rows.size(),
        Arrays.stream(scores).average().orElse(Double.NaN),
        Arrays.stream(scores).max().orElse(Double.NaN),
        alone,
        won.size() - alone,
        rows.stream().mapToDouble(row -> row.ranks[column]).average().orElse(Double.NaN),
        Tally.of(rows.size(), row -> rows.get(row).contests[column]));
  }
}

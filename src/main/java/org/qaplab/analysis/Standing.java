package org.qaplab.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.io.table.ScoreTable;

/**
 * One algorithm over all the instances on which it has a score.
 *
 * @param wins instances on which it alone is best
 * @param sharedWins instances on which it is best together with others
 * @param meanRank from 1; tied algorithms share the mean of their ranks
 */
public record Standing(
    String algorithm,
    int instances,
    double mean,
    double worst,
    int wins,
    int sharedWins,
    double meanRank) {

  public static List<Standing> of(ScoreTable table) {
    return IntStream.range(0, table.algorithms().size())
        .mapToObj(column -> of(table, column))
        .toList();
  }

  private static Standing of(ScoreTable table, int column) {
    DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
    int wins = 0;
    int sharedWins = 0;
    double ranks = 0;
    for (int row = 0; row < table.instances().size(); row++) {
      double score = table.score(row, column);
      if (!Double.isNaN(score)) {
        int better = 0;
        int equal = 0;
        for (int other = 0; other < table.algorithms().size(); other++) {
          better += table.score(row, other) < score ? 1 : 0;
          equal += table.score(row, other) == score ? 1 : 0;
        }
        scores.accept(score);
        wins += better == 0 && equal == 1 ? 1 : 0;
        sharedWins += better == 0 && equal > 1 ? 1 : 0;
        ranks += better + (equal + 1) / 2.0;
      }
    }
    int count = (int) scores.getCount();
    return new Standing(
        table.algorithms().get(column),
        count,
        scores.getSum() / count,
        count == 0 ? Double.NaN : scores.getMax(),
        wins,
        sharedWins,
        ranks / count);
  }
}

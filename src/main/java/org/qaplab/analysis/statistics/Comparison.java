package org.qaplab.analysis.statistics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.qaplab.analysis.CommonInstances;
import org.qaplab.analysis.Contest;
import org.qaplab.analysis.Standing;
import org.qaplab.io.table.ScoreTable;

/**
 * All the statistics of a table in which lower is better, over its common instances. If there is
 * none, the win probabilities and the pairs fall back on the scores that there are.
 *
 * @param table the whole table, in its own order
 * @param standings in the order of its columns
 * @param byRank those of the algorithms with any score, the best first
 * @param knowsNoise whether any score has a standard error
 */
public record Comparison(
    ScoreTable table,
    CommonInstances common,
    List<Standing> standings,
    List<Standing> byRank,
    boolean knowsNoise,
    WinProbabilities wins,
    Optional<Friedman> friedman,
    Optional<Omnibus> omnibus,
    Pairwise pairwise,
    Optional<Conclusion> conclusion) {

  public static Comparison of(ScoreTable table, double rope) {
    return of(table, rope, WinProbabilities::of);
  }

  /** The model takes most of the time, and the conclusion does not depend on it. */
  static Comparison of(
      ScoreTable table, double rope, Function<ScoreTable, WinProbabilities> model) {
    CommonInstances common = CommonInstances.of(table);
    ScoreTable compared = common.count() > 0 ? common.table() : common.scored();
    List<Standing> standings = Standing.of(table);
    List<Standing> byRank =
        standings.stream()
            .filter(standing -> !common.absent().contains(standing.algorithm()))
            .sorted(Standing.BY_RANK)
            .toList();
    Optional<Friedman> friedman = Friedman.of(common.table());
    Pairwise pairwise =
        new Pairwise(compared, byRank, rope, friedman.map(Friedman::rankError).orElse(Double.NaN));
    return new Comparison(
        table,
        common,
        standings,
        byRank,
        Contest.canBeJudged(compared),
        model.apply(compared),
        friedman,
        friedman.map(test -> Omnibus.of(common.table(), test, pairwise)),
        pairwise,
        Conclusion.of(byRank, pairwise));
  }

  /** Where the answer puts an algorithm. Empty if there is no answer, or it has no result. */
  public Optional<Conclusion.Place> placeOf(String algorithm) {
    return conclusion
        .filter(any -> !common.absent().contains(algorithm))
        .map(answer -> answer.placeOf(algorithm));
  }

  /** The algorithms with any score, the best ranked first. */
  public List<String> ranking() {
    return byRank.stream().map(Standing::algorithm).toList();
  }
}

package org.qaplab.report.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.qaplab.analysis.Contest;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.statistics.Comparison;
import org.qaplab.analysis.statistics.Friedman;
import org.qaplab.analysis.statistics.Omnibus;
import org.qaplab.analysis.statistics.Pair;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.io.table.ScoreTable;

/** A comparison's statistics as CSV. One that cannot be computed leaves only its header. */
public final class ComparisonCsv {
  private ComparisonCsv() {}

  /** The rows of each file, by its name. */
  public static Map<String, List<List<?>>> tables(Comparison comparison, ScoreStyle style) {
    WinProbabilities wins = comparison.wins();
    List<Pair> pairs = comparison.pairwise().all();
    Map<String, List<List<?>>> tables = new LinkedHashMap<>();
    // Another name for a user's table, which may well be compared into a result folder.
    tables.put(
        style == ScoreStyle.ARDP ? "summary.csv" : "standings.csv",
        table(
            "algorithm,instances,mean_%1$s,worst_%1$s,wins,shared_wins,mean_rank"
                    .formatted(style.noun())
                + ",clear_wins,ties,losses,unjudged,place",
            comparison.standings(),
            standing -> standing(standing, style, place(comparison, standing))));
    tables.put("against-best.csv", againstBest(comparison.table()));
    tables.put(
        "win-probabilities.csv",
        table("algorithm,mean,q05,q95", wins.estimates(), estimate -> estimate(estimate, 4)));
    tables.put(
        "win-model.csv",
        table(
            "leader,runner_up,p_leader_ahead,fit_p,fit,worst_fitted,first_places"
                + ",expected_first_places,r_hat,effective_samples",
            wins.estimates().isEmpty() ? List.of() : List.of(wins),
            ComparisonCsv::model));
    tables.put(
        "friedman.csv",
        table(
            "instances,algorithms,chi_squared,p,iman_davenport,iman_davenport_p,critical_difference"
                + ",quoted_test,quoted_p",
            comparison.friedman().stream().toList(),
            test -> friedman(test, comparison.omnibus().orElseThrow())));
    tables.put(
        "pairwise.csv",
        table(
            "first,second,wilcoxon_p,holm_p,p_better,p_equivalent,p_worse,favours",
            pairs,
            ComparisonCsv::tests));
    tables.put(
        "head-to-head.csv",
        table(
            "first,second,instances,better,equal,worse,wins,ties,losses,unjudged,rank_z,rank_holm_p",
            pairs,
            ComparisonCsv::counts));
    return tables;
  }

  public static List<String> estimate(WinProbabilities.Estimate estimate, int decimals) {
    return List.of(
        estimate.algorithm(),
        Formats.fixed(estimate.mean(), decimals),
        Formats.fixed(estimate.q05(), decimals),
        Formats.fixed(estimate.q95(), decimals));
  }

  /** Where the answer puts the algorithm, in a word. */
  public static String place(Comparison comparison, Standing standing) {
    return comparison.placeOf(standing.algorithm()).map(Spelling::of).orElse("");
  }

  /** A header with commas between its columns, and a row for each item. */
  static <T> List<List<?>> table(String header, List<T> items, Function<T, List<?>> row) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of(header.split(",", -1)));
    items.forEach(item -> rows.add(row.apply(item)));
    return rows;
  }

  /** A row per instance and a column per algorithm. */
  static List<List<?>> grid(ScoreTable table, IntFunction<Stream<String>> cellsOf) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("instance"), table.algorithms().stream()).toList());
    for (int row = 0; row < table.instances().size(); row++) {
      rows.add(Stream.concat(Stream.of(table.instances().get(row)), cellsOf.apply(row)).toList());
    }
    return rows;
  }

  private static List<List<?>> againstBest(ScoreTable table) {
    return grid(table, row -> Arrays.stream(Contest.inRow(table, row)).map(Contest::label));
  }

  private static List<?> standing(Standing standing, ScoreStyle style, String place) {
    return List.of(
        standing.algorithm(),
        standing.instances(),
        style.text(standing.mean()),
        style.text(standing.worst()),
        standing.wins(),
        standing.sharedWins(),
        Formats.fixed(standing.meanRank(), 2),
        standing.beyondNoise().wins(),
        standing.beyondNoise().ties(),
        standing.beyondNoise().losses(),
        standing.beyondNoise().unjudged(),
        place);
  }

  private static List<?> model(WinProbabilities wins) {
    return List.of(
        wins.estimates().get(0).algorithm(),
        wins.estimates().get(1).algorithm(),
        Formats.fixed(wins.leaderAhead(), 4),
        Formats.fixed(wins.fit().p(), 4),
        wins.fit().isPoor() ? "poor" : "adequate",
        wins.fit().algorithm(),
        Formats.fixed(wins.fit().firstPlaces(), 1),
        Formats.fixed(wins.fit().expected(), 1),
        Formats.fixed(wins.rHat(), 3),
        Formats.fixed(wins.effectiveSamples(), 0));
  }

  private static List<?> friedman(Friedman test, Omnibus quoted) {
    return List.of(
        test.instances(),
        test.algorithms(),
        Numbers.significant(test.chiSquared()),
        Numbers.p(test.p()),
        Numbers.significant(test.imanDavenport()),
        Numbers.p(test.imanDavenportP()),
        Numbers.significant(test.criticalDifference()),
        Spelling.of(quoted.method()),
        Numbers.p(quoted.p()));
  }

  private static List<?> tests(Pair pair) {
    return List.of(
        pair.first(),
        pair.second(),
        Numbers.p(pair.wilcoxonP()),
        Numbers.p(pair.holmP()),
        Formats.fixed(pair.better(), 4),
        Formats.fixed(pair.equivalent(), 4),
        Formats.fixed(pair.worse(), 4),
        pair.favoured().orElse(""));
  }

  private static List<?> counts(Pair pair) {
    return List.of(
        pair.first(),
        pair.second(),
        pair.instances(),
        pair.byScore().wins(),
        pair.byScore().ties(),
        pair.byScore().losses(),
        pair.beyondNoise().wins(),
        pair.beyondNoise().ties(),
        pair.beyondNoise().losses(),
        pair.beyondNoise().unjudged(),
        Formats.fixed(pair.rankZ(), 3),
        Numbers.p(pair.rankHolmP()));
  }
}

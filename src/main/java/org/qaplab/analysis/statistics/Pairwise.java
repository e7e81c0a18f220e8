package org.qaplab.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qaplab.analysis.Contest;
import org.qaplab.analysis.Standing;
import org.qaplab.analysis.Tally;
import org.qaplab.io.table.ScoreTable;

/** Every pair of algorithms that share an instance, the better ranked one first. */
public final class Pairwise {
  private static final int MOST_DRAWS = 20_000;
  private static final int LEAST_DRAWS = 1000;

  /** The weights that all pairs together may use: a few seconds' worth. */
  private static final double WEIGHT_DRAWS = 2e9;

  private record Entrant(Standing standing, int column) {}

  /** What can be known of a pair before the others are. */
  private record Tested(
      Standing first,
      Standing second,
      Tally byScore,
      Tally beyondNoise,
      Wilcoxon wilcoxon,
      BayesianSignedRank.Chances chances) {}

  private final Map<List<String>, Pair> pairs = new LinkedHashMap<>();
  private final double rope;
  private final int draws;

  /**
   * Tests every pair.
   *
   * @param byRank the table's algorithms, the best first
   * @param rankError the standard error of a difference of mean ranks, or NaN
   */
  Pairwise(ScoreTable table, List<Standing> byRank, double rope, double rankError) {
    this.rope = rope;
    draws = draws(byRank.size(), table.instances().size());
    List<Tested> tested = test(table, byRank);
    double[] holm = Holm.adjusted(tested.stream().mapToDouble(pair -> pair.wilcoxon.p()).toArray());
    double[] z =
        tested.stream()
            .mapToDouble(pair -> (pair.second.meanRank() - pair.first.meanRank()) / rankError)
            .toArray();
    double[] rankHolm =
        Double.isNaN(rankError)
            ? z
            : Holm.adjusted(Arrays.stream(z).map(NormalLaw::twoSidedP).toArray());
    for (int i = 0; i < tested.size(); i++) {
      Tested pair = tested.get(i);
      String first = pair.first.algorithm();
      String second = pair.second.algorithm();
      pairs.put(
          List.of(first, second),
          new Pair(
              first,
              second,
              pair.byScore,
              pair.beyondNoise,
              pair.wilcoxon.lean(),
              pair.wilcoxon.p(),
              holm[i],
              pair.chances.above(),
              pair.chances.within(),
              pair.chances.below(),
              z[i],
              rankHolm[i]));
    }
  }

  public List<Pair> all() {
    return List.copyOf(pairs.values());
  }

  /** As the first sees it. Empty for one algorithm twice, or two that share no instance. */
  public Optional<Pair> of(String first, String second) {
    return Optional.ofNullable(pairs.get(List.of(first, second)))
        .or(() -> Optional.ofNullable(pairs.get(List.of(second, first))).map(Pair::reversed));
  }

  /** With fewer instances no pair can be told apart, even if one wins them all. */
  public int instancesNeeded() {
    return Wilcoxon.differencesNeeded(Friedman.LEVEL / Math.max(1, pairs.size()));
  }

  /** The difference in score up to which two algorithms count as equivalent. */
  public double rope() {
    return rope;
  }

  /** Behind each probability. */
  public int draws() {
    return draws;
  }

  static int draws(int algorithms, int instances) {
    double pairs = algorithms * (algorithms - 1) / 2.0;
    double affordable = WEIGHT_DRAWS / pairs / Math.min(instances, BayesianSignedRank.MOST_WEIGHTS);
    return (int) Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, affordable));
  }

  private List<Tested> test(ScoreTable table, List<Standing> byRank) {
    List<Entrant> entrants =
        byRank.stream()
            .map(one -> new Entrant(one, table.algorithms().indexOf(one.algorithm())))
            .toList();
    List<List<Entrant>> couples = new ArrayList<>();
    for (int first = 0; first < entrants.size(); first++) {
      for (Entrant second : entrants.subList(first + 1, entrants.size())) {
        couples.add(List.of(entrants.get(first), second));
      }
    }
    Differences differences = new Differences(table);
    BayesianSignedRank bayes = new BayesianSignedRank(rope, table.instances().size(), draws);
    return couples.parallelStream()
        .map(couple -> test(table, couple.get(0), couple.get(1), differences, bayes))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Tested> test(
      ScoreTable table,
      Entrant first,
      Entrant second,
      Differences differences,
      BayesianSignedRank bayes) {
    double[] leads = differences.leadOf(first.column, second.column);
    if (leads.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Tested(
            first.standing,
            second.standing,
            Tally.of(
                leads.length,
                i -> leads[i] > 0 ? Contest.WIN : leads[i] < 0 ? Contest.LOSS : Contest.TIE),
            Tally.of(
                table.instances().size(),
                row -> Contest.between(table, row, first.column, second.column)),
            Wilcoxon.of(leads),
            bayes.of(leads)));
  }
}

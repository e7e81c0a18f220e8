package org.qaplab.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.qaplab.analysis.Ranks;
import org.qaplab.io.table.ScoreTable;

/**
 * The exact p of Friedman's statistic: the chance of rank sums as uneven as those seen, if each
 * instance deals out its ranks at random. With few instances or many ties, where the chi-squared
 * law is wrong, there are few enough outcomes to count.
 */
final class ExactFriedman {
  /** From so many instances that are not all ties, the chi-squared law serves. */
  private static final int MANY_INSTANCES = 30;

  /** Additions of a rank to a sum: a few hundredths of a second. */
  private static final long MOST_STEPS = 1_000_000;

  private ExactFriedman() {}

  /** Of a table with no missing score. Empty if there is too much to count. */
  static OptionalDouble p(ScoreTable table) {
    int algorithms = table.algorithms().size();
    List<int[]> rows =
        IntStream.range(0, table.instances().size())
            .mapToObj(row -> doubledRanks(table, row))
            .filter(ranks -> Arrays.stream(ranks).anyMatch(rank -> rank != ranks[0]))
            .limit(MANY_INSTANCES)
            .toList();
    if (rows.size() == MANY_INSTANCES) {
      return OptionalDouble.empty();
    }
    // The statistic ignores whose sum is whose, so sums that differ only in order are one outcome.
    Map<List<Integer>, Double> chances = Map.of(ascending(new int[algorithms]), 1.0);
    long steps = 0;
    // In a fixed order, so that the order of the table cannot decide whether the count is finished.
    for (int[] ranks : rows.stream().map(ExactFriedman::sorted).sorted(Arrays::compare).toList()) {
      long stepsPerDeal = (long) chances.size() * algorithms;
      List<int[]> deals = deals(ranks, (MOST_STEPS - steps) / stepsPerDeal + 1);
      steps += stepsPerDeal * deals.size();
      if (steps > MOST_STEPS) {
        return OptionalDouble.empty();
      }
      chances = after(chances, deals);
    }
    int[] seen = new int[algorithms];
    Arrays.setAll(seen, column -> rows.stream().mapToInt(ranks -> ranks[column]).sum());
    long unevenness = squares(ascending(seen));
    return OptionalDouble.of(
        Math.min(
            1,
            chances.entrySet().stream()
                .filter(outcome -> squares(outcome.getKey()) >= unevenness)
                .mapToDouble(Map.Entry::getValue)
                .sum()));
  }

  /** Twice a shared rank is a whole number. */
  private static int[] doubledRanks(ScoreTable table, int row) {
    double[] scores = new double[table.algorithms().size()];
    Arrays.setAll(scores, column -> table.score(row, column));
    return Arrays.stream(Ranks.of(scores)).mapToInt(rank -> (int) (2 * rank)).toArray();
  }

  private static Map<List<Integer>, Double> after(
      Map<List<Integer>, Double> chances, List<int[]> deals) {
    Map<List<Integer>, Double> next = new LinkedHashMap<>();
    chances.forEach(
        (sums, chance) -> {
          int[] added = new int[sums.size()];
          for (int[] deal : deals) {
            Arrays.setAll(added, column -> sums.get(column) + deal[column]);
            next.merge(ascending(added), chance / deals.size(), Double::sum);
          }
        });
    return next;
  }

  /** The distinct orders of ascending ranks, or as many of them as are asked for. */
  private static List<int[]> deals(int[] ranks, long most) {
    List<int[]> deals = new ArrayList<>();
    int[] deal = ranks.clone();
    do {
      deals.add(deal.clone());
    } while (deals.size() < most && advance(deal));
    return deals;
  }

  /** To the next order in the dictionary, if there is one. */
  private static boolean advance(int[] deal) {
    int pivot = deal.length - 2;
    while (pivot >= 0 && deal[pivot] >= deal[pivot + 1]) {
      pivot--;
    }
    if (pivot < 0) {
      return false;
    }
    int larger = deal.length - 1;
    while (deal[larger] <= deal[pivot]) {
      larger--;
    }
    int held = deal[pivot];
    deal[pivot] = deal[larger];
    deal[larger] = held;
    Arrays.sort(deal, pivot + 1, deal.length);
    return true;
  }

  private static int[] sorted(int[] values) {
    int[] copy = values.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static List<Integer> ascending(int[] values) {
    List<Integer> list = new ArrayList<>(values.length);
    for (int value : sorted(values)) {
      list.add(value);
    }
    return list;
  }

  private static long squares(List<Integer> sums) {
    return sums.stream().mapToLong(sum -> (long) sum * sum).sum();
  }
}

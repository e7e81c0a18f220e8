package org.qaplab.analysis.statistics;

import java.util.Arrays;

/**
 * Wilcoxon's signed-rank test, two-sided. Equal sizes share their ranks, and the ranks of zeros are
 * split between the two sums, as Demšar (2006) does.
 *
 * @param plus the rank sum of the positive differences
 * @param normalP by the normal approximation, corrected for ties
 * @param p exact for a small sample, ties included, and otherwise the approximation
 */
record Wilcoxon(double plus, double minus, double normalP, double p) {
  static final int MOST_EXACT = 50;

  /** Of at least one difference, in ascending order. */
  static Wilcoxon of(double[] sorted) {
    int n = sorted.length;
    // Twice a shared rank is a whole number.
    int[] doubledRanks = new int[n];
    int signed = 0;
    double lead = 0;
    double squares = 0;
    int low = 0;
    int high = n - 1;
    // The largest sizes are at the two ends, so the ranks are given from the outside in.
    while (low <= high) {
      double size = Math.max(-sorted[low], sorted[high]);
      int unranked = high - low + 1;
      int balance = 0;
      for (; low <= high && sorted[low] == -size; low++) {
        balance--;
      }
      for (; low <= high && sorted[high] == size; high--) {
        balance++;
      }
      int equal = unranked - (high - low + 1);
      int doubled = 2 * unranked - equal + 1;
      squares += equal * (doubled / 2.0) * (doubled / 2.0);
      if (size > 0) {
        lead += balance * (doubled / 2.0);
        Arrays.fill(doubledRanks, signed, signed + equal, doubled);
        signed += equal;
      }
    }
    double total = n * (n + 1.0) / 2;
    double normalP = NormalLaw.twoSidedP(lead / Math.sqrt(squares));
    return new Wilcoxon(
        (total + lead) / 2,
        (total - lead) / 2,
        normalP,
        signed <= MOST_EXACT ? exactP(Arrays.copyOf(doubledRanks, signed), lead) : normalP);
  }

  /** The sign of the larger rank sum. */
  int lean() {
    return (int) Math.signum(plus - minus);
  }

  /** The fewest differences other than 0 whose p can be below the level. */
  static int differencesNeeded(double level) {
    int count = 1;
    while (Math.scalb(2.0, -count) >= level) {
      count++;
    }
    return count;
  }

  /** Counts the ways to give signs to the ranks whose smaller sum is at most the one seen. */
  private static double exactP(int[] doubledRanks, double lead) {
    int smaller = (int) (Arrays.stream(doubledRanks).sum() / 2.0 - Math.abs(lead));
    long[] ways = new long[smaller + 1];
    ways[0] = 1;
    for (int rank : doubledRanks) {
      for (int sum = smaller; sum >= rank; sum--) {
        ways[sum] += ways[sum - rank];
      }
    }
    return Math.min(
        1, 2.0 * (double) Arrays.stream(ways).sum() / (double) (1L << doubledRanks.length));
  }
}

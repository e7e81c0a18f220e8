package org.qaplab.algorithm.search;

import java.util.Comparator;
import java.util.Optional;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.permutation.Permutations;

/**
 * Taillard's two memories, by placement of an item at a position. A swap is tabu if both the
 * placements it makes were left lately, and overdue if one of them has long been free and unused.
 */
final class PlacementMemory {
  private static final Comparator<SwapTable.Swap> BY_COST_AND_POSITIONS =
      Comparator.comparingLong(SwapTable.Swap::cost)
          .thenComparingInt(SwapTable.Swap::first)
          .thenComparingInt(SwapTable.Swap::second);

  private final SwapTable table;
  private final int n;
  private final long aspiration;

  /**
   * The last iteration in which a placement is tabu: by position and item, and by item and
   * position.
   */
  private final long[][] byPosition;

  private final long[][] byItem;
  private final int[] positionOf;
  private final int[] bans;

  /** The placements, as position·n + item, that can fall due before the list is made again. */
  private final int[] watched;

  private int watchedCount;
  private long watchedUntil;
  private long earliestDue;
  private long iteration = 1;

  PlacementMemory(SwapTable table, int n, long aspiration) {
    this.table = table;
    this.n = n;
    this.aspiration = aspiration;
    byPosition = new long[n][n];
    byItem = new long[n][n];
    // Staggered, so that placements never used do not all fall due in the same iteration.
    for (int i = 0; i < n * n; i++) {
      setTabuUntil(i / n, i % n, -i);
    }
    positionOf = Permutations.inverse(table.permutation());
    bans = new int[n];
    watched = new int[n * n];
  }

  /** Makes the swap. The placements that it leaves stay tabu for so many iterations. */
  void apply(SwapTable.Swap swap, long firstTenure, long secondTenure) {
    setTabuUntil(swap.first(), table.item(swap.first()), iteration + firstTenure);
    setTabuUntil(swap.second(), table.item(swap.second()), iteration + secondTenure);
    table.apply(swap);
    iteration++;
    arriveAt(swap.first());
    arriveAt(swap.second());
  }

  private void setTabuUntil(int position, int item, long until) {
    byPosition[position][item] = until;
    byItem[item][position] = until;
  }

  private void arriveAt(int i) {
    long[] here = byPosition[i];
    long[] ofItem = byItem[table.item(i)];
    positionOf[table.item(i)] = i;
    for (int j = 0; j < n; j++) {
      bans[j] = (int) Math.max(0, Math.min(here[table.item(j)], ofItem[j]) + 1 - iteration);
    }
    table.forbidAll(i, bans);
  }

  Optional<SwapTable.Swap> cheapestOverdue() {
    if (iteration > watchedUntil) {
      listWatched();
    }
    if (iteration < earliestDue) {
      return Optional.empty();
    }
    SwapTable.Swap cheapest = null;
    int kept = 0;
    earliestDue = Long.MAX_VALUE;
    for (int t = 0; t < watchedCount; t++) {
      int position = watched[t] / n;
      int item = watched[t] % n;
      long due = dueAt(position, item);
      if (due <= watchedUntil) {
        watched[kept++] = watched[t];
        earliestDue = Math.min(earliestDue, due);
      }
      if (due <= iteration && positionOf[item] != position) {
        SwapTable.Swap swap = table.look(position, positionOf[item]);
        cheapest =
            cheapest == null || BY_COST_AND_POSITIONS.compare(swap, cheapest) < 0 ? swap : cheapest;
      }
    }
    watchedCount = kept;
    return Optional.ofNullable(cheapest);
  }

  private long dueAt(int position, int item) {
    return byPosition[position][item] + aspiration + 1;
  }

  /** A placement that is left from now on falls due after the list has run out. */
  private void listWatched() {
    watchedUntil = iteration + Math.min(n, aspiration);
    watchedCount = 0;
    earliestDue = 0;
    for (int position = 0; position < n; position++) {
      for (int item = 0; item < n; item++) {
        if (dueAt(position, item) <= watchedUntil && positionOf[item] != position) {
          watched[watchedCount++] = position * n + item;
        }
      }
    }
  }
}

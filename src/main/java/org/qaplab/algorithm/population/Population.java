package org.qaplab.algorithm.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Solution;

/**
 * The best solutions so far in cost order, and room for a generation of newcomers. Solutions stay
 * in their slots and only slot numbers move, so nothing is allocated. Ties favour the older.
 */
public final class Population {
  public static final String SIZE = "population";

  private final int survivors;
  private final Solution[] slots;
  private final long[] births;

  /** Slot numbers: the members by rank, then the newcomers, then the vacant slots. */
  private final int[] order;

  private final long[] costs;
  private final int[] spareOrder;
  private final long[] spareCosts;
  private int members;
  private int newcomers;
  private int ranked;
  private int firstChangedRank;
  private long born;

  public Population(int n, int survivors, int offspring) {
    this.survivors = survivors;
    slots = new Solution[survivors + offspring];
    Arrays.setAll(slots, slot -> new Solution(n));
    births = new long[slots.length];
    order = Permutations.identity(slots.length);
    costs = new long[slots.length];
    spareOrder = new int[slots.length];
    spareCosts = new long[slots.length];
  }

  public static Parameter sizeParameter(String defaultValue) {
    return Parameter.integer(SIZE, defaultValue, 2, 1_000_000, "solutions in the population");
  }

  public static int sizeIn(Settings settings) {
    return (int) settings.valueOf(SIZE);
  }

  static void requireFits(Settings settings) {
    long cells = (long) sizeIn(settings) * settings.size();
    if (cells > Limits.POPULATION_TIMES_SIZE) {
      throw new BadInputException(
          "population x n = " + cells + " is above the limit of " + Limits.POPULATION_TIMES_SIZE);
    }
  }

  /** Draws and evaluates uniform permutations, and keeps the best. */
  public void addUniform(int count, Run run, UniformRandomProvider random) {
    for (int i = 0; i < count; i++) {
      Permutations.setUniform(vacancy().edit(), random);
      run.evaluateInFull(vacancy());
      admit();
    }
    select();
  }

  public int size() {
    return members;
  }

  public Solution get(int rank) {
    return slots[order[rank]];
  }

  /** The permutations of the best members, not copied. */
  public List<int[]> best(int count) {
    List<int[]> best = new ArrayList<>(count + 1);
    for (int rank = 0; rank < count; rank++) {
      best.add(get(rank).items());
    }
    return best;
  }

  /** A number that tells a member from every other solution the population has held. */
  public long birth(int rank) {
    return births[order[rank]];
  }

  /** Whether the last selection changed the best so many members. */
  public boolean changedWithin(int count) {
    return firstChangedRank < count;
  }

  /** False if a solution of this cost cannot survive the next selection. */
  public boolean hasRoomFor(long cost) {
    return members < survivors || cost < costs[members - 1];
  }

  /** The cost from which there is no room, or the largest there is while there is room for any. */
  public long cutoff() {
    return members < survivors ? Long.MAX_VALUE : costs[members - 1];
  }

  /** A free slot to write a newcomer into. */
  public Solution vacancy() {
    return get(members + newcomers);
  }

  /** Enters the evaluated solution in the vacancy for the next selection. */
  public void admit() {
    int at = members + newcomers++;
    costs[at] = get(at).cost();
    births[order[at]] = ++born;
  }

  public void clear() {
    members = 0;
    newcomers = 0;
  }

  /** Keeps the best of members and newcomers. */
  public void select() {
    ranked = members + newcomers;
    sort(members, ranked);
    firstChangedRank = newcomers == 0 ? Integer.MAX_VALUE : merge(0, members, ranked);
    members = Math.min(survivors, ranked);
    newcomers = 0;
  }

  /**
   * Replaces each member that equals the next in cost order by a uniform permutation, and selects
   * again among all that the last selection ranked.
   */
  public void purgeDuplicates(Run run, UniformRandomProvider random) {
    for (int rank = 0; rank + 1 < members; rank++) {
      if (costs[rank] == costs[rank + 1]
          && Arrays.equals(get(rank).items(), get(rank + 1).items())) {
        Permutations.setUniform(get(rank).edit(), random);
        costs[rank] = run.evaluateInFull(get(rank));
        births[order[rank]] = ++born;
      }
    }
    members = 0;
    newcomers = ranked;
    select();
  }

  private void sort(int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      sort(from, middle);
      sort(middle, to);
      merge(from, middle, to);
    }
  }

  /**
   * A stable merge from the back, which leaves the front alone. Returns the first place changed.
   */
  private int merge(int from, int middle, int to) {
    int right = to - middle;
    System.arraycopy(order, middle, spareOrder, 0, right);
    System.arraycopy(costs, middle, spareCosts, 0, right);
    int left = middle;
    while (right-- > 0) {
      long cost = spareCosts[right];
      for (; left > from && costs[left - 1] > cost; left--) {
        order[left + right] = order[left - 1];
        costs[left + right] = costs[left - 1];
      }
      order[left + right] = spareOrder[right];
      costs[left + right] = cost;
    }
    return left;
  }
}

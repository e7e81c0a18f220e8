package org.qaplab.algorithm.later;

import java.util.Arrays;
import org.qaplab.problem.Solution;

/** One of GOMEA's populations. It ends when all its members have the same keys. */
final class GenePool {
  private final Mixer mixer;
  private final int[][] orders;
  private final long[] costs;

  private final int[][] keys;
  private final double patience;
  private long bestCost = Long.MAX_VALUE;
  private long stalled;
  private long turns;
  private boolean ended;

  GenePool(int size, int n, Mixer mixer) {
    this.mixer = mixer;
    orders = new int[size][];
    costs = new long[size];
    for (int member = 0; member < size; member++) {
      store(member, mixer.uniform());
    }
    keys = new int[size][n];
    patience = 10 + 10 * StrictMath.log10(size);
    ended = size == 1;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Makes a generation unless it has ended, and returns how many turns it has had. */
  long takeTurn() {
    if (!ended) {
      nextGeneration();
    }
    return ++turns;
  }

  private void nextGeneration() {
    mixer.learn(orders, keys);
    long bestBefore = bestCost;
    int[] firstKeys = {};
    ended = true;
    for (int member = 0; member < orders.length; member++) {
      mixer.start(orders[member], keys[member], costs[member]);
      if (!mixer.mix() || stalled > patience) {
        mixer.forceImprovement();
      }
      store(member, mixer.solution());
      firstKeys = member == 0 ? mixer.keys().clone() : firstKeys;
      ended = ended && Arrays.equals(mixer.keys(), firstKeys);
    }
    stalled = bestCost < bestBefore ? 0 : stalled + 1;
  }

  /** In a new array, since the old one serves as a donor until the generation ends. */
  private void store(int member, Solution solution) {
    orders[member] = solution.items().clone();
    costs[member] = solution.cost();
    bestCost = Math.min(bestCost, solution.cost());
  }
}

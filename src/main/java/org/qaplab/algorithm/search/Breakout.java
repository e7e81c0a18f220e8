package org.qaplab.algorithm.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.problem.Solution;

/** Descents and adaptive jumps on a swap table: the loop of Benlic and Hao (2013). */
final class Breakout {
  /**
   * The constants in which the two published forms differ. Lengths are shares of n.
   *
   * @param patience local optima without a new best, after which comes a strong jump
   * @param strongJump the least length of that; it may be longer by 0.2n
   * @param tenure the least that a swap stays tabu; it may be longer by 0.2n
   * @param oldestShare the undirected moves that take the swap unused for longest
   */
  record Rules(
      double jump,
      int leastJump,
      int patience,
      double strongJump,
      double tenure,
      double oldestShare) {}

  private static final double LEAST_DIRECTED_SHARE = 0.75;
  private static final double SPREAD = 0.2;

  private final SwapTable table;
  private final Rules rules;
  private final UniformRandomProvider random;
  private final int n;

  /** The move at which each swap i &lt; j was last made. */
  private final long[][] lastMade;

  private final Solution best;
  private long moves;
  private int stagnation;

  Breakout(SwapTable table, int n, Rules rules, UniformRandomProvider random) {
    this.table = table;
    this.n = n;
    this.rules = rules;
    this.random = random;
    lastMade = new long[n][n];
    best = new Solution(n);
  }

  /**
   * Searches from where the table stands. A step is one move of a descent, or one whole jump. The
   * result is valid until the next call.
   */
  Solution improve(long steps) {
    best.set(table.permutation(), table.cost());
    stagnation = 0;
    int usualJump = Math.max(rules.leastJump(), (int) Math.ceil(rules.jump() * n));
    int jump = usualJump;
    long previousOptimum = table.cost();
    for (long step = 0; step < steps; step++) {
      SwapTable.Swap steepest = table.cheapest();
      if (steepest.cost() < table.cost()) {
        apply(steepest);
        continue;
      }
      if (stagnation > rules.patience()) {
        stagnation = 0;
        jump = Math.max(1, (int) (n * (rules.strongJump() + SPREAD * random.nextDouble())));
      } else if (table.cost() == previousOptimum) {
        jump++;
      } else {
        stagnation++;
        jump = usualJump;
      }
      previousOptimum = table.cost();
      jump(jump);
    }
    return best;
  }

  private void jump(int length) {
    long optimum = table.cost();
    double directedShare =
        Math.max(LEAST_DIRECTED_SHARE, FastMath.exp(-(double) stagnation / rules.patience()));
    boolean directed = random.nextDouble() < directedShare;
    for (int move = 0; move < length; move++) {
      if (directed) {
        apply(directedSwap(optimum));
      } else {
        apply(random.nextDouble() < rules.oldestShare() ? oldestSwap() : randomSwap(optimum));
      }
    }
  }

  private SwapTable.Swap directedSwap(long optimum) {
    SwapTable.Swap cheapest = table.cheapest();
    return cheapest.cost() < best.cost()
        ? cheapest
        : table.cheapestAllowedExcept(optimum).orElseGet(() -> randomSwap(optimum));
  }

  /** Gives up avoiding the optimum's cost after n tries, because an instance may be flat. */
  private SwapTable.Swap randomSwap(long optimum) {
    SwapTable.Swap swap = RandomSwaps.look(table, n, random);
    for (int tries = 1; swap.cost() == optimum && tries < n; tries++) {
      swap = RandomSwaps.look(table, n, random);
    }
    return swap;
  }

  private SwapTable.Swap oldestSwap() {
    int first = 0;
    int second = 1;
    long oldest = Long.MAX_VALUE;
    for (int i = 0; i < n; i++) {
      long[] row = lastMade[i];
      for (int j = i + 1; j < n; j++) {
        if (row[j] < oldest) {
          oldest = row[j];
          first = i;
          second = j;
        }
      }
    }
    return table.look(first, second);
  }

  private void apply(SwapTable.Swap swap) {
    table.apply(swap);
    lastMade[swap.first()][swap.second()] = ++moves;
    table.forbid(
        swap.first(), swap.second(), (int) (n * (rules.tenure() + SPREAD * random.nextDouble())));
    if (table.cost() < best.cost()) {
      best.set(table.permutation(), table.cost());
      stagnation = 0;
    }
  }
}

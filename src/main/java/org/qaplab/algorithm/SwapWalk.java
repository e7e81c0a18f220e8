package org.qaplab.algorithm;

import org.qaplab.permutation.Move;
import org.qaplab.problem.trial.SwapTrials;

/**
 * A permutation that moves by swaps, like a {@link SwapTable} without the table. Looking at a swap
 * takes the non-zeros of two rows, and making it takes little more. That suits a search that makes
 * many of the swaps it looks at, or a large sparse instance. {@link Run#swapWalk} makes one.
 */
public final class SwapWalk {
  private final Run run;
  private final SwapTrials trials;
  private final int[] items;
  private final int[] positions;
  private final Move move = new Move(2);
  private long cost;
  private long costAfter;
  private boolean hasLooked;

  SwapWalk(Run run, SwapTrials trials, long cost) {
    this.run = run;
    this.trials = trials;
    this.cost = cost;
    items = trials.items();
    positions = trials.positions();
  }

  public long cost() {
    return cost;
  }

  public int item(int position) {
    return items[position];
  }

  public int position(int item) {
    return positions[item];
  }

  /** A copy of the current permutation. */
  public int[] permutation() {
    return items.clone();
  }

  /** Charges one evaluation for the cost after the swap of two different positions. */
  public long look(int i, int j) {
    if (i == j) {
      throw new IllegalArgumentException(
          "a swap needs two different positions, not " + i + " twice");
    }
    hasLooked = false;
    move.setSwap(items, i, j);
    costAfter = charge(cost + trials.change(i, j));
    hasLooked = true;
    return costAfter;
  }

  /** Makes the swap that was just looked at, for no further charge. */
  public void accept() {
    if (!hasLooked) {
      throw new IllegalStateException("no swap has been looked at since the last was made");
    }
    trials.swap(move.positions()[0], move.positions()[1]);
    cost = costAfter;
    hasLooked = false;
  }

  /** Moves to any permutation, for one evaluation and one swap per position that differs. */
  public void jumpTo(int[] permutation) {
    run.requirePermutation(permutation);
    run.allowance().requireRemaining();
    hasLooked = false;
    for (int i = 0; i < items.length; i++) {
      int j = positions[permutation[i]];
      if (j != i) {
        cost += trials.change(i, j);
        trials.swap(i, j);
      }
    }
    move.setSize(0);
    charge(cost);
  }

  private long charge(long after) {
    run.allowance().charge(1);
    return run.count(items, move, after);
  }
}

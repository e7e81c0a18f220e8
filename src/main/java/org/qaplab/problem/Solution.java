package org.qaplab.problem;

import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;

/**
 * A reusable permutation of 0..n−1 with its cost. It starts as the identity, and serves one run.
 */
public final class Solution {
  private final int[] items;
  private long cost;
  private short[] lanes = {};
  private boolean lanesAreCurrent;
  private boolean lanesAreInverse;

  public Solution(int n) {
    items = Permutations.identity(n);
  }

  /** The permutation, to be read only. */
  public int[] items() {
    return items;
  }

  /** The permutation, to be overwritten and then evaluated. Ask again for each change. */
  public int[] edit() {
    lanesAreCurrent = false;
    return items;
  }

  public long cost() {
    return cost;
  }

  public void setCost(long cost) {
    this.cost = cost;
  }

  public void set(int[] permutation, long newCost) {
    System.arraycopy(permutation, 0, edit(), 0, items.length);
    cost = newCost;
  }

  public void set(Solution parent, Move move, long newCost) {
    set(parent.items, newCost);
    move.applyTo(items);
  }

  public Solution copy() {
    Solution copy = new Solution(items.length);
    copy.set(items, cost);
    return copy;
  }

  short[] lanes(boolean inverse) {
    if (!lanesAreCurrent || inverse != lanesAreInverse) {
      if (lanes.length == 0) {
        lanes = new short[Lanes.padded(items.length)];
      }
      for (int i = 0; i < items.length; i++) {
        lanes[inverse ? items[i] : i] = (short) (inverse ? i : items[i]);
      }
      lanesAreCurrent = true;
      lanesAreInverse = inverse;
    }
    return lanes;
  }
}

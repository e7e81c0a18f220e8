package org.qaplab.permutation;

/**
 * A change to a permutation: the first {@code size} positions get new items. Reused, not shared.
 */
public final class Move {
  private final int[] positions;
  private final int[] items;
  private int size;

  public Move(int n) {
    positions = new int[n];
    items = new int[n];
  }

  public int[] positions() {
    return positions;
  }

  public int[] items() {
    return items;
  }

  public int size() {
    return size;
  }

  public void setSize(int size) {
    this.size = size;
  }

  /** Becomes the move that turns one permutation into the other. */
  public void setDifference(int[] from, int[] to) {
    int count = 0;
    for (int i = 0; i < from.length; i++) {
      positions[count] = i;
      items[count] = to[i];
      // Adds 1 where they differ, without a branch to mispredict.
      count += -(from[i] ^ to[i]) >>> 31;
    }
    size = count;
  }

  /** Becomes the move that swaps two positions of the permutation. */
  public void setSwap(int[] permutation, int i, int j) {
    positions[0] = i;
    positions[1] = j;
    items[0] = permutation[j];
    items[1] = permutation[i];
    size = 2;
  }

  public void applyTo(int[] permutation) {
    for (int t = 0; t < size; t++) {
      permutation[positions[t]] = items[t];
    }
  }
}

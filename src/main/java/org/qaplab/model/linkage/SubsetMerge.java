package org.qaplab.model.linkage;

/**
 * Sorts items by their tags in O(n), given one order that is right for a subset and one that is
 * right for the rest. The data would make branches a matter of chance, so masks stand in for them.
 */
final class SubsetMerge {
  private final int n;
  private final int[] inSubset;

  /** Rising tags from index 1 on, between a lowest and a highest one. */
  private final long[] inside;

  private final long[] outside;

  SubsetMerge(int n) {
    this.n = n;
    inSubset = new int[n];
    inside = new long[n + 2];
    outside = new long[n + 2];
    inside[0] = -1;
    outside[0] = -1;
  }

  /** Tags are not negative, and have their item in the low half. */
  void into(int[] result, long[] tags, int[] subset, int[] subsetOrder, int[] restOrder) {
    for (int item : subset) {
      inSubset[item] = 1;
    }
    split(tags, subsetOrder, restOrder);
    for (int item : subset) {
      inSubset[item] = 0;
    }
    // Rescaling can make keys equal, and their items then change places.
    for (int i = 2; i <= subset.length; i++) {
      for (int j = i; inside[j] < inside[j - 1]; j--) {
        long held = inside[j];
        inside[j] = inside[j - 1];
        inside[j - 1] = held;
      }
    }
    merge(result, subset.length);
  }

  private void split(long[] tags, int[] subsetOrder, int[] restOrder) {
    int in = 1;
    int out = 1;
    for (int place = 0; place < n; place++) {
      inside[in] = tags[subsetOrder[place]];
      in += inSubset[subsetOrder[place]];
      outside[out] = tags[restOrder[place]];
      out += 1 - inSubset[restOrder[place]];
    }
    inside[in] = Long.MAX_VALUE;
    outside[out] = Long.MAX_VALUE;
  }

  /** From both ends at once, since each step must wait for the one before it. */
  private void merge(int[] result, int size) {
    int firstIn = 1;
    int lastIn = size;
    for (int front = 0, back = n - 1; front <= back; front++, back--) {
      long in = inside[firstIn];
      long out = outside[front + 2 - firstIn];
      int takesIn = (int) ((in - out) >> 63);
      result[front] = (int) (out ^ ((in ^ out) & takesIn));
      firstIn -= takesIn;

      in = inside[lastIn];
      out = outside[back + 1 - lastIn];
      takesIn = (int) ((out - in) >> 63);
      result[back] = (int) (out ^ ((in ^ out) & takesIn));
      lastIn += takesIn;
    }
  }
}

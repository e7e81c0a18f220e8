package org.qaplab.model.linkage;

import org.qaplab.permutation.Permutations;

/**
 * Items listed by rising key, and by number where keys tie. A subset can try other keys, which are
 * then kept or dropped.
 */
public final class KeyedOrder {
  /** Sliding more items than this, one by one, takes longer than a merge of all. */
  private static final int MOST_TO_SLIDE = 10;

  private final int n;
  private final int[] keys;
  private final int[] order;
  private final int[] places;
  private final int[] trialPlaces;

  /** Each item's key and number in one, so that one comparison settles a tie. */
  private final long[] tags;

  private final SubsetMerge merge;

  public KeyedOrder(int n) {
    this.n = n;
    keys = new int[n];
    order = new int[n];
    places = new int[n];
    trialPlaces = new int[n];
    tags = new long[n];
    merge = new SubsetMerge(n);
  }

  /** The order must be that of the keys. */
  public void set(int[] newOrder, int[] newKeys) {
    System.arraycopy(newOrder, 0, order, 0, n);
    System.arraycopy(newKeys, 0, keys, 0, n);
    Permutations.invert(order, places);
    for (int item = 0; item < n; item++) {
      tags[item] = tag(keys[item], item);
    }
  }

  /** By item, to be read only. */
  public int[] keys() {
    return keys;
  }

  public boolean differsFrom(int[] otherKeys, int[] subset) {
    for (int item : subset) {
      if (keys[item] != otherKeys[item]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Writes the order with the subset's keys taken from a donor. Keep or drop them next. It is quick
   * if the donor's order lists the subset by those keys.
   */
  public void tryKeys(int[] donorKeys, int[] donorOrder, int[] subset, int[] trial) {
    if (subset.length > MOST_TO_SLIDE) {
      for (int item : subset) {
        tags[item] = tag(donorKeys[item], item);
      }
      merge.into(trial, tags, subset, donorOrder, order);
      return;
    }
    System.arraycopy(order, 0, trial, 0, n);
    System.arraycopy(places, 0, trialPlaces, 0, n);
    for (int item : subset) {
      slide(item, tag(donorKeys[item], item), trial);
    }
  }

  public void keep(int[] subset, int[] trial) {
    System.arraycopy(trial, 0, order, 0, n);
    if (subset.length > MOST_TO_SLIDE) {
      Permutations.invert(order, places);
    } else {
      System.arraycopy(trialPlaces, 0, places, 0, n);
    }
    for (int item : subset) {
      keys[item] = (int) (tags[item] >> Integer.SIZE);
    }
  }

  public void drop(int[] subset) {
    for (int item : subset) {
      tags[item] = tag(keys[item], item);
    }
  }

  /** Donors resemble the solution, so an item seldom goes far. */
  private void slide(int item, long tag, int[] trial) {
    int place = trialPlaces[item];
    if (tag < tags[item]) {
      for (; place > 0 && tags[trial[place - 1]] > tag; place--) {
        put(trial[place - 1], place, trial);
      }
    } else {
      for (; place < n - 1 && tags[trial[place + 1]] < tag; place++) {
        put(trial[place + 1], place, trial);
      }
    }
    put(item, place, trial);
    tags[item] = tag;
  }

  private void put(int item, int place, int[] trial) {
    trial[place] = item;
    trialPlaces[item] = place;
  }

  private static long tag(int key, int item) {
    return (long) key << Integer.SIZE | item;
  }
}

package org.qaplab.model;

import org.qaplab.permutation.Permutations;

/** The items that a permutation under construction has not taken yet. Every operation is O(1). */
public final class UnusedItems {
  private final int[] items;
  private final int[] placeOf;
  private int count;

  public UnusedItems(int n) {
    items = Permutations.identity(n);
    placeOf = Permutations.identity(n);
  }

  public void fill() {
    count = items.length;
  }

  public void clear() {
    count = 0;
  }

  public int count() {
    return count;
  }

  public int get(int index) {
    return items[index];
  }

  public boolean contains(int item) {
    return placeOf[item] < count;
  }

  /** All ones if the item is unused, else zero. */
  public int mask(int item) {
    return (placeOf[item] - count) >> 31;
  }

  public void add(int item) {
    moveTo(item, count++);
  }

  public int take(int item) {
    moveTo(item, --count);
    return item;
  }

  private void moveTo(int item, int place) {
    int displaced = items[place];
    items[placeOf[item]] = displaced;
    placeOf[displaced] = placeOf[item];
    items[place] = item;
    placeOf[item] = place;
  }
}

package org.qaplab.model;

import org.qaplab.permutation.Permutations;

/** The items that a permutation under construction has not taken yet. Every operation is O(1). */
final class UnusedItems {
  private final int[] items;
  private final int[] placeOf;
  private int count;

  UnusedItems(int n) {
    items = Permutations.identity(n);
    placeOf = Permutations.identity(n);
  }

  void fill() {
    count = items.length;
  }

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  int get(int index) {
    return items[index];
  }

  boolean contains(int item) {
    return placeOf[item] < count;
  }

  /** All ones if the item is unused, else zero. */
  int mask(int item) {
    return (placeOf[item] - count) >> 31;
  }

  void add(int item) {
    moveTo(item, count++);
  }

  int take(int item) {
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

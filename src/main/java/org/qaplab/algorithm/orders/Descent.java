package org.qaplab.algorithm.orders;

import org.qaplab.algorithm.Insertions;

/** The descent by insertions that the flow shop and linear ordering share. */
final class Descent {
  private Descent() {}

  /**
   * Goes round the items by their numbers from this one on, and moves each to its cheapest place,
   * until none of them gains. Returns the last that moved, or else the same one.
   */
  static int toLocalOptimum(Insertions order, int start) {
    int n = order.length();
    int last = start;
    for (int item = order.firstThatGains(start, n);
        item >= 0;
        item = order.firstThatGains((item + 1) % n, n - 1)) {
      order.move(item, order.cheapestPlace(item));
      last = item;
    }
    return last;
  }
}

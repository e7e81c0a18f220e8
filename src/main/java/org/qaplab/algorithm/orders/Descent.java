package org.qaplab.algorithm.orders;

import org.qaplab.algorithm.Insertions;

/** The descent by insertions that the flow shop and linear ordering share. */
final class Descent {
  private Descent() {}

  /**
   * Goes round the items from {@code turns[start]} on, and moves each to its cheapest place, until
   * none of them gains. Returns where in the round it stopped.
   */
  static int toLocalOptimum(Insertions order, int[] turns, int start) {
    int turn = start;
    for (int settled = 0; settled < turns.length; settled++) {
      int item = turns[turn];
      int place = order.cheapestPlace(item);
      if (place != order.position(item)) {
        order.move(item, place);
        settled = 0;
      }
      turn = turn + 1 == turns.length ? 0 : turn + 1;
    }
    return turn;
  }
}

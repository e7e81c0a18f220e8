package org.qaplab.problem;

/**
 * An objective that can value all places of one item together, and so gets {@link
 * Feature#INSERTIONS} and {@code insertion-search}.
 */
public interface InsertionObjective extends Objective {
  /** The values of the places of one item. It serves one thread, and may keep what it likes. */
  interface Places {
    /**
     * Values each order in which the item at position {@code from} has moved to one of the places 0
     * to length − 1, its own included. Only the first {@code length} entries count, and these are
     * all n unless this is a {@link WithPartialOrders}. The array must stay as it is.
     *
     * @return the best of these values, which is the highest if the problem maximises
     */
    long scan(int[] order, int length, int from);

    /**
     * One value of the last scan. All of them may be off by the same amount, unless this is a
     * {@link WithPartialOrders}.
     */
    long valueAt(int place);
  }

  /**
   * One whose places also value an order of only some of the items, so that a solution can be built
   * item by item. It gets {@link Feature#PARTIAL_ORDERS} and {@code iterated-greedy}.
   */
  interface WithPartialOrders extends InsertionObjective {
    /** A construction places the items of the highest priority first. */
    long priority(int item);

    /** The unit of a temperature, in whole values: about what a misplaced item loses. */
    double scale();
  }

  /** New for each call. */
  Places places();
}

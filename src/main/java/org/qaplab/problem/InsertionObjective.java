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
     * all n unless this is a {@link ScheduleObjective}. The array must stay as it is.
     *
     * @return the best of these values, which is the highest if the problem maximises
     */
    long scan(int[] order, int length, int from);

    /**
     * One value of the last scan. All of them may be off by the same amount, unless this is a
     * {@link ScheduleObjective}.
     */
    long valueAt(int place);
  }

  /** New for each call. */
  Places places();
}

package org.qaplab.problem;

/**
 * An objective whose {@link Places} also value an order of only some of the items, so that a
 * solution can be built item by item. It gets {@link Feature#PARTIAL_ORDERS} and {@code
 * iterated-greedy}.
 */
public interface ScheduleObjective extends InsertionObjective {
  /** A construction places the items of the highest priority first. */
  long priority(int item);

  /** The unit of a temperature, in whole values: about what a misplaced item loses. */
  double scale();
}

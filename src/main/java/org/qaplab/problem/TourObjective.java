package org.qaplab.problem;

/**
 * An objective whose value is the sum of the distances from each item to the next, and from the
 * last to the first. It gets {@link Feature#TOUR} and {@code two-opt}.
 */
public interface TourObjective extends Objective {
  /** Between two different items. The way back may have another length. */
  long distance(int from, int to);
}

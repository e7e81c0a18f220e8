package org.qaplab.algorithm;

import org.qaplab.algorithm.tour.Ring;
import org.qaplab.algorithm.tour.Roads;
import org.qaplab.algorithm.tour.TourChanges;

/**
 * A round trip that changes by reversing a path (2-opt) or by shifting one (Or-opt). {@link
 * Run#tour} makes one. A path is named by its first and its last city, in the direction of travel.
 *
 * <p>Each move that is looked at is charged as an evaluation, and kept if it is the best so far.
 * Making the move that was looked at last is free. So are distances and neighbour lists.
 *
 * <pre>{@code
 * int other = tour.nearestFrom(city, 0);
 * if (tour.costAfterReversal(tour.next(city), other) < tour.cost()) {
 *   tour.reverse(tour.next(city), other);
 * }
 * }</pre>
 */
public final class Tour {
  private static final int NONE = -1;

  private final Run run;
  private final Roads roads;
  private final Ring ring;
  private final Ring marked;
  private final Ring trial;
  private final TourChanges changes;
  private long cost;
  private long markedCost;

  // The move that was looked at last. A reversal goes behind no city.
  private int first = NONE;
  private int last;
  private int behind;
  private boolean reversed;
  private long costAfter;

  Tour(Run run, Roads roads, int[] start, long cost) {
    this.run = run;
    this.roads = roads;
    this.cost = cost;
    markedCost = cost;
    ring = new Ring(start);
    marked = new Ring(start);
    trial = new Ring(start);
    changes = new TourChanges(roads, ring, start.length);
  }

  public long cost() {
    return cost;
  }

  public int next(int city) {
    return ring.next(city);
  }

  public int previous(int city) {
    return ring.previous(city);
  }

  /** The number of edges on the way from one city to another. */
  public int steps(int from, int to) {
    return ring.steps(from, to);
  }

  /** A copy of the tour, from city 0 on. */
  public int[] permutation() {
    return ring.permutation();
  }

  /** What the edge between two different cities adds to the cost. */
  public long distance(int from, int to) {
    return roads.distance(from, to);
  }

  /** The length of each neighbour list. */
  public int neighbours() {
    return roads.nearestFrom(0).length;
  }

  /** The other cities by rising distance from this one, from rank 0 on. */
  public int nearestFrom(int city, int rank) {
    return roads.nearestFrom(city)[rank];
  }

  /** The same by their distance to it. */
  public int nearestTo(int city, int rank) {
    return roads.nearestTo(city)[rank];
  }

  /** Looks at the tour with a path driven backwards. */
  public long costAfterReversal(int first, int last) {
    return look(first, last, NONE, true);
  }

  /** Whether the city is neither on the path nor just before it, as a shift needs. */
  public boolean canShift(int first, int last, int behind) {
    return ring.steps(first, behind) > ring.steps(first, last) && ring.next(behind) != first;
  }

  /** Looks at the tour with a path moved to just behind a city, and perhaps reversed. */
  public long costAfterShift(int first, int last, int behind, boolean reversed) {
    if (!canShift(first, last, behind)) {
      throw new IllegalArgumentException(
          "city " + behind + " is on or just before the path from " + first + " to " + last);
    }
    return look(first, last, behind, reversed);
  }

  public void reverse(int first, int last) {
    moveOn(costAfterReversal(first, last));
  }

  public void shift(int first, int last, int behind, boolean reversed) {
    moveOn(costAfterShift(first, last, behind, reversed));
  }

  /** Moves to any permutation, for one evaluation. */
  public void jumpTo(int[] permutation) {
    long newCost = run.evaluate(permutation);
    ring.set(permutation);
    arriveAt(newCost);
  }

  /** Remembers the tour as it is, in place of the start or an earlier mark. */
  public void mark() {
    marked.set(ring);
    markedCost = cost;
  }

  /** Goes back to the marked tour, for nothing. */
  public void returnToMark() {
    ring.set(marked);
    arriveAt(markedCost);
  }

  private long look(int from, int to, int target, boolean backwards) {
    if (first != NONE && from == first && to == last && target == behind && backwards == reversed) {
      return costAfter;
    }
    long change =
        target == NONE
            ? changes.byReversal(from, to)
            : changes.byShift(from, to, target, backwards);
    run.allowance().charge(1);
    first = from;
    last = to;
    behind = target;
    reversed = backwards;
    costAfter = cost + change;
    if (costAfter < run.bestCost()) {
      trial.set(ring);
      applyTo(trial);
      run.count(trial.permutation(), Run.NO_MOVE, costAfter);
    } else {
      run.countWithoutGain();
    }
    return costAfter;
  }

  private void moveOn(long newCost) {
    applyTo(ring);
    arriveAt(newCost);
  }

  private void applyTo(Ring changed) {
    if (behind == NONE) {
      changed.reverse(first, last);
    } else {
      changed.shift(first, last, behind, reversed);
    }
  }

  private void arriveAt(long newCost) {
    cost = newCost;
    first = NONE;
    changes.ringHasChanged();
  }
}

package org.qaplab.algorithm.orders;

import org.qaplab.algorithm.Tour;

/**
 * Makes the first 2-opt or Or-opt move that gains, among those that give a city a nearer neighbour
 * than it has. Cities wait in a queue, and join it again only when one of their edges changes.
 */
final class TourDescent {
  private static final int LONGEST_SHIFT = 3;

  private final Tour tour;
  private final int n;
  private final int[] queue;
  private final boolean[] waits;
  private int front;
  private int waiting;

  TourDescent(Tour tour, int n) {
    this.tour = tour;
    this.n = n;
    queue = new int[n];
    waits = new boolean[n];
  }

  void wake(int... cities) {
    for (int city : cities) {
      if (!waits[city]) {
        waits[city] = true;
        queue[(front + waiting++) % n] = city;
      }
    }
  }

  void toLocalOptimum() {
    while (waiting > 0) {
      int city = queue[front];
      front = (front + 1) % n;
      waiting--;
      waits[city] = false;
      if (!improve(city, true)) {
        improve(city, false);
      }
    }
  }

  /** Tries to replace the edge that leaves the city, or else the one that enters it. */
  private boolean improve(int city, boolean forward) {
    int old = step(city, forward);
    long oldLength = length(city, old, forward);
    for (int rank = 0; rank < tour.neighbours(); rank++) {
      int near = forward ? tour.nearestFrom(city, rank) : tour.nearestTo(city, rank);
      if (length(city, near, forward) >= oldLength) {
        return false;
      }
      if (forward ? tryReversal(old, near) : tryReversal(near, old)) {
        return true;
      }
      for (int count = 1; count <= Math.min(LONGEST_SHIFT, n - 2); count++) {
        if (tryShift(city, count, !forward, near, !forward)
            || tryShift(city, count, !forward, near, forward)
            || tryShift(near, count, forward, city, forward)
            || (count > 1 && tryShift(near, count, !forward, city, forward))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean tryReversal(int first, int last) {
    if (tour.costAfterReversal(first, last) >= tour.cost()) {
      return false;
    }
    wake(tour.previous(first), first, last, tour.next(last));
    tour.reverse(first, last);
    return true;
  }

  /**
   * Takes so many cities from one end on, forward or backward, and puts them behind or before the
   * target, with that end next to it.
   */
  private boolean tryShift(int end, int count, boolean forward, int target, boolean behindTarget) {
    int far = end;
    for (int taken = 1; taken < count; taken++) {
      far = step(far, forward);
    }
    int first = forward ? end : far;
    int last = forward ? far : end;
    int behind = behindTarget ? target : tour.previous(target);
    boolean reversed = forward != behindTarget;
    if (!tour.canShift(first, last, behind)
        || tour.costAfterShift(first, last, behind, reversed) >= tour.cost()) {
      return false;
    }
    wake(tour.previous(first), first, last, tour.next(last), behind, tour.next(behind));
    tour.shift(first, last, behind, reversed);
    return true;
  }

  private int step(int city, boolean forward) {
    return forward ? tour.next(city) : tour.previous(city);
  }

  private long length(int city, int other, boolean forward) {
    return forward ? tour.distance(city, other) : tour.distance(other, city);
  }
}

package org.qaplab.algorithm.tour;

/** What reversing or moving a path does to the length of a ring. */
public final class TourChanges {
  /** A path of up to so many edges is walked, which spares summing the whole ring anew. */
  private static final int SHORT_PATH = 8;

  private final Roads roads;
  private final Ring ring;

  /** By city: how much longer the way to it from city 0 is when driven backwards. */
  private final long[] skewUpTo;

  private long skewOfRing;
  private boolean skewsAreCurrent;

  public TourChanges(Roads roads, Ring ring, int n) {
    this.roads = roads;
    this.ring = ring;
    skewUpTo = new long[n];
  }

  public void ringHasChanged() {
    skewsAreCurrent = false;
  }

  public long byReversal(int first, int last) {
    int before = ring.previous(first);
    int beyond = ring.next(last);
    if (beyond == first) {
      return skew(first, last) + skewOfEdge(last, first);
    }
    return roads.distance(before, last)
        + roads.distance(first, beyond)
        - roads.distance(before, first)
        - roads.distance(last, beyond)
        + skew(first, last);
  }

  public long byShift(int first, int last, int behind, boolean reversed) {
    int before = ring.previous(first);
    int beyond = ring.next(last);
    int ahead = ring.next(behind);
    long joined =
        reversed
            ? roads.distance(behind, last) + roads.distance(first, ahead) + skew(first, last)
            : roads.distance(behind, first) + roads.distance(last, ahead);
    return joined
        + roads.distance(before, beyond)
        - roads.distance(before, first)
        - roads.distance(last, beyond)
        - roads.distance(behind, ahead);
  }

  /** How much longer a path is when driven backwards. */
  private long skew(int first, int last) {
    if (roads.isSymmetric()) {
      return 0;
    }
    if (ring.steps(first, last) <= SHORT_PATH) {
      long skew = 0;
      for (int city = first; city != last; city = ring.next(city)) {
        skew += skewOfEdge(city, ring.next(city));
      }
      return skew;
    }
    if (!skewsAreCurrent) {
      sumSkews();
    }
    boolean passesZero = ring.steps(0, last) < ring.steps(0, first);
    return skewUpTo[last] - skewUpTo[first] + (passesZero ? skewOfRing : 0);
  }

  private void sumSkews() {
    skewOfRing = 0;
    int city = 0;
    do {
      int next = ring.next(city);
      skewUpTo[city] = skewOfRing;
      skewOfRing += skewOfEdge(city, next);
      city = next;
    } while (city != 0);
    skewsAreCurrent = true;
  }

  private long skewOfEdge(int from, int to) {
    return roads.distance(to, from) - roads.distance(from, to);
  }
}

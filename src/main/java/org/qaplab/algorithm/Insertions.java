package org.qaplab.algorithm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.ScheduleObjective;

/**
 * An order that changes by moving one item to another place. {@link Run#insertions} makes one. A
 * place is the position that the item has afterwards.
 *
 * <p>Asking about an item looks at all its other places. Each is charged as an evaluation, and kept
 * if it is the best so far. They are then free until the order changes or another item is asked
 * about.
 *
 * <p>With {@link Feature#PARTIAL_ORDERS}, items can be taken out and put back. An order that lacks
 * items is charged like any other, but is never a run's best.
 *
 * <pre>{@code
 * for (int item = 0; item < run.size(); item++) {
 *   order.move(item, order.cheapestPlace(item));
 * }
 * }</pre>
 */
public final class Insertions {
  private static final int NONE = -1;

  private final Run run;
  private final InsertionObjective objective;
  private final InsertionObjective.Places places;
  private final int sign;

  /** The items that are out follow those that are in. */
  private final int[] items;

  private final int[] positionOf;
  private int length;
  private long cost;
  private boolean costIsKnown = true;

  private int scanned = NONE;

  /** What turns a signed value of the last scan into a cost. */
  private long offset;

  private long lowest;

  Insertions(Run run, InsertionObjective objective, int sign, int[] start, long cost) {
    this.run = run;
    this.objective = objective;
    this.sign = sign;
    this.cost = cost;
    places = objective.places();
    items = start.clone();
    positionOf = Permutations.inverse(start);
    length = items.length;
  }

  /** The number of items that are in. */
  public int length() {
    return length;
  }

  /** It is not known between taking an item out and putting one back. */
  public long cost() {
    if (!costIsKnown) {
      throw new IllegalStateException("after remove(), there is no cost until an item is put back");
    }
    return cost;
  }

  public int item(int position) {
    return items[Objects.checkIndex(position, length)];
  }

  /** −1 for an item that is out. */
  public int position(int item) {
    return isIn(item) ? positionOf[item] : NONE;
  }

  /** A copy of the items that are in. */
  public int[] order() {
    return Arrays.copyOf(items, length);
  }

  /** The item's own place if none is cheaper, and else the first of the cheapest. */
  public int cheapestPlace(int item) {
    scan(item);
    if (isIn(item) && costAt(positionOf[item]) == lowest) {
      return positionOf[item];
    }
    int count = placesOf(item);
    for (int place = 0; place < count; place++) {
      if (costAt(place) == lowest) {
        return place;
      }
    }
    throw new IllegalStateException("scan() of the problem's Places returned no place's value");
  }

  /** The cost with the item at that place. One that is out has a place more than the length. */
  public long costAfter(int item, int place) {
    Objects.checkIndex(place, placesOf(item));
    scan(item);
    return costAt(place);
  }

  /** Moves an item, or puts it back. Its places are looked at first, if they are not free. */
  public void move(int item, int place) {
    cost = costAfter(item, place);
    costIsKnown = true;
    if (!isIn(item) || positionOf[item] != place) {
      length = placesOf(item);
      slide(positionOf[item], place);
    }
  }

  /** Takes an item out, for nothing. It needs {@link Feature#PARTIAL_ORDERS}. */
  public void remove(int item) {
    run.require(Feature.PARTIAL_ORDERS);
    if (!isIn(item)) {
      throw new IllegalArgumentException("item " + item + " is out already");
    }
    slide(positionOf[item], --length);
    costIsKnown = false;
  }

  /** Moves to any permutation of all items, for one evaluation. */
  public void jumpTo(int[] permutation) {
    cost = run.evaluate(permutation);
    costIsKnown = true;
    length = items.length;
    System.arraycopy(permutation, 0, items, 0, length);
    Permutations.invert(items, positionOf);
    scanned = NONE;
  }

  /** All items by falling {@link ScheduleObjective#priority}, and the lower first among equals. */
  public int[] byPriority() {
    return IntStream.range(0, items.length)
        .boxed()
        .sorted(Comparator.comparingLong(schedule()::priority).reversed())
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The problem's {@link ScheduleObjective#scale}. */
  public double scale() {
    return schedule().scale();
  }

  private ScheduleObjective schedule() {
    run.require(Feature.PARTIAL_ORDERS);
    return (ScheduleObjective) objective;
  }

  private boolean isIn(int item) {
    return positionOf[item] < length;
  }

  private int placesOf(int item) {
    return isIn(item) ? length : length + 1;
  }

  private long costAt(int place) {
    return sign * places.valueAt(place) + offset;
  }

  private void scan(int item) {
    if (scanned == item) {
      return;
    }
    run.allowance().requireRemaining();
    int count = placesOf(item);
    if (!isIn(item)) {
      slide(positionOf[item], length);
    }
    scanned = NONE;
    int from = positionOf[item];
    long best = places.scan(items, count, from);
    offset = objective instanceof ScheduleObjective ? 0 : cost - sign * places.valueAt(from);
    lowest = sign * best + offset;
    // The item's own place is the order as it stands, which is paid for if its cost is known.
    int paidFor = isIn(item) && costIsKnown ? from : NONE;
    if (count < items.length || lowest >= run.bestCost()) {
      run.chargeWithoutGain(paidFor == NONE ? count : count - 1);
    } else {
      chargeOneByOne(from, paidFor);
    }
    scanned = item;
  }

  private void chargeOneByOne(int from, int paidFor) {
    long owed = 0;
    for (int place = 0; place < items.length; place++) {
      if (costAt(place) < run.bestCost()) {
        run.chargeWithoutGain(owed);
        owed = 0;
        run.allowance().charge(1);
        int[] moved = items.clone();
        slide(moved, from, place);
        run.count(moved, Run.NO_MOVE, costAt(place));
      } else if (place != paidFor) {
        owed++;
      }
    }
    run.chargeWithoutGain(owed);
  }

  private void slide(int from, int to) {
    slide(items, from, to);
    int end = Math.max(from, to);
    for (int position = Math.min(from, to); position <= end; position++) {
      positionOf[items[position]] = position;
    }
    scanned = NONE;
  }

  private static void slide(int[] order, int from, int to) {
    int item = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = item;
  }
}

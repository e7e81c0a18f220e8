package org.qaplab.problem.ordering;

import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.Objective;

/** The delta and the places of linear ordering for one thread, in plain loops and 64 bits. */
final class PlainOrdering implements Objective, InsertionObjective.Places {
  private final Objective plain;
  private final Margins margins;
  private final int[] items;
  private final int[] positionOf;
  private final long[] values;

  PlainOrdering(Objective plain, Margins margins) {
    this.plain = plain;
    this.margins = margins;
    items = new int[margins.size()];
    positionOf = new int[margins.size()];
    values = new long[margins.size()];
  }

  @Override
  public int size() {
    return items.length;
  }

  @Override
  public long value(int[] permutation) {
    return plain.value(permutation);
  }

  /** The move is made by swaps, each of which concerns only the items in between. */
  @Override
  public long valueAfter(int[] permutation, long value, Move move) {
    System.arraycopy(permutation, 0, items, 0, items.length);
    int[] positions = move.positions();
    for (int t = 0; t < move.size(); t++) {
      positionOf[items[positions[t]]] = positions[t];
    }
    long after = value;
    for (int t = 0; t < move.size(); t++) {
      int i = positions[t];
      int j = positionOf[move.items()[t]];
      after += changeBySwap(Math.min(i, j), Math.max(i, j));
      positionOf[items[i]] = j;
      Permutations.swap(items, i, j);
    }
    return after;
  }

  @Override
  public int deltaLimit() {
    return size() / 2;
  }

  /** Each step to the right lets one more item pass the moved one. */
  @Override
  public long scan(int[] order, int length, int from) {
    long[] own = margins.of(order[from]);
    long value = 0;
    long highest = 0;
    for (int place = 1; place < length; place++) {
      value -= own[order[place <= from ? place - 1 : place]];
      values[place] = value;
      highest = Math.max(highest, value);
    }
    return highest;
  }

  @Override
  public long valueAt(int place) {
    return values[place];
  }

  private long changeBySwap(int left, int right) {
    long[] falling = margins.of(items[left]);
    long[] rising = margins.of(items[right]);
    long change = rising[items[left]];
    for (int between = left + 1; between < right; between++) {
      change += rising[items[between]] - falling[items[between]];
    }
    return change;
  }
}

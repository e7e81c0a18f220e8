package org.qaplab.problem.ordering;

import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Objective;
import org.qaplab.problem.kernel.OrderKernel;

/**
 * The value and the delta of linear ordering for one thread, in lanes. The matrix is never
 * permuted: each item has a key, twice its position, and comparing keys picks the margins to add.
 */
final class LaneOrdering implements Objective {
  private final LaneMargins margins;
  private final OrderKernel kernel;
  private final int[] keys;
  private final int[] sums;
  private final long valueOfIdentity;
  private final long balanceOfIdentity;

  LaneOrdering(LaneMargins margins, long valueOfIdentity) {
    this.margins = margins;
    this.valueOfIdentity = valueOfIdentity;
    kernel = margins.kernel();
    keys = new int[margins.paddedSize()];
    sums = new int[kernel.lanes()];
    balanceOfIdentity = balance(Permutations.identity(margins.size()));
  }

  @Override
  public int size() {
    return margins.size();
  }

  @Override
  public long value(int[] permutation) {
    return valueOfIdentity + (balance(permutation) - balanceOfIdentity) / 2;
  }

  /** The items move one by one, to odd keys, so that no two ever have the same. */
  @Override
  public long valueAfter(int[] permutation, long value, Move move) {
    setKeys(permutation);
    int lanes = sums.length;
    long after = value;
    for (int t = 0; t < move.size(); t++) {
      int item = move.items()[t];
      int key = 2 * move.positions()[t] + 1;
      after +=
          kernel.changeOfRow(
              margins.entries(), item * lanes, margins.startOf(lanes), keys, keys[item], key);
      keys[item] = key;
    }
    return after;
  }

  @Override
  public int deltaLimit() {
    return size() / 6;
  }

  /**
   * Twice the value, but for a constant. A pair within one block is met both ways round, and any
   * other pair only one way, which therefore counts double.
   */
  private long balance(int[] permutation) {
    setKeys(permutation);
    long balance = 0;
    for (int block = 0; block < keys.length; block += sums.length) {
      balance += 2 * earlier(0, block, block);
      balance += earlier(block, Math.min(size(), block + sums.length), block);
    }
    return balance;
  }

  private long earlier(int from, int to, int block) {
    kernel.earlierOfBlock(margins.entries(), margins.startOf(block), from, to, keys, block, sums);
    long total = 0;
    for (int sum : sums) {
      total += sum;
    }
    return total;
  }

  private void setKeys(int[] permutation) {
    for (int position = 0; position < permutation.length; position++) {
      keys[permutation[position]] = 2 * position;
    }
  }
}

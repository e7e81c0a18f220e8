package org.qaplab.permutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Gives each row a column that it may have, by augmenting paths. Where that fails, the search has
 * found rows that have fewer columns between them than they need (Hall's theorem).
 */
final class Matching {
  private static final int FREE = -1;

  private final int n;
  private final BitSet[] allowed;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;
  private final List<Integer> reachedRows = new ArrayList<>();
  private boolean perfect = true;

  Matching(int n, BiPredicate<Integer, Integer> mayHave) {
    this.n = n;
    allowed = new BitSet[n];
    for (int row = 0; row < n; row++) {
      allowed[row] = new BitSet(n);
      for (int column = 0; column < n; column++) {
        allowed[row].set(column, mayHave.test(row, column));
      }
    }
    columnOfRow = new int[n];
    rowOfColumn = new int[n];
    Arrays.fill(rowOfColumn, FREE);
    // The choosiest first, so that a conflict is found among few.
    IntStream.range(0, n)
        .boxed()
        .sorted(Comparator.comparingInt(row -> allowed[row].cardinality()))
        .forEachOrdered(row -> perfect = perfect && augment(row));
  }

  private boolean augment(int start) {
    int[] reachedFrom = new int[n];
    BitSet seen = new BitSet(n);
    reachedRows.clear();
    reachedRows.add(start);
    for (int head = 0; head < reachedRows.size(); head++) {
      BitSet fresh = (BitSet) allowed[reachedRows.get(head)].clone();
      fresh.andNot(seen);
      seen.or(fresh);
      for (int column = fresh.nextSetBit(0); column >= 0; column = fresh.nextSetBit(column + 1)) {
        reachedFrom[column] = reachedRows.get(head);
        if (rowOfColumn[column] == FREE) {
          shiftAlong(reachedFrom, start, column);
          return true;
        }
        reachedRows.add(rowOfColumn[column]);
      }
    }
    return false;
  }

  private void shiftAlong(int[] reachedFrom, int start, int end) {
    for (int column = end, row = FREE; row != start; ) {
      row = reachedFrom[column];
      rowOfColumn[column] = row;
      int released = columnOfRow[row];
      columnOfRow[row] = column;
      column = released;
    }
  }

  boolean isPerfect() {
    return perfect;
  }

  int[] columnOfRow() {
    return columnOfRow;
  }

  /** If it is not perfect. */
  List<Integer> crowdedRows() {
    return reachedRows.stream().sorted().toList();
  }

  /** One fewer than those rows. */
  List<Integer> theirColumns() {
    return reachedRows.stream().skip(1).map(row -> columnOfRow[row]).sorted().toList();
  }
}

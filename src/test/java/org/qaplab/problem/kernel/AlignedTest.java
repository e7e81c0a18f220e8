package org.qaplab.problem.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlignedTest {
  @Test
  void aTableKeepsItsEntriesWhenTheCollectorMovesIt() {
    assumeTrue(Runtime.version().feature() < 24, "later JDKs tell addresses only with a flag");
    List<Aligned<int[]>> tables = new ArrayList<>();
    for (int length = 1; length <= 50; length++) {
      Aligned<int[]> garbage = Aligned.ints(7 * length);
      Aligned<int[]> table = Aligned.ints(length);
      System.arraycopy(
          IntStream.range(0, length).toArray(), 0, table.array(), table.start(), length);
      tables.add(table);
      assertThat(garbage.start()).isBetween(0, 15);
    }
    List<Integer> before = tables.stream().map(Aligned::start).toList();
    System.gc();
    assertThat(tables.stream().map(Aligned::start).toList()).isNotEqualTo(before);
    for (int length = 1; length <= 50; length++) {
      Aligned<int[]> table = tables.get(length - 1);
      int start = table.start();
      assertThat(Arrays.copyOfRange(table.array(), start, start + length))
          .isEqualTo(IntStream.range(0, length).toArray());
    }
  }

  /**
   * Arrays made in a row lie side by side, but for the rare pair on two sides of a buffer's end.
   */
  @Test
  void addressesCountInBytes() {
    assumeTrue(Runtime.version().feature() < 24, "later JDKs tell addresses only with a flag");
    int[] distances = new int[9];
    for (int i = 0; i < distances.length; i++) {
      long[] first = new long[5];
      long[] second = new long[5];
      distances[i] =
          Addresses.of(Addresses.holderOf(second)) - Addresses.of(Addresses.holderOf(first));
    }
    Arrays.sort(distances);
    assertThat(distances[4]).isEqualTo(Addresses.firstElement(long[].class) + 5 * Long.BYTES);
  }
}

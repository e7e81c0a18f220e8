package org.qaplab.model.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.UnusedItems;
import org.qaplab.permutation.Draws;

/** One variable's counts given its parents: a sparse row for each configuration that was seen. */
final class ConditionalTable {
  private final int n;

  /** The observed items, grouped by row. Row r is rowStarts[r]..rowStarts[r + 1]. */
  private final int[] observed;

  private final int[] rowStarts;

  /** The distinct items of row r and their counts, from rowStarts[r] to distinctEnds[r]. */
  private final int[] distinct;

  private final int[] counts;
  private final int[] distinctEnds;
  private final int[] rowOfObservation;
  private final int[] tally;
  private final int unseenRow;
  private final Map<List<Integer>, Integer> rowOfConfiguration = new HashMap<>();
  private int[] parents = {};
  private double smoothing;

  ConditionalTable(int n, int size) {
    this.n = n;
    unseenRow = Math.max(n, size);
    observed = new int[size];
    distinct = new int[size];
    counts = new int[size];
    rowOfObservation = new int[size];
    rowStarts = new int[unseenRow + 2];
    distinctEnds = new int[unseenRow + 1];
    tally = new int[n];
  }

  void fit(Observations data, int variable, int[] itsParents, double pseudoCount) {
    parents = itsParents;
    smoothing = pseudoCount;
    assignRows(data);
    Arrays.fill(rowStarts, 0);
    for (int row : rowOfObservation) {
      rowStarts[row + 1]++;
    }
    for (int row = 0; row <= unseenRow; row++) {
      rowStarts[row + 1] += rowStarts[row];
      distinctEnds[row] = rowStarts[row];
    }
    int[] column = data.column(variable);
    for (int s = 0; s < column.length; s++) {
      observed[distinctEnds[rowOfObservation[s]]++] = column[s];
    }
    for (int row = 0; rowStarts[row] < observed.length; row++) {
      countDistinct(row);
    }
  }

  private void assignRows(Observations data) {
    if (parents.length == 0) {
      Arrays.fill(rowOfObservation, 0);
    } else if (parents.length == 1) {
      System.arraycopy(data.column(parents[0]), 0, rowOfObservation, 0, data.size());
    } else {
      rowOfConfiguration.clear();
      for (int s = 0; s < data.size(); s++) {
        rowOfObservation[s] =
            rowOfConfiguration.computeIfAbsent(
                data.configuration(parents, s), unseen -> rowOfConfiguration.size());
      }
    }
  }

  private void countDistinct(int row) {
    int end = rowStarts[row];
    for (int at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
      if (tally[observed[at]]++ == 0) {
        distinct[end++] = observed[at];
      }
    }
    for (int at = rowStarts[row]; at < end; at++) {
      counts[at] = tally[distinct[at]];
      tally[distinct[at]] = 0;
    }
    distinctEnds[row] = end;
  }

  private int rowFor(int[] partial) {
    if (parents.length <= 1) {
      return parents.length == 0 ? 0 : partial[parents[0]];
    }
    return rowOfConfiguration.getOrDefault(
        Arrays.stream(parents).mapToObj(i -> partial[i]).toList(), unseenRow);
  }

  /** Draws an unused item by its smoothed count, given the parents' items in the partial result. */
  int draw(int[] partial, UnusedItems unused, UniformRandomProvider random) {
    int row = rowFor(partial);
    int start = rowStarts[row];
    int seen = rowStarts[row + 1] - start;
    int end = distinctEnds[row];
    // A draw from the whole row is O(1), and exact if it hits an unused item.
    for (int tries = 1 + (end - start) / 16; tries > 0; tries--) {
      double u = random.nextDouble() * (seen + n * smoothing);
      int item = u < seen ? observed[start + (int) u] : Draws.below(n, random);
      if (unused.contains(item)) {
        return item;
      }
    }
    int total = unusedCount(row, unused);
    double u = random.nextDouble() * (total + unused.count() * smoothing);
    if (u >= total) {
      return unused.get(Draws.below(unused.count(), random));
    }
    int at = start - 1;
    for (int left = (int) u; left >= 0; ) {
      at++;
      left -= counts[at] & unused.mask(distinct[at]);
    }
    return distinct[at];
  }

  /** The unused item with the highest count. */
  int likeliest(int[] partial, UnusedItems unused) {
    int row = rowFor(partial);
    int item = unused.get(0);
    for (int at = rowStarts[row], highest = 0; at < distinctEnds[row]; at++) {
      if (counts[at] > highest && unused.contains(distinct[at])) {
        highest = counts[at];
        item = distinct[at];
      }
    }
    return item;
  }

  /** The probability that {@link #draw} gives this unused item. */
  double chance(int item, int[] partial, UnusedItems unused) {
    int row = rowFor(partial);
    int count = 0;
    for (int at = rowStarts[row]; at < distinctEnds[row]; at++) {
      count += distinct[at] == item ? counts[at] : 0;
    }
    return (count + smoothing) / (unusedCount(row, unused) + unused.count() * smoothing);
  }

  private int unusedCount(int row, UnusedItems unused) {
    int total = 0;
    for (int at = rowStarts[row]; at < distinctEnds[row]; at++) {
      total += counts[at] & unused.mask(distinct[at]);
    }
    return total;
  }
}

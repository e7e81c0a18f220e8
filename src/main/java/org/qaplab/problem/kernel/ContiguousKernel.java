package org.qaplab.problem.kernel;

/**
 * Loops over contiguous 32-bit lanes, for {@code LaneSwapChanges} and {@code RowPairEvaluator}.
 * Sums wrap.
 */
public interface ContiguousKernel {
  int lanes();

  /**
   * Adds rowFactors[i]·laneFactors[column + lane] to each of n rows that lie side by side from
   * {@code at} on.
   */
  void addOuterProduct(int[] sums, int at, int n, int[] rowFactors, int[] laneFactors, int column);

  /**
   * For the lanes i from {@code column} on and the rows j from there to n, which lie side by side
   * from {@code at} on: subtracts (a[i] − a[j])·(b[i] − b[j]) from each change, and stores each
   * lane's lowest change, and its lowest among those whose ban ends by {@code now}. A ban lies at
   * an offset behind its change.
   */
  void correctAndScan(
      int[] changes,
      int bansOffset,
      int at,
      int n,
      int[] a,
      int[] b,
      int column,
      int now,
      int[] lowest,
      int[] lowestAllowed);

  /** Σ (a[j] − b[j])·(c[j] − d[j]). */
  int dotOfDifferences(int[] a, int[] b, int[] c, int[] d);

  /** Puts a − b in the low half of each lane, and c − d in the high half. */
  void packDifferences(int[] a, int[] b, int[] c, int[] d, int[] result);

  /** Σ low[j]·(the low half of lane j) + high[j]·(its high half), with signed halves. */
  int weighHalves(int[] packed, int[] low, int[] high);
}

package org.qaplab.problem.evaluation;

/**
 * The two O(n²) loops of {@link LaneSwapChanges}, each on one block of lanes. Sums wrap at 32 bits.
 */
interface SwapKernel {
  int lanes();

  /**
   * Adds rowFactors[i]·laneFactors[column + lane] to each of n rows that lie side by side from
   * {@code at} on.
   */
  void addOuterProduct(int[] sums, int at, int n, int[] rowFactors, int[] laneFactors, int column);

  /**
   * For the lanes i from {@code column} on and the rows j from there to n, which lie side by side
   * from {@code at} on: subtracts (a[i] − a[j])·(b[i] − b[j]) from each change, and stores each
   * lane's lowest change, and its lowest among those whose ban ends by {@code now}.
   */
  void correctAndScan(
      int[] changes,
      int[] bans,
      int at,
      int n,
      int[] a,
      int[] b,
      int column,
      int now,
      int[] lowest,
      int[] lowestAllowed);
}

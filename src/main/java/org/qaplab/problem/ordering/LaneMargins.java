package org.qaplab.problem.ordering;

import org.qaplab.problem.kernel.OrderKernel;

/**
 * The margins in 32 bits, with an item v in each lane. A block of lanes has its rows u side by
 * side, so that one load serves as many items as there are lanes. Never changed once made.
 */
final class LaneMargins {
  private final OrderKernel kernel;
  private final int n;
  private final int[] entries;

  LaneMargins(Margins margins, OrderKernel kernel) {
    this.kernel = kernel;
    n = margins.size();
    int lanes = kernel.lanes();
    entries = new int[n * paddedSize()];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        entries[startOf(v - v % lanes) + u * lanes + v % lanes] = (int) margins.of(u)[v];
      }
    }
  }

  OrderKernel kernel() {
    return kernel;
  }

  int size() {
    return n;
  }

  int paddedSize() {
    return (n + kernel.lanes() - 1) / kernel.lanes() * kernel.lanes();
  }

  int[] entries() {
    return entries;
  }

  /** Of the block whose first lane is this item. */
  int startOf(int item) {
    return item * n;
  }
}

package org.qaplab.algorithm.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.permutation.Draws;

/** Uniform swaps. */
final class RandomSwaps {
  private RandomSwaps() {}

  static SwapTable.Swap look(SwapTable table, int n, UniformRandomProvider random) {
    int i = Draws.below(n, random);
    return table.look(i, Draws.otherThan(i, n, random));
  }
}

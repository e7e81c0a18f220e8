package org.qaplab.problem.swaptable;

import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.kernel.Kernels;

/**
 * A permutation and the change in cost of each of its swaps, some of which may be forbidden. {@link
 * PlainSwapChanges} explains it. Every implementation gives the same answers, ties included: a swap
 * is named i·n + j with i &lt; j, and among equal changes the lowest name wins.
 */
public interface SwapChanges {
  /** The answer when there is no such swap. */
  int NONE = -1;

  /** The longest ban, in swaps made. */
  int LONGEST_BAN = 1_500_000_000;

  /** Vector lanes of 32 bits where every change provably fits them, and else plain code of 64. */
  static SwapChanges fastest(Instance instance, int[] start) {
    Matrices matrices = Definition.of(instance).quadraticForm();
    return Kernels.contiguous()
        .filter(kernel -> LaneSwapChanges.isExactFor(matrices))
        .<SwapChanges>map(kernel -> new LaneSwapChanges(matrices, start, kernel))
        .orElseGet(() -> plain(instance, start));
  }

  static SwapChanges plain(Instance instance, int[] start) {
    return new PlainSwapChanges(Definition.of(instance).quadraticForm(), start);
  }

  /** The permutation, to be read only. */
  int[] items();

  /** In O(1), modulo 2^64, for two different positions. */
  long change(int i, int j);

  void swap(int i, int j);

  /** Forbids a swap until so many more swaps have been made. 0 allows it. */
  void forbid(int i, int j, int swaps);

  /** The same for the swap of i with every other position j. */
  void forbidAll(int i, int[] swaps);

  /** Looks at all swaps. What follows holds until the next swap or ban. */
  void scan(long cost);

  int cheapest();

  int cheapestAllowed();

  /** The same among the swaps whose change is not this one. */
  int cheapestAllowedExcept(long change);

  /** No swap of i with a later position leads to a lower cost. */
  long lowestCostFrom(int i);
}

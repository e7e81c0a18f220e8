package org.qaplab.algorithm.auto;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.SwapWalk;
import org.qaplab.algorithm.annealing.Walk;

/**
 * Proposes mostly swaps within clusters: the partner's rank of likeness is n·u² for a uniform u.
 */
final class LikeSwaps implements Walk {
  private static final int RANK_BITS = 12;

  private final SwapWalk walk;
  private final Likeness ofPositions;
  private final Likeness ofItems;
  private final UniformRandomProvider random;
  private final int[] ranks = new int[1 << RANK_BITS];
  private final int n;
  private int position;
  private int proposals;

  LikeSwaps(
      SwapWalk walk, int n, Likeness ofPositions, Likeness ofItems, UniformRandomProvider random) {
    this.walk = walk;
    this.n = n;
    this.ofPositions = ofPositions;
    this.ofItems = ofItems;
    this.random = random;
    Arrays.setAll(ranks, at -> (int) (((n - 1L) * at * at) >> (2 * RANK_BITS)));
  }

  @Override
  public double propose() {
    position = (++proposals & 3) != 0 ? position : position + 1 == n ? 0 : position + 1;
    long bits = random.nextLong();
    int rank = ranks[(int) (bits >>> (Long.SIZE - RANK_BITS))];
    int partner =
        (proposals & 1) == 0
            ? ofPositions.other(position, rank)
            : walk.position(ofItems.other(walk.item(position), rank));
    return (double) walk.look(position, partner) - (double) walk.cost();
  }

  @Override
  public void accept() {
    walk.accept();
  }
}

package org.qaplab.model.hamming;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;

/**
 * Draws a uniform permutation at Hamming distance k from a centre, with k random numbers and no
 * rejection.
 *
 * <p>A uniform derangement is a uniform sequence cut into cycles. With r positions still to come, a
 * cycle of two or more ends with probability d(r) / (d(0) + … + d(r)), where d(r) is the share of
 * derangements among the permutations of r items.
 */
public final class HammingSampler {
  private final int[] pool;
  private final long[] endCycleBelow;

  public HammingSampler(int n) {
    pool = Permutations.identity(n);
    endCycleBelow = new long[n + 1];
    double[] shares = derangementShares(n);
    double sum = 0;
    for (int r = 0; r <= n; r++) {
      sum += shares[r];
      endCycleBelow[r] = (long) (shares[r] / sum * 0x1p63);
    }
  }

  static double[] derangementShares(int n) {
    double[] shares = new double[n + 1];
    double term = 1;
    shares[0] = 1;
    for (int k = 1; k <= n; k++) {
      term /= -k;
      shares[k] = shares[k - 1] + term;
    }
    return shares;
  }

  /** The positions, in the order that the last sample left them in. The next one starts from it. */
  int[] pool() {
    return pool;
  }

  /** A cycle ends where a fraction, in units of 2^-63, is below this. */
  long endCycleBelow(int positionsToCome) {
    return endCycleBelow[positionsToCome];
  }

  /** Fills in a move that deranges k ≥ 2 uniform positions of the centre. */
  public void sample(int[] centre, int k, Move move, UniformRandomProvider random) {
    int[] positions = move.positions();
    int[] items = move.items();
    int cycleStart = 0;
    for (int t = 0; t < k; t++) {
      long bits = random.nextLong();
      int left = pool.length - t;
      Permutations.swap(pool, t, t + Draws.scale(bits, left));
      positions[t] = pool[t];
      if (t > cycleStart) {
        // Each position takes the next one's item; the last of a cycle takes the first one's.
        items[t - 1] = centre[positions[t]];
        items[t] = centre[positions[cycleStart]];
        if (Draws.fraction(bits, left) < endCycleBelow[k - 1 - t]) {
          cycleStart = t + 1;
        }
      }
    }
    move.setSize(k);
  }
}

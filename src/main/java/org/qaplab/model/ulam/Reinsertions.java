package org.qaplab.model.ulam;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;

/**
 * Draws a uniform permutation at Ulam distance d from the identity, by rejection.
 *
 * <p>Putting d random items at d random places, with the others in rising order, proposes each
 * permutation once for every increasing subsequence of length n − d that it has. Patience sorting
 * finds one particular longest subsequence. Accepting only if that is the proposed one leaves each
 * permutation at distance d exactly one way to be drawn.
 */
final class Reinsertions {
  private final int n;
  private final int[] places;
  private final int[] items;
  private final boolean[] placeMoved;
  private final boolean[] itemMoved;
  private final int[] pileTops;

  Reinsertions(int n) {
    this.n = n;
    places = Permutations.identity(n);
    items = Permutations.identity(n);
    placeMoved = new boolean[n];
    itemMoved = new boolean[n];
    pileTops = new int[n];
  }

  /** ln of the number of proposals at each d, which is C(n, d)²·d!. */
  static double[] logProposals(int n) {
    double[] logs = new double[n];
    for (int d = 1; d < n; d++) {
      logs[d] = logs[d - 1] + 2 * FastMath.log(n - d + 1) - FastMath.log(d);
    }
    return logs;
  }

  void sample(int d, int[] result, UniformRandomProvider random) {
    do {
      chooseMoved(d, result, random);
    } while (!fillAndAccept(d, result));
  }

  private void chooseMoved(int d, int[] result, UniformRandomProvider random) {
    Arrays.fill(placeMoved, false);
    Arrays.fill(itemMoved, false);
    for (int t = 0; t < d; t++) {
      Permutations.swap(places, t, t + Draws.below(n - t, random));
      Permutations.swap(items, t, t + Draws.below(n - t, random));
      placeMoved[places[t]] = true;
      itemMoved[items[t]] = true;
      result[places[t]] = items[t];
    }
  }

  /** The k-th item that stays must land on pile k, and lie on top until the next one comes. */
  private boolean fillAndAccept(int d, int[] result) {
    int piles = 0;
    int stayed = 0;
    int item = 0;
    for (int place = 0; place < n; place++) {
      int pile;
      if (placeMoved[place]) {
        pile = -Arrays.binarySearch(pileTops, 0, piles, result[place]) - 1;
        if (pile == stayed - 1) {
          return false;
        }
      } else {
        while (itemMoved[item]) {
          item++;
        }
        pile = stayed++;
        if (pile < piles && pileTops[pile] < item) {
          return false;
        }
        result[place] = item++;
      }
      pileTops[pile] = result[place];
      piles = Math.max(piles, pile + 1);
    }
    return piles == n - d;
  }
}

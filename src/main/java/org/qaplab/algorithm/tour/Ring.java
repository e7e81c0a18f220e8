package org.qaplab.algorithm.tour;

import org.qaplab.permutation.Permutations;

/**
 * Cities in a directed circle. A long path is reversed by reversing the rest of the circle and
 * reading the array backwards from then on, so no reversal moves more than half of the cities.
 */
public final class Ring {
  private final int n;
  private final int[] cities;
  private final int[] slotOf;
  private boolean backwards;

  public Ring(int[] permutation) {
    n = permutation.length;
    cities = permutation.clone();
    slotOf = Permutations.inverse(permutation);
  }

  public void set(int[] permutation) {
    System.arraycopy(permutation, 0, cities, 0, n);
    Permutations.invert(cities, slotOf);
    backwards = false;
  }

  public void set(Ring other) {
    System.arraycopy(other.cities, 0, cities, 0, n);
    System.arraycopy(other.slotOf, 0, slotOf, 0, n);
    backwards = other.backwards;
  }

  public int next(int city) {
    return cities[backwards ? below(slotOf[city]) : above(slotOf[city])];
  }

  public int previous(int city) {
    return cities[backwards ? above(slotOf[city]) : below(slotOf[city])];
  }

  /** The number of edges on the way from one city to another. */
  public int steps(int from, int to) {
    int steps = backwards ? slotOf[from] - slotOf[to] : slotOf[to] - slotOf[from];
    return steps < 0 ? steps + n : steps;
  }

  /** From city 0 on. */
  public int[] permutation() {
    int[] permutation = new int[n];
    int slot = slotOf[0];
    for (int i = 0; i < n; i++) {
      permutation[i] = cities[slot];
      slot = backwards ? below(slot) : above(slot);
    }
    return permutation;
  }

  public void reverse(int first, int last) {
    int count = steps(first, last) + 1;
    int low = slotOf[backwards ? last : first];
    int high = slotOf[backwards ? first : last];
    if (2 * count <= n) {
      reverseSlots(low, high, count);
    } else {
      reverseSlots(above(high), below(low), n - count);
      backwards = !backwards;
    }
  }

  /** Moves a path behind a city that is neither on it nor just before it. */
  public void shift(int first, int last, int behind, boolean reversed) {
    int beyond = next(last);
    reverse(first, behind);
    reverse(behind, beyond);
    if (!reversed) {
      reverse(last, first);
    }
  }

  private void reverseSlots(int lowest, int highest, int count) {
    int low = lowest;
    int high = highest;
    for (int swaps = count / 2; swaps > 0; swaps--) {
      Permutations.swap(cities, low, high);
      slotOf[cities[low]] = low;
      slotOf[cities[high]] = high;
      low = above(low);
      high = below(high);
    }
  }

  private int above(int slot) {
    return slot == n - 1 ? 0 : slot + 1;
  }

  private int below(int slot) {
    return slot == 0 ? n - 1 : slot - 1;
  }
}

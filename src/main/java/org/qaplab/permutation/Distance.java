package org.qaplab.permutation;

import java.util.Locale;

/** The four distances between permutations: d(σ, τ) = d(σ∘τ⁻¹, identity). */
public enum Distance {
  /** Positions that differ. */
  HAMMING,
  /** Fewest swaps. */
  CAYLEY,
  /** Fewest swaps of neighbouring values: the pairs in opposite order. */
  KENDALL,
  /** Fewest delete-and-insert moves: n minus the longest increasing subsequence. */
  ULAM;

  public int between(int[] first, int[] second) {
    return new DistanceMeter(first.length).measure(this, first, second);
  }

  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}

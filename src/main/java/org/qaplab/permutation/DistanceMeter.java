package org.qaplab.permutation;

import java.util.Arrays;

/** Measures distances and their stagewise terms in O(n log n), without allocating. */
public final class DistanceMeter {
  private final int n;
  private final int[] relative;
  private final int[] terms;
  private final long[] seenBits;
  private final int[] seenPerWord;

  public DistanceMeter(int n) {
    this.n = n;
    relative = new int[n];
    terms = new int[n];
    seenBits = new long[(n + 63) / 64];
    seenPerWord = new int[seenBits.length + 1];
  }

  public int measure(Distance distance, int[] first, int[] second) {
    return switch (distance) {
      case HAMMING -> mismatches(first, second);
      case CAYLEY -> cayleyTerms(first, second, terms);
      case KENDALL -> kendallTerms(first, second, terms);
      case ULAM -> n - longestIncreasing(first, second);
    };
  }

  /** Sets V_j = #{i > j : π(i) < π(j)} for π = σ∘centre⁻¹, and returns their sum. */
  public int kendallTerms(int[] permutation, int[] centre, int[] result) {
    Permutations.relative(permutation, centre, relative);
    Arrays.fill(seenBits, 0);
    Arrays.fill(seenPerWord, 0);
    int sum = 0;
    // A Fenwick tree over 64-bit words; a population count does the rest.
    for (int j = n - 1; j >= 0; j--) {
      int word = relative[j] >>> 6;
      long bit = 1L << relative[j];
      int smaller = Long.bitCount(seenBits[word] & (bit - 1));
      seenBits[word] |= bit;
      if (n > 128) {
        for (int node = word; node > 0; node &= node - 1) {
          smaller += seenPerWord[node];
        }
        for (int node = word + 1; node < seenPerWord.length; node += node & -node) {
          seenPerWord[node]++;
        }
      } else {
        smaller += word * Long.bitCount(seenBits[0]);
      }
      result[j] = smaller;
      sum += smaller;
    }
    return sum;
  }

  /** Sets X_j = 0 if j is the largest in its cycle of σ∘centre⁻¹, else 1; returns their sum. */
  public int cayleyTerms(int[] permutation, int[] centre, int[] result) {
    Permutations.relative(permutation, centre, relative);
    Arrays.fill(result, 0);
    int sum = 0;
    for (int largest = n - 1; largest >= 0; largest--) {
      if (result[largest] == 0) {
        for (int j = relative[largest]; j != largest; j = relative[j]) {
          result[j] = 1;
          sum++;
        }
      }
    }
    return sum;
  }

  public static int mismatches(int[] first, int[] second) {
    int count = 0;
    for (int i = 0; i < first.length; i++) {
      count += -(first[i] ^ second[i]) >>> 31;
    }
    return count;
  }

  /** Patience sorting. */
  private int longestIncreasing(int[] first, int[] second) {
    Permutations.relative(first, second, relative);
    int piles = 0;
    for (int value : relative) {
      if (piles == 0 || terms[piles - 1] < value) {
        terms[piles++] = value;
      } else {
        terms[-Arrays.binarySearch(terms, 0, piles, value) - 1] = value;
      }
    }
    return piles;
  }
}

package org.qaplab.model.ordering;

import java.util.Arrays;
import org.qaplab.permutation.Permutations;

/** Orders items by real keys in O(n) on average: a counting sort on coarse keys, then insertion. */
final class KeySort {
  private static final int BUCKETS_PER_ITEM = 3;

  private final double[] keys;
  private final int[] buckets;
  private final int[] bucketStarts;
  private final int lastBucket;

  KeySort(int n) {
    keys = new double[n];
    buckets = new int[n];
    lastBucket = BUCKETS_PER_ITEM * n - 1;
    bucketStarts = new int[lastBucket + 2];
  }

  /** The place never falls as the key grows, and should spread the items over 0 to 1. */
  void setKey(int item, double key, double place) {
    keys[item] = key;
    buckets[item] = Math.max(0, Math.min(lastBucket, (int) (place * lastBucket)));
  }

  /** Items that share a bucket start in the order of the guess. */
  void sort(int[] guess, int[] result) {
    Arrays.fill(bucketStarts, 0);
    for (int bucket : buckets) {
      bucketStarts[bucket + 1]++;
    }
    for (int bucket = 0, sum = 0; bucket <= lastBucket; bucket++) {
      sum += bucketStarts[bucket];
      bucketStarts[bucket] = sum;
    }
    for (int item : guess) {
      result[bucketStarts[buckets[item]]++] = item;
    }
    insertionSort(result, keys);
  }

  static void insertionSort(int[] items, double[] keys) {
    for (int i = 1; i < items.length; i++) {
      for (int j = i; j > 0 && keys[items[j]] < keys[items[j - 1]]; j--) {
        Permutations.swap(items, j, j - 1);
      }
    }
  }
}

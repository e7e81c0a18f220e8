package org.qaplab.experiment.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Shards as one job array. A site limits the highest index, so each array counts from an offset.
 *
 * @param indices as sbatch takes them, such as {@code 0-5,7}
 */
record JobArray(int offset, String indices) {
  /** One more range still leaves the list within the 4096 characters that Slurm takes. */
  private static final int FULL_LENGTH = 4000;

  /**
   * Arrays that hold these shards, which are counted from 0 and sorted, at indices below the limit.
   */
  static List<JobArray> covering(List<Integer> shards, int limit) {
    List<JobArray> arrays = new ArrayList<>();
    int at = 0;
    while (at < shards.size()) {
      int offset = shards.get(at) / limit * limit;
      StringJoiner ranges = new StringJoiner(",");
      while (at < shards.size()
          && shards.get(at) - offset < limit
          && ranges.length() < FULL_LENGTH) {
        int first = shards.get(at++) - offset;
        int last = first;
        while (at < shards.size() && shards.get(at) - offset == last + 1 && last + 1 < limit) {
          last = shards.get(at++) - offset;
        }
        ranges.add(first == last ? Integer.toString(first) : first + "-" + last);
      }
      arrays.add(new JobArray(offset, ranges.toString()));
    }
    return arrays;
  }
}

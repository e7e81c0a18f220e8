package org.qaplab.model.hamming;

import org.qaplab.permutation.LinearAssignment;

/** The Hamming median of a changing set: a linear assignment on its position-by-item counts. */
public final class HammingConsensus {
  private final int[][] counts;
  private final LinearAssignment assignment;
  private int members;

  public HammingConsensus(int n) {
    counts = new int[n][n];
    assignment = new LinearAssignment(n);
  }

  public void add(int[] permutation) {
    count(permutation, 1);
  }

  public void remove(int[] permutation) {
    count(permutation, -1);
  }

  public void findMedian(int[] result) {
    assignment.maximise(counts, result);
  }

  public double meanDistanceTo(int[] centre) {
    long matches = 0;
    for (int i = 0; i < centre.length; i++) {
      matches += counts[i][centre[i]];
    }
    return centre.length - (double) matches / members;
  }

  private void count(int[] permutation, int change) {
    for (int i = 0; i < permutation.length; i++) {
      counts[i][permutation[i]] += change;
    }
    members += change;
  }
}

package org.qaplab.model.linkage;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Permutations;

/**
 * Average-linkage clustering in O(n²). A chain goes from each cluster to its nearest, until two are
 * each other's nearest. Those two would be joined sooner or later, so they are joined now.
 */
public final class LinkageTree {
  private final double[][] similarity;

  /** A cluster goes by the number of one of its items. */
  private final int[][] clusters;

  private final int[] open;
  private int openCount;

  private LinkageTree(double[][] similarity, UniformRandomProvider random) {
    this.similarity = similarity;
    openCount = similarity.length;
    open = Permutations.uniform(openCount, random);
    clusters = new int[openCount][];
    Arrays.setAll(clusters, item -> new int[] {item});
  }

  /**
   * The items under each node but the root: 2n − 2 subsets. Ties fall at random, and the symmetric
   * matrix is used up.
   */
  public static int[][] subsets(double[][] similarity, UniformRandomProvider random) {
    return new LinkageTree(similarity, random).grow();
  }

  private int[][] grow() {
    int n = clusters.length;
    int[][] subsets = Arrays.copyOf(clusters, 2 * n - 2);
    int[] chain = new int[n];
    int length = 0;
    for (int found = n; found < subsets.length; ) {
      Checkpoint.before(20L * n);
      if (length == 0) {
        chain[length++] = open[0];
      }
      int last = chain[length - 1];
      int nearest = nearest(last, length > 1 ? chain[length - 2] : open[open[0] == last ? 1 : 0]);
      if (length > 1 && nearest == chain[length - 2]) {
        subsets[found++] = join(last, nearest);
        length -= 2;
      } else {
        chain[length++] = nearest;
      }
    }
    return subsets;
  }

  /** The favourite wins a tie, so that a chain cannot go round in a circle. */
  private int nearest(int cluster, int favourite) {
    double[] row = similarity[cluster];
    int nearest = favourite;
    for (int i = 0; i < openCount; i++) {
      if (open[i] != cluster && row[open[i]] > row[nearest]) {
        nearest = open[i];
      }
    }
    return nearest;
  }

  private int[] join(int kept, int closed) {
    int[] first = clusters[kept];
    int[] second = clusters[closed];
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    clusters[kept] = both;
    int stillOpen = 0;
    for (int i = 0; i < openCount; i++) {
      int other = open[i];
      double toFirst = similarity[kept][other];
      double toSecond = similarity[closed][other];
      double mean = (first.length * toFirst + second.length * toSecond) / both.length;
      // The chain relies on a mean being no more than its larger term, even after rounding.
      similarity[kept][other] = Math.min(mean, Math.max(toFirst, toSecond));
      similarity[other][kept] = similarity[kept][other];
      if (other != closed) {
        open[stillOpen++] = other;
      }
    }
    openCount = stillOpen;
    return both;
  }
}

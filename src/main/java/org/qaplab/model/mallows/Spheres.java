package org.qaplab.model.mallows;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.Sampler;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.model.ulam.UlamSphere;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;

/** Uniform permutations at an exact distance from the identity. */
public final class Spheres {
  private Spheres() {}

  /** Whether any permutation of n items lies at distance k ≥ 1. */
  public static boolean exists(Distance distance, int n, int k) {
    return switch (distance) {
      case HAMMING -> k >= 2 && k <= n;
      case CAYLEY, ULAM -> k >= 1 && k < n;
      case KENDALL -> k >= 1 && k <= n * (n - 1) / 2;
    };
  }

  public static Sampler of(Distance distance, int n, int k) {
    if (!exists(distance, n, k)) {
      throw new IllegalArgumentException(distance + " has no distance " + k + " at n = " + n);
    }
    return switch (distance) {
      case HAMMING -> hamming(n, k);
      case CAYLEY, KENDALL -> new Stagewise(distance == Distance.CAYLEY, n, k);
      case ULAM -> {
        UlamSphere sphere = new UlamSphere(n);
        yield (result, random) -> sphere.sample(k, result, random);
      }
    };
  }

  private static Sampler hamming(int n, int k) {
    HammingSampler sampler = new HammingSampler(n);
    Move move = new Move(n);
    return (result, random) -> {
      Permutations.setIdentity(result);
      sampler.sample(result, k, move, random);
      move.applyTo(result);
    };
  }

  /** Draws each term S_j by the number of ways to finish: Stirling or Mahonian numbers. */
  private static final class Stagewise implements Sampler {
    private final boolean cayley;
    private final int n;
    private final int k;

    /** ways[j][d]: how often stages j.. sum to d, up to a factor per row. */
    private final double[][] ways;

    Stagewise(boolean cayley, int n, int k) {
      this.cayley = cayley;
      this.n = n;
      this.k = k;
      ways = new double[n][k + 1];
      ways[n - 1][0] = 1;
      for (int j = n - 2; j >= 0; j--) {
        double[] row = ways[j];
        for (int d = 0; d <= k; d++) {
          for (int term = 0; term <= largestTerm(j, d); term++) {
            row[d] += weight(j, d, term);
          }
        }
        double largest = Arrays.stream(row).max().orElseThrow();
        Arrays.setAll(row, d -> row[d] / largest);
      }
    }

    private int largestTerm(int j, int left) {
      return Math.min(left, cayley ? 1 : n - j - 1);
    }

    private double weight(int j, int left, int term) {
      return ways[j + 1][left - term] * (cayley && term == 1 ? n - j - 1 : 1);
    }

    @Override
    public void sample(int[] result, UniformRandomProvider random) {
      Permutations.setIdentity(result);
      for (int j = 0, left = k; left > 0; j++) {
        int term = drawTerm(j, left, random);
        if (cayley && term == 1) {
          Permutations.swap(result, j, j + 1 + Draws.below(n - j - 1, random));
        }
        for (int at = j + term; !cayley && at > j; at--) {
          Permutations.swap(result, at, at - 1);
        }
        left -= term;
      }
    }

    private int drawTerm(int j, int left, UniformRandomProvider random) {
      double total = 0;
      for (int term = 0; term <= largestTerm(j, left); term++) {
        total += weight(j, left, term);
      }
      double u = random.nextDouble() * total;
      int term = 0;
      for (; term < largestTerm(j, left) && u >= weight(j, left, term); term++) {
        u -= weight(j, left, term);
      }
      return term;
    }
  }
}

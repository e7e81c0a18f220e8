package org.qaplab.problem.swaptable;

import java.util.Arrays;
import java.util.List;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/**
 * The swap table that runs everywhere, in 64 bits, and explains the vector one.
 *
 * <p>The cost is a quadratic form in the 0-1 variables "item v is at position i". Its gradient is
 *
 * <pre>
 * G[i][v] = C[i][v] + Σ_j A[i][j]·B[v][σ(j)] + A[j][i]·B[σ(j)][v]
 * </pre>
 *
 * and so swapping the items u at i and v at j changes the cost by exactly
 *
 * <pre>
 * G[i][v] + G[j][u] − G[i][u] − G[j][v] + bend(A, i, j)·bend(B, u, v)
 * </pre>
 *
 * with bend(M, i, j) = M[i][i] + M[j][j] − M[i][j] − M[j][i]. A swap adds an outer product to G for
 * each of the {@link Matrices#passes}. Sums may wrap round, as only true costs are compared.
 */
final class PlainSwapChanges implements SwapChanges {
  private final int n;
  private final int[] items;
  private final List<Matrices> passes;
  private final long[][] gradient;
  private final long[][] positionBends;
  private final long[][] itemBends;
  private final long[][] forbiddenUntil;
  private final long[] itemFactors;
  private final long[] lowestCosts;
  private long swapsMade;
  private long scannedCost;
  private int cheapest;
  private int cheapestAllowed;

  PlainSwapChanges(Matrices matrices, int[] start) {
    n = start.length;
    items = start.clone();
    passes = matrices.passes();
    positionBends = new long[n][];
    itemBends = new long[n][];
    gradient = new long[n][];
    Matrix linear = matrices.linear();
    for (int i = 0; i < n; i++) {
      positionBends[i] = bends(matrices.a(), i);
      itemBends[i] = bends(matrices.b(), i);
      gradient[i] = linear == null ? new long[n] : linear.row(i).clone();
    }
    forbiddenUntil = new long[n][n];
    itemFactors = new long[n];
    lowestCosts = new long[n];
    for (Matrices pass : passes) {
      for (int i = 0; i < n; i++) {
        Checkpoint.before((long) n * n);
        for (int j = 0; j < n; j++) {
          addScaled(gradient[i], pass.b().row(items[j]), pass.a().row(j)[i]);
        }
      }
    }
  }

  static long[] bends(Matrix m, int i) {
    long[] bends = new long[m.size()];
    Arrays.setAll(bends, j -> m.row(i)[i] + m.row(j)[j] - m.row(i)[j] - m.row(j)[i]);
    return bends;
  }

  private static void addScaled(long[] sums, long[] values, long factor) {
    if (factor != 0) {
      for (int v = 0; v < sums.length; v++) {
        sums[v] += factor * values[v];
      }
    }
  }

  @Override
  public int[] items() {
    return items;
  }

  @Override
  public long change(int i, int j) {
    int u = items[i];
    int v = items[j];
    return gradient[i][v]
        + gradient[j][u]
        - gradient[i][u]
        - gradient[j][v]
        + positionBends[i][j] * itemBends[u][v];
  }

  @Override
  public void swap(int r, int s) {
    for (Matrices pass : passes) {
      long[] gained = pass.b().row(items[s]);
      long[] lost = pass.b().row(items[r]);
      for (int v = 0; v < n; v++) {
        itemFactors[v] = gained[v] - lost[v];
      }
      for (int i = 0; i < n; i++) {
        addScaled(gradient[i], itemFactors, pass.a().row(r)[i] - pass.a().row(s)[i]);
      }
    }
    Permutations.swap(items, r, s);
    swapsMade++;
  }

  @Override
  public void forbid(int i, int j, int swaps) {
    forbiddenUntil[Math.min(i, j)][Math.max(i, j)] = swapsMade + swaps;
  }

  @Override
  public void forbidAll(int i, int[] swaps) {
    for (int j = 0; j < n; j++) {
      forbid(i, j, swaps[j]);
    }
  }

  @Override
  public void scan(long cost) {
    scannedCost = cost;
    cheapest = 1;
    cheapestAllowed = NONE;
    long lowest = Long.MAX_VALUE;
    long lowestAllowed = Long.MAX_VALUE;
    for (int i = 0; i < n; i++) {
      long lowestOfRow = Long.MAX_VALUE;
      for (int j = i + 1; j < n; j++) {
        long after = cost + change(i, j);
        lowestOfRow = Math.min(lowestOfRow, after);
        if (after < lowest) {
          lowest = after;
          cheapest = i * n + j;
        }
        if (after < lowestAllowed && forbiddenUntil[i][j] <= swapsMade) {
          lowestAllowed = after;
          cheapestAllowed = i * n + j;
        }
      }
      lowestCosts[i] = lowestOfRow;
    }
  }

  @Override
  public int cheapest() {
    return cheapest;
  }

  @Override
  public int cheapestAllowed() {
    return cheapestAllowed;
  }

  @Override
  public int cheapestAllowedExcept(long change) {
    if (cheapestAllowed == NONE || change(cheapestAllowed / n, cheapestAllowed % n) != change) {
      return cheapestAllowed;
    }
    int found = NONE;
    long lowest = Long.MAX_VALUE;
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        long other = change(i, j);
        if (scannedCost + other < lowest && other != change && forbiddenUntil[i][j] <= swapsMade) {
          lowest = scannedCost + other;
          found = i * n + j;
        }
      }
    }
    return found;
  }

  @Override
  public long lowestCostFrom(int i) {
    return lowestCosts[i];
  }
}

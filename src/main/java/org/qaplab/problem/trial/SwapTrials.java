package org.qaplab.problem.trial;

import java.util.Arrays;
import java.util.Optional;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.kernel.Kernels;

/**
 * A permutation and the change in cost of any one swap, without a table. Every implementation gives
 * the same answers. With the items u at r and v at s, the change is
 *
 * <pre>
 * Σ_{k ≠ r, s} (A[r][k] − A[s][k])·(B[v][σ(k)] − B[u][σ(k)])  +  the same for Aᵀ and Bᵀ
 * </pre>
 *
 * and {@link #ownTerms}. A constant taken from all entries of A cancels in each difference, so the
 * entries that have its commonest value can be skipped like zeros. Sums may wrap round.
 */
public abstract class SwapTrials {
  /** The share of uncommon entries above which lanes are faster at every size in TrialBenchmark. */
  private static final double LANES_WIN = 0.06;

  /** If B is the sparser matrix, it takes the place of A, and σ⁻¹ that of σ. */
  private final boolean exchanged;

  private final Matrices matrices;
  private final long[] diagonalOfA;
  private final long[] diagonalOfB;
  private final boolean hasOwnTerms;
  private final boolean bothAsymmetric;
  final int[] map;
  private final int[] inverse;

  SwapTrials(Matrices matrices, boolean exchanged, int[] start) {
    this.matrices = matrices;
    this.exchanged = exchanged;
    map = exchanged ? Permutations.inverse(start) : start.clone();
    inverse = Permutations.inverse(map);
    diagonalOfA = matrices.a().diagonal();
    diagonalOfB = matrices.b().diagonal();
    bothAsymmetric = !matrices.a().isSymmetric() && !matrices.b().isSymmetric();
    hasOwnTerms =
        bothAsymmetric || matrices.linear() != null || (varies(diagonalOfA) && varies(diagonalOfB));
  }

  private static boolean varies(long[] values) {
    return Arrays.stream(values).anyMatch(value -> value != values[0]);
  }

  public static SwapTrials fastest(Instance instance, int[] start) {
    Matrices matrices = Definition.of(instance).quadraticForm();
    double ofA = SparseRows.density(matrices.a());
    double ofB = SparseRows.density(matrices.b());
    return (Math.min(ofA, ofB) > LANES_WIN
            ? inLanes(instance, start)
            : Optional.<SwapTrials>empty())
        .orElseGet(() -> sparse(matrices, ofB < ofA, start));
  }

  /** Empty without vector code, or if a change may pass 32 bits. */
  public static Optional<SwapTrials> inLanes(Instance instance, int[] start) {
    Matrices matrices = Definition.of(instance).quadraticForm();
    return Kernels.contiguous()
        .filter(kernel -> LaneTrials.isExactFor(matrices))
        .map(kernel -> new LaneTrials(matrices, start, kernel));
  }

  public static SwapTrials sparse(Instance instance, int[] start) {
    Matrices matrices = Definition.of(instance).quadraticForm();
    return sparse(
        matrices, SparseRows.density(matrices.b()) < SparseRows.density(matrices.a()), start);
  }

  private static SwapTrials sparse(Matrices matrices, boolean exchanged, int[] start) {
    return new SparseTrials(exchanged ? matrices.exchanged() : matrices, exchanged, start);
  }

  /** The permutation, to be read only. */
  public final int[] items() {
    return exchanged ? inverse : map;
  }

  /** Its inverse, to be read only. */
  public final int[] positions() {
    return exchanged ? map : inverse;
  }

  /** For two different positions. */
  public final long change(int i, int j) {
    int r = exchanged ? inverse[i] : i;
    int s = exchanged ? inverse[j] : j;
    return hasOwnTerms ? termsWithOthers(r, s) + ownTerms(r, s) : termsWithOthers(r, s);
  }

  public final void swap(int i, int j) {
    int r = exchanged ? inverse[i] : i;
    int s = exchanged ? inverse[j] : j;
    Permutations.swap(inverse, map[r], map[s]);
    Permutations.swap(map, r, s);
    swapped(r, s);
  }

  /** The diagonals, the two entries between r and s, and the linear costs. */
  private long ownTerms(int r, int s) {
    int u = map[r];
    int v = map[s];
    long change = (diagonalOfA[r] - diagonalOfA[s]) * (diagonalOfB[v] - diagonalOfB[u]);
    if (bothAsymmetric) {
      change +=
          (matrices.a().row(r)[s] - matrices.a().row(s)[r])
              * (matrices.b().row(v)[u] - matrices.b().row(u)[v]);
    }
    Matrix linear = matrices.linear();
    return linear == null
        ? change
        : change + linear.row(r)[v] + linear.row(s)[u] - linear.row(r)[u] - linear.row(s)[v];
  }

  abstract long termsWithOthers(int r, int s);

  abstract void swapped(int r, int s);
}

package org.qaplab.problem.kernel;

import java.util.Optional;

/**
 * The two sums that vector code computes, for non-negative matrices W (the weights) and P (whose
 * rows are permuted in registers). Permutations come as 16-bit lanes, padded with zeros.
 */
public interface LaneKernel {
  /** Makes kernels. */
  interface Factory {
    /** The fastest kernel that is exact for these entries and fast on this CPU, if any. */
    Optional<LaneKernel> create(int[][] weights, int[][] permuted, boolean symmetric);

    /** Empty where the CPU has no vector instructions to speak of. */
    Optional<ContiguousKernel> contiguous();

    /** Empty in the same case. */
    Optional<OrderKernel> orders();
  }

  String name();

  /** The length to which permutations are padded. */
  int paddedSize();

  /** Σ_i Σ_j W[i][j]·P[σ(i)][σ(j)]. */
  long sum(short[] sigma);

  /** Σ_i Σ_j W[i][j]·(D_i[x(j)] + D_i[y(j)]) over the first rows, with D_i = P[τ(i)] − P[σ(i)]. */
  long change(int[] rows, int count, short[] tau, short[] sigma, short[] x, short[] y);
}

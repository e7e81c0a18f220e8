package org.qaplab.problem.kernel;

import java.util.Optional;

/**
 * The two sums that vector code computes, for non-negative matrices W (the weights) and P (whose
 * rows are permuted in registers). Permutations come as 16-bit lanes, padded to a multiple of
 * {@link #MOST_LANES} with zeros. A kernel serves one thread.
 */
public interface LaneKernel {
  int MOST_LANES = 64;

  int MOST_ROWS = 128;

  /** Makes kernels. */
  interface Factory {
    /** The fastest kernel, if this CPU has it and the entries are small enough for it. */
    Optional<LaneKernel> ofBytes(int[][] weights, int[][] permuted, boolean symmetric);

    /** The lanes of that kernel, or 0 if this CPU lacks it. */
    int byteLanes();

    /** The kernel for larger entries, under the same conditions. */
    Optional<LaneKernel> ofShorts(int[][] weights, int[][] permuted, boolean symmetric);

    /** Empty where the CPU has no vector instructions to speak of. */
    Optional<ContiguousKernel> contiguous();

    /** Empty in the same case. */
    Optional<OrderKernel> orders();
  }

  String name();

  /** The columns that one register holds, which are called a window. */
  int lanes();

  /** The steps at which {@link #change} takes as long as {@link #sum}, in EvaluatorBenchmark. */
  int deltaLimit();

  /**
   * Σ_i Σ_j W[i][j]·P[σ(i)][σ(j)], plus a constant. The array needs {@link #MOST_LANES} more
   * entries than usual, and those past n may be overwritten.
   */
  long sum(short[] sigma);

  /**
   * Makes the first {@link Steps} one after another on a copy of σ, and adds up Σ_{j≠i}
   * W[i][j]·D[σ(j)] for each. D is the row of P that the step's row i gains, less the one it loses.
   * The steps must end in a permutation.
   */
  long change(int[] steps, int count, short[] sigma);
}

package org.qaplab.problem.kernel;

import java.util.Optional;
import jdk.incubator.vector.ShortVector;
import org.qaplab.io.system.Machine;

/**
 * Picks the kernel for this CPU, and none where a shuffle would not be one or a few instructions.
 */
final class VectorKernels implements LaneKernel.Factory {
  static final int BITS = ShortVector.SPECIES_PREFERRED.vectorBitSize();

  /** A kernel looks a row up in at most this many registers. */
  static final int MAX_SOURCES = 4;

  private final boolean shortShuffles;
  private final boolean byteShuffles;

  VectorKernels() {
    String architecture = System.getProperty("os.arch", "");
    shortShuffles = (architecture.equals("amd64") || architecture.equals("x86_64")) && BITS >= 256;
    // Shuffling 64 bytes needs VBMI, which the first AVX-512 processors lack.
    byteShuffles = shortShuffles && (BITS == 256 || Machine.cpuHas("avx512vbmi"));
  }

  @Override
  public Optional<LaneKernel> create(int[][] weights, int[][] permuted, boolean symmetric) {
    if (byteShuffles && ByteLaneKernel.isExactFor(weights, permuted)) {
      return Optional.of(new ByteLaneKernel(weights, permuted, symmetric));
    }
    if (shortShuffles && ShortLaneKernel.isExactFor(weights, permuted)) {
      return Optional.of(new ShortLaneKernel(weights, permuted, symmetric));
    }
    return Optional.empty();
  }

  @Override
  public Optional<ContiguousKernel> contiguous() {
    return BITS >= 128 ? Optional.of(new IntKernel()) : Optional.empty();
  }

  @Override
  public Optional<OrderKernel> orders() {
    return BITS >= 128 ? Optional.of(new OrderLaneKernel()) : Optional.empty();
  }

  static int maximum(int[][] matrix) {
    int maximum = 0;
    for (int[] row : matrix) {
      for (int entry : row) {
        maximum = Math.max(maximum, entry);
      }
    }
    return maximum;
  }

  /**
   * The weight of a term in the full sum, where symmetry folds the upper triangle onto the lower.
   */
  static int folded(int[][] weights, int i, int j, boolean symmetric) {
    return !symmetric || i == j ? weights[i][j] : j < i ? 2 * weights[i][j] : 0;
  }
}

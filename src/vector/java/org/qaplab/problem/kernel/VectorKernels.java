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
  public Optional<LaneKernel> ofBytes(int[][] weights, int[][] permuted, boolean symmetric) {
    return byteShuffles && ByteLaneKernel.isExactFor(weights, permuted)
        ? Optional.of(new ByteLaneKernel(weights, permuted, symmetric))
        : Optional.empty();
  }

  @Override
  public int byteLanes() {
    return byteShuffles ? BITS / Byte.SIZE : 0;
  }

  @Override
  public Optional<LaneKernel> ofShorts(int[][] weights, int[][] permuted, boolean symmetric) {
    return shortShuffles && ShortLaneKernel.isExactFor(weights, permuted)
        ? Optional.of(new ShortLaneKernel(weights, permuted, symmetric))
        : Optional.empty();
  }

  @Override
  public Optional<ContiguousKernel> contiguous() {
    return BITS >= 128 ? Optional.of(new IntKernel()) : Optional.empty();
  }

  @Override
  public Optional<OrderKernel> orders() {
    return BITS >= 128 ? Optional.of(new OrderLaneKernel()) : Optional.empty();
  }

  /**
   * Leaves an index of a kernel's table as it is. The JIT then knows that adding to it cannot
   * overflow, and folds the additions into the loads.
   */
  static int small(int index) {
    return index & 0xFFFFF;
  }
}

package org.qaplab.problem.kernel;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for larger entries: P in 16-bit lanes, weights and products in 32, sums in 64. The
 * weights of a block's even columns are stored before those of its odd ones, to match the halves of
 * a 32-bit lane. Laid out like {@link ByteLaneKernel}, for the reason given there.
 */
final class ShortLaneKernel implements LaneKernel {
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int WIDE = SHORTS.length();
  private static final int HALF = INTS.length();

  private final int n;
  private final int stride;
  private final boolean symmetric;
  private final short[] permuted;
  private final int[] weights;
  private final int[] foldedWeights;

  /** A 32-bit lane sums one column, whose terms are at most 2·range times their weight. */
  static boolean isExactFor(int[][] weights, int[][] permuted) {
    long twiceRange = 2L * VectorKernels.maximum(permuted);
    if (weights.length > VectorKernels.MAX_SOURCES * WIDE || twiceRange > Short.MAX_VALUE) {
      return false;
    }
    for (int j = 0; j < weights.length; j++) {
      long columnSum = 0;
      for (int[] row : weights) {
        columnSum += row[j];
      }
      if (columnSum * twiceRange > Integer.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }

  ShortLaneKernel(int[][] w, int[][] p, boolean symmetric) {
    this.symmetric = symmetric;
    n = w.length;
    stride = (n + WIDE - 1) / WIDE * WIDE;
    permuted = new short[n * stride];
    weights = new int[n * stride];
    foldedWeights = new int[n * stride];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int at = i * stride + j / WIDE * WIDE + j % 2 * HALF + j % WIDE / 2;
        permuted[i * stride + j] = (short) p[i][j];
        weights[at] = w[i][j];
        foldedWeights[at] = VectorKernels.folded(w, i, j, symmetric);
      }
    }
  }

  @Override
  public String name() {
    return "vector-" + VectorKernels.BITS + "-shorts";
  }

  @Override
  public int paddedSize() {
    return stride;
  }

  @Override
  public long sum(short[] sigma) {
    long total = 0;
    for (int column = 0; column < n; column += WIDE) {
      total += sumOfBlock(sigma, column);
    }
    return total;
  }

  private long sumOfBlock(short[] sigma, int column) {
    ShortVector wanted = ShortVector.fromArray(SHORTS, sigma, column);
    VectorShuffle<Short> lanes = wanted.and((short) (WIDE - 1)).toShuffle();
    ShortVector inSecond =
        ShortVector.broadcast(SHORTS, (short) (WIDE - 1))
            .sub(wanted)
            .lanewise(VectorOperators.ASHR, 15);
    ShortVector inThird =
        ShortVector.broadcast(SHORTS, (short) (2 * WIDE - 1))
            .sub(wanted)
            .lanewise(VectorOperators.ASHR, 15);
    ShortVector inFourth =
        ShortVector.broadcast(SHORTS, (short) (3 * WIDE - 1))
            .sub(wanted)
            .lanewise(VectorOperators.ASHR, 15);
    IntVector even = IntVector.zero(INTS);
    IntVector odd = IntVector.zero(INTS);
    for (int i = symmetric ? column : 0; i < n; i++) {
      int row = sigma[i] * stride;
      ShortVector found = ShortVector.fromArray(SHORTS, permuted, row).rearrange(lanes);
      if (n > WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, permuted, row + WIDE).rearrange(lanes), inSecond);
      }
      if (n > 2 * WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, permuted, row + 2 * WIDE).rearrange(lanes), inThird);
      }
      if (n > 3 * WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, permuted, row + 3 * WIDE).rearrange(lanes), inFourth);
      }
      IntVector pairs = found.reinterpretAsInts();
      int at = i * stride + column;
      even = pairs.and(0xFFFF).mul(IntVector.fromArray(INTS, foldedWeights, at)).add(even);
      odd =
          pairs
              .lanewise(VectorOperators.LSHR, 16)
              .mul(IntVector.fromArray(INTS, foldedWeights, at + HALF))
              .add(odd);
    }
    // Two sums below 2^31 make one below 2^32, read as unsigned.
    LongVector sums = IntVector.zero(INTS).add(even).add(odd).reinterpretAsLongs();
    return sums.and(0xFFFFFFFFL)
        .add(sums.lanewise(VectorOperators.LSHR, 32))
        .reduceLanes(VectorOperators.ADD);
  }

  @Override
  public long change(int[] rows, int count, short[] tau, short[] sigma, short[] x, short[] y) {
    long total = 0;
    for (int column = 0; column < n; column += WIDE) {
      total += changeOfBlock(rows, count, tau, sigma, x, y, column);
    }
    return total;
  }

  private long changeOfBlock(
      int[] rows, int count, short[] tau, short[] sigma, short[] x, short[] y, int column) {
    ShortVector wantedX = ShortVector.fromArray(SHORTS, x, column);
    ShortVector wantedY = ShortVector.fromArray(SHORTS, y, column);
    VectorShuffle<Short> lanesX = wantedX.and((short) (WIDE - 1)).toShuffle();
    VectorShuffle<Short> lanesY = wantedY.and((short) (WIDE - 1)).toShuffle();
    ShortVector inSecondX =
        ShortVector.broadcast(SHORTS, (short) (WIDE - 1))
            .sub(wantedX)
            .lanewise(VectorOperators.ASHR, 15);
    ShortVector inThirdX =
        ShortVector.broadcast(SHORTS, (short) (2 * WIDE - 1))
            .sub(wantedX)
            .lanewise(VectorOperators.ASHR, 15);
    ShortVector inFourthX =
        ShortVector.broadcast(SHORTS, (short) (3 * WIDE - 1))
            .sub(wantedX)
            .lanewise(VectorOperators.ASHR, 15);
    ShortVector inSecondY =
        ShortVector.broadcast(SHORTS, (short) (WIDE - 1))
            .sub(wantedY)
            .lanewise(VectorOperators.ASHR, 15);
    ShortVector inThirdY =
        ShortVector.broadcast(SHORTS, (short) (2 * WIDE - 1))
            .sub(wantedY)
            .lanewise(VectorOperators.ASHR, 15);
    ShortVector inFourthY =
        ShortVector.broadcast(SHORTS, (short) (3 * WIDE - 1))
            .sub(wantedY)
            .lanewise(VectorOperators.ASHR, 15);
    IntVector even = IntVector.zero(INTS);
    IntVector odd = IntVector.zero(INTS);
    for (int t = 0; t < count; t++) {
      int i = rows[t];
      int gained = tau[i] * stride;
      int lost = sigma[i] * stride;
      ShortVector first =
          ShortVector.fromArray(SHORTS, permuted, gained)
              .sub(ShortVector.fromArray(SHORTS, permuted, lost));
      ShortVector foundX = first.rearrange(lanesX);
      ShortVector foundY = first.rearrange(lanesY);
      if (n > WIDE) {
        ShortVector second =
            ShortVector.fromArray(SHORTS, permuted, gained + WIDE)
                .sub(ShortVector.fromArray(SHORTS, permuted, lost + WIDE));
        foundX = foundX.bitwiseBlend(second.rearrange(lanesX), inSecondX);
        foundY = foundY.bitwiseBlend(second.rearrange(lanesY), inSecondY);
      }
      if (n > 2 * WIDE) {
        ShortVector third =
            ShortVector.fromArray(SHORTS, permuted, gained + 2 * WIDE)
                .sub(ShortVector.fromArray(SHORTS, permuted, lost + 2 * WIDE));
        foundX = foundX.bitwiseBlend(third.rearrange(lanesX), inThirdX);
        foundY = foundY.bitwiseBlend(third.rearrange(lanesY), inThirdY);
      }
      if (n > 3 * WIDE) {
        ShortVector fourth =
            ShortVector.fromArray(SHORTS, permuted, gained + 3 * WIDE)
                .sub(ShortVector.fromArray(SHORTS, permuted, lost + 3 * WIDE));
        foundX = foundX.bitwiseBlend(fourth.rearrange(lanesX), inFourthX);
        foundY = foundY.bitwiseBlend(fourth.rearrange(lanesY), inFourthY);
      }
      IntVector pairs = foundX.add(foundY).reinterpretAsInts();
      int at = i * stride + column;
      IntVector evenColumns =
          pairs.lanewise(VectorOperators.LSHL, 16).lanewise(VectorOperators.ASHR, 16);
      IntVector oddColumns = pairs.lanewise(VectorOperators.ASHR, 16);
      even = evenColumns.mul(IntVector.fromArray(INTS, weights, at)).add(even);
      odd = oddColumns.mul(IntVector.fromArray(INTS, weights, at + HALF)).add(odd);
    }
    // Adding 2^31 makes each sum unsigned, and so cheap to widen.
    LongVector evens = IntVector.broadcast(INTS, Integer.MIN_VALUE).add(even).reinterpretAsLongs();
    LongVector odds = IntVector.broadcast(INTS, Integer.MIN_VALUE).add(odd).reinterpretAsLongs();
    return evens
            .and(0xFFFFFFFFL)
            .add(evens.lanewise(VectorOperators.LSHR, 32))
            .add(odds.and(0xFFFFFFFFL))
            .add(odds.lanewise(VectorOperators.LSHR, 32))
            .reduceLanes(VectorOperators.ADD)
        - ((long) WIDE << 31);
  }
}

package org.qaplab.problem.kernel;

import static org.qaplab.problem.kernel.VectorKernels.small;

import java.util.Arrays;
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

  private static final int ROW = VectorKernels.MAX_SOURCES * WIDE;

  /** Read from MOST_ROWS + c − j on, it has all bits set in the window at c but for column j. */
  private static final short[] HOLE = new short[2 * MOST_ROWS];

  static {
    Arrays.fill(HOLE, (short) -1);
    HOLE[MOST_ROWS] = 0;
  }

  private final int n;
  private final boolean symmetric;
  private final Aligned<short[]> permuted;
  private final Aligned<int[]> weights;

  /** For the full sum, where symmetry folds the upper triangle onto the lower. */
  private final Aligned<int[]> foldedWeights;

  /** A 32-bit lane sums one column, whose terms are at most 2·range times their weight. */
  static boolean isExactFor(int[][] weights, int[][] permuted) {
    long twiceRange = 2L * ByteTables.maximum(permuted);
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
    permuted = Aligned.shorts(n * ROW);
    weights = Aligned.ints(n * ROW);
    foldedWeights = Aligned.ints(n * ROW);
    int permutedAt = permuted.start();
    int weightsAt = weights.start();
    int foldedAt = foldedWeights.start();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int at = i * ROW + j / WIDE * WIDE + j % 2 * HALF + j % WIDE / 2;
        permuted.array()[permutedAt + i * ROW + j] = (short) p[i][j];
        weights.array()[weightsAt + at] = i == j ? 0 : w[i][j];
        foldedWeights.array()[foldedAt + at] =
            !symmetric || i == j ? w[i][j] : j < i ? 2 * w[i][j] : 0;
      }
    }
  }

  @Override
  public String name() {
    return "vector-" + VectorKernels.BITS + "-shorts";
  }

  @Override
  public int lanes() {
    return WIDE;
  }

  @Override
  public int deltaLimit() {
    return n / 4;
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
    short[] p = permuted.array();
    int[] w = foldedWeights.array();
    int permutedAt = permuted.start();
    int weightsAt = foldedWeights.start();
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
    for (int i = small(symmetric ? column : 0); i < small(n); i++) {
      int row = small(permutedAt) + (char) sigma[i] * ROW;
      ShortVector found = ShortVector.fromArray(SHORTS, p, row).rearrange(lanes);
      if (n > WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, p, row + WIDE).rearrange(lanes), inSecond);
      }
      if (n > 2 * WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, p, row + 2 * WIDE).rearrange(lanes), inThird);
      }
      if (n > 3 * WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, p, row + 3 * WIDE).rearrange(lanes), inFourth);
      }
      IntVector pairs = found.reinterpretAsInts();
      int at = small(weightsAt + column) + i * ROW;
      even = pairs.and(0xFFFF).mul(IntVector.fromArray(INTS, w, at)).add(even);
      odd =
          pairs
              .lanewise(VectorOperators.LSHR, 16)
              .mul(IntVector.fromArray(INTS, w, at + HALF))
              .add(odd);
    }
    // Two sums below 2^31 make one below 2^32, read as unsigned.
    LongVector sums = IntVector.zero(INTS).add(even).add(odd).reinterpretAsLongs();
    return sums.and(0xFFFFFFFFL)
        .add(sums.lanewise(VectorOperators.LSHR, 32))
        .reduceLanes(VectorOperators.ADD);
  }

  @Override
  public long change(int[] steps, int count, short[] sigma) {
    int permutedAt = permuted.start();
    int weightsAt = weights.start();
    long total = 0;
    for (int column = 0; column < n; column += WIDE) {
      total +=
          changeOfBlock(
              permuted.array(),
              permutedAt,
              weights.array(),
              weightsAt + column,
              steps,
              count,
              sigma,
              column,
              n);
    }
    return total;
  }

  private static long changeOfBlock(
      short[] p,
      int permutedAt,
      int[] w,
      int weightsAt,
      int[] steps,
      int count,
      short[] sigma,
      int column,
      int n) {
    ShortVector wanted = ShortVector.fromArray(SHORTS, sigma, column);
    IntVector even = IntVector.zero(INTS);
    IntVector odd = IntVector.zero(INTS);
    for (int t = 0; t < count; t++) {
      int step = steps[t];
      ShortVector others =
          ShortVector.fromArray(SHORTS, HOLE, MOST_ROWS + column - Steps.row(step));
      wanted =
          ShortVector.broadcast(SHORTS, (short) Steps.gained(step)).bitwiseBlend(wanted, others);
      VectorShuffle<Short> lanes = wanted.and((short) (WIDE - 1)).toShuffle();
      int gained = small(permutedAt) + Steps.gained(step) * ROW;
      int lost = small(permutedAt) + Steps.lost(step) * ROW;
      ShortVector found =
          ShortVector.fromArray(SHORTS, p, gained)
              .sub(ShortVector.fromArray(SHORTS, p, lost))
              .rearrange(lanes);
      if (n > WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, p, gained + WIDE)
                    .sub(ShortVector.fromArray(SHORTS, p, lost + WIDE))
                    .rearrange(lanes),
                ShortVector.broadcast(SHORTS, (short) (WIDE - 1))
                    .sub(wanted)
                    .lanewise(VectorOperators.ASHR, 15));
      }
      if (n > 2 * WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, p, gained + 2 * WIDE)
                    .sub(ShortVector.fromArray(SHORTS, p, lost + 2 * WIDE))
                    .rearrange(lanes),
                ShortVector.broadcast(SHORTS, (short) (2 * WIDE - 1))
                    .sub(wanted)
                    .lanewise(VectorOperators.ASHR, 15));
      }
      if (n > 3 * WIDE) {
        found =
            found.bitwiseBlend(
                ShortVector.fromArray(SHORTS, p, gained + 3 * WIDE)
                    .sub(ShortVector.fromArray(SHORTS, p, lost + 3 * WIDE))
                    .rearrange(lanes),
                ShortVector.broadcast(SHORTS, (short) (3 * WIDE - 1))
                    .sub(wanted)
                    .lanewise(VectorOperators.ASHR, 15));
      }
      int at = small(weightsAt) + Steps.row(step) * ROW;
      IntVector pairs = found.reinterpretAsInts();
      even =
          pairs
              .lanewise(VectorOperators.LSHL, 16)
              .lanewise(VectorOperators.ASHR, 16)
              .mul(IntVector.fromArray(INTS, w, at))
              .add(even);
      odd =
          pairs
              .lanewise(VectorOperators.ASHR, 16)
              .mul(IntVector.fromArray(INTS, w, at + HALF))
              .add(odd);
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

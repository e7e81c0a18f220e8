package org.qaplab.problem.kernel;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for small entries: P in 8-bit lanes, products in 16, sums in 32. One shuffle fetches
 * two entries of a row into the two bytes of each 16-bit lane.
 *
 * <p>Each block has a method with one flat loop, and the shuffles are spelled out in it. JDK 17
 * puts vectors on the heap when they cross nested loops or a call that it declines to inline. For
 * the same reason a running sum is only ever an argument: as a receiver, its class would have to be
 * guessed from a profile.
 *
 * <p>A 32-bit lane holds two products, low + 2^16·high. {@code both} sums the lanes as they are and
 * {@code high} their upper halves, so the sum of all products is both + (1 − 2^16)·high.
 */
final class ByteLaneKernel implements LaneKernel {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int WIDE = BYTES.length();
  private static final int HALF = SHORTS.length();

  private final int n;
  private final int stride;
  private final boolean symmetric;
  private final byte range;
  private final byte[] permuted;
  private final short[] weights;
  private final short[] foldedWeights;

  /** What adding the range to each difference, to keep it unsigned, adds to a row's sum. */
  private final int[] biasOfRow;

  static boolean isExactFor(int[][] weights, int[][] permuted) {
    long range = VectorKernels.maximum(permuted);
    long weight = VectorKernels.maximum(weights);
    return weights.length <= Math.min(128, VectorKernels.MAX_SOURCES * WIDE)
        && range <= Byte.MAX_VALUE
        && 4 * range * weight <= 0xFFFF;
  }

  ByteLaneKernel(int[][] w, int[][] p, boolean symmetric) {
    this.symmetric = symmetric;
    n = w.length;
    stride = (n + WIDE - 1) / WIDE * WIDE;
    range = (byte) VectorKernels.maximum(p);
    // The fourth register may be read past the last row; no lane takes from it then.
    permuted = new byte[n * stride + WIDE];
    weights = new short[n * stride];
    foldedWeights = new short[n * stride];
    biasOfRow = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        permuted[i * stride + j] = (byte) p[i][j];
        weights[i * stride + j] = (short) w[i][j];
        foldedWeights[i * stride + j] = (short) VectorKernels.folded(w, i, j, symmetric);
        biasOfRow[i] += 2 * range * w[i][j];
      }
    }
  }

  @Override
  public String name() {
    return "vector-" + VectorKernels.BITS + "-bytes";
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

  private int sumOfBlock(short[] sigma, int column) {
    ByteVector wanted =
        ShortVector.fromArray(SHORTS, sigma, column + HALF)
            .lanewise(VectorOperators.LSHL, 8)
            .or(ShortVector.fromArray(SHORTS, sigma, column))
            .reinterpretAsBytes();
    VectorShuffle<Byte> lanes = wanted.and((byte) (WIDE - 1)).toShuffle();
    VectorMask<Byte> inSecond = wanted.compare(VectorOperators.GE, (byte) WIDE);
    VectorMask<Byte> inThird = wanted.compare(VectorOperators.GE, (byte) (2 * WIDE));
    VectorMask<Byte> inFourth = wanted.compare(VectorOperators.GE, (byte) (3 * WIDE));
    IntVector both = IntVector.zero(INTS);
    IntVector high = IntVector.zero(INTS);
    for (int i = symmetric ? column : 0; i < n; i++) {
      int row = sigma[i] * stride;
      ByteVector found = ByteVector.fromArray(BYTES, permuted, row).rearrange(lanes);
      if (n > WIDE) {
        found =
            found.blend(
                ByteVector.fromArray(BYTES, permuted, row + WIDE).rearrange(lanes), inSecond);
      }
      if (WIDE < 64 && n > 2 * WIDE) {
        found =
            found
                .blend(
                    ByteVector.fromArray(BYTES, permuted, row + 2 * WIDE).rearrange(lanes), inThird)
                .blend(
                    ByteVector.fromArray(BYTES, permuted, row + 3 * WIDE).rearrange(lanes),
                    inFourth);
      }
      ShortVector pairs = found.reinterpretAsShorts();
      int at = i * stride + column;
      IntVector products =
          pairs
              .and((short) 0xFF)
              .mul(ShortVector.fromArray(SHORTS, foldedWeights, at))
              .add(
                  pairs
                      .lanewise(VectorOperators.LSHR, 8)
                      .mul(ShortVector.fromArray(SHORTS, foldedWeights, at + HALF)))
              .reinterpretAsInts();
      both = products.add(both);
      high = products.lanewise(VectorOperators.LSHR, 16).add(high);
    }
    return IntVector.broadcast(INTS, 1 - (1 << 16))
        .mul(high)
        .add(both)
        .reduceLanes(VectorOperators.ADD);
  }

  @Override
  public long change(int[] rows, int count, short[] tau, short[] sigma, short[] x, short[] y) {
    long total = 0;
    for (int t = 0; t < count; t++) {
      total -= biasOfRow[rows[t]];
    }
    for (int column = 0; column < n; column += HALF) {
      total += changeOfBlock(rows, count, tau, sigma, x, y, column);
    }
    return total;
  }

  private int changeOfBlock(
      int[] rows, int count, short[] tau, short[] sigma, short[] x, short[] y, int column) {
    ByteVector wanted =
        ShortVector.fromArray(SHORTS, x, column)
            .lanewise(VectorOperators.LSHL, 8)
            .or(ShortVector.fromArray(SHORTS, y, column))
            .reinterpretAsBytes();
    VectorShuffle<Byte> lanes = wanted.and((byte) (WIDE - 1)).toShuffle();
    VectorMask<Byte> inSecond = wanted.compare(VectorOperators.GE, (byte) WIDE);
    VectorMask<Byte> inThird = wanted.compare(VectorOperators.GE, (byte) (2 * WIDE));
    VectorMask<Byte> inFourth = wanted.compare(VectorOperators.GE, (byte) (3 * WIDE));
    ByteVector bias = ByteVector.broadcast(BYTES, range);
    IntVector both = IntVector.zero(INTS);
    IntVector high = IntVector.zero(INTS);
    for (int t = 0; t < count; t++) {
      int i = rows[t];
      int gained = tau[i] * stride;
      int lost = sigma[i] * stride;
      ByteVector found =
          ByteVector.fromArray(BYTES, permuted, gained)
              .sub(ByteVector.fromArray(BYTES, permuted, lost))
              .rearrange(lanes);
      if (n > WIDE) {
        found =
            found.blend(
                ByteVector.fromArray(BYTES, permuted, gained + WIDE)
                    .sub(ByteVector.fromArray(BYTES, permuted, lost + WIDE))
                    .rearrange(lanes),
                inSecond);
      }
      if (WIDE < 64 && n > 2 * WIDE) {
        found =
            found
                .blend(
                    ByteVector.fromArray(BYTES, permuted, gained + 2 * WIDE)
                        .sub(ByteVector.fromArray(BYTES, permuted, lost + 2 * WIDE))
                        .rearrange(lanes),
                    inThird)
                .blend(
                    ByteVector.fromArray(BYTES, permuted, gained + 3 * WIDE)
                        .sub(ByteVector.fromArray(BYTES, permuted, lost + 3 * WIDE))
                        .rearrange(lanes),
                    inFourth);
      }
      ShortVector pairs = found.add(bias).reinterpretAsShorts();
      IntVector products =
          pairs
              .and((short) 0xFF)
              .add(pairs.lanewise(VectorOperators.LSHR, 8))
              .mul(ShortVector.fromArray(SHORTS, weights, i * stride + column))
              .reinterpretAsInts();
      both = products.add(both);
      high = products.lanewise(VectorOperators.LSHR, 16).add(high);
    }
    return IntVector.broadcast(INTS, 1 - (1 << 16))
        .mul(high)
        .add(both)
        .reduceLanes(VectorOperators.ADD);
  }
}

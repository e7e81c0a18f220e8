package org.qaplab.problem.kernel;

import static org.qaplab.problem.kernel.VectorKernels.small;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel for small entries: P in 8-bit lanes, and products in 16. One shuffle fetches a window
 * of columns from a row: its first half into the low bytes of the 16-bit lanes, and its second half
 * into the high ones.
 *
 * <p>Each block has a method with one flat loop, and the shuffles are spelled out in it. JDK 17
 * puts vectors on the heap when they cross nested loops or a call that it declines to inline. For
 * the same reason a running sum is only ever an argument: as a receiver, its class would have to be
 * guessed from a profile. A much longer method would pass the JIT's limit on inlining.
 */
final class ByteLaneKernel implements LaneKernel {
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int WIDE = BYTES.length();
  private static final int HALF = SHORTS.length();
  private static final boolean AVX_512 = WIDE == 64;
  private static final VectorMask<Byte> NO_LANES = BYTES.maskAll(false);

  private static final int ROW = ByteTables.ROW;

  /** The bytes of one window's 16-bit weights. */
  private static final int WINDOW = 2 * WIDE;

  /**
   * Read from HOLE_AT[j] + c on, it has all bits set in the window at c but for column j's lane.
   */
  private static final byte[] HOLE = new byte[2 * ROW];

  private static final char[] HOLE_AT = new char[256];

  static {
    Arrays.fill(HOLE, (byte) -1);
    HOLE[ROW] = 0;
    for (int j = 0; j < ROW; j++) {
      HOLE_AT[j] = (char) (ROW - (j / WIDE * WIDE + j % HALF * 2 + j % WIDE / HALF));
    }
  }

  private final int n;
  private final Aligned<byte[]> tables;
  private final ByteTables.Tile[] tiles;
  private final int factor;

  static boolean isExactFor(int[][] weights, int[][] permuted) {
    return weights.length <= Math.min(MOST_ROWS, VectorKernels.MAX_SOURCES * WIDE)
        && ByteTables.fit(ByteTables.maximum(weights), ByteTables.maximum(permuted));
  }

  ByteLaneKernel(int[][] w, int[][] p, boolean symmetric) {
    n = w.length;
    ByteTables made = new ByteTables(w, p, symmetric, WIDE);
    tables = made.bytes();
    tiles = made.tiles();
    factor = made.factor();
  }

  @Override
  public String name() {
    return "vector-" + VectorKernels.BITS + "-bytes";
  }

  @Override
  public int lanes() {
    return WIDE;
  }

  @Override
  public int deltaLimit() {
    return 3 * n / 8;
  }

  @Override
  public long sum(short[] sigma) {
    if (n > WIDE) {
      // A tile's window may wrap round from the last columns to the first.
      System.arraycopy(sigma, 0, sigma, n, WIDE);
    }
    int start = tables.start();
    long total = 0;
    for (ByteTables.Tile tile : tiles) {
      total +=
          sumOfBlock(
              tables.array(),
              start,
              start + tile.offset(),
              sigma,
              tile.firstColumn(),
              tile.firstRow(),
              tile.endRow(),
              n);
    }
    return factor * total;
  }

  /** The 16-bit sums wrap on the way, and the tile's biases make them end from 0 to 65535. */
  private static int sumOfBlock(
      byte[] tables, int start, int tileAt, short[] sigma, int column, int from, int to, int n) {
    ByteVector wanted =
        ShortVector.fromArray(SHORTS, sigma, column + HALF)
            .lanewise(VectorOperators.LSHL, 8)
            .or(ShortVector.fromArray(SHORTS, sigma, column))
            .reinterpretAsBytes();
    VectorShuffle<Byte> lanes = wanted.and((byte) (WIDE - 1)).toShuffle();
    VectorMask<Byte> inSecond = wanted.compare(VectorOperators.GE, (byte) WIDE);
    VectorMask<Byte> inThird =
        AVX_512 ? NO_LANES : wanted.compare(VectorOperators.GE, (byte) (2 * WIDE));
    VectorMask<Byte> inFourth =
        AVX_512 ? NO_LANES : wanted.compare(VectorOperators.GE, (byte) (3 * WIDE));
    // JDK 17 blends by a vector in one AVX-512 instruction, and by a mask in two.
    ByteVector onesInSecond =
        !AVX_512
            ? wanted
            : ByteVector.zero(BYTES).blend(ByteVector.broadcast(BYTES, (byte) -1), inSecond);
    ShortVector low = ByteVector.fromArray(BYTES, tables, tileAt - WINDOW).reinterpretAsShorts();
    ShortVector high = ByteVector.fromArray(BYTES, tables, tileAt - WIDE).reinterpretAsShorts();
    int rowZero = small(tileAt - from * WINDOW);
    for (int i = small(from); i < small(to); i++) {
      int row = small(start) + (char) sigma[i] * ROW;
      ByteVector found = ByteVector.fromArray(BYTES, tables, row).rearrange(lanes);
      if (n > WIDE) {
        ByteVector second = ByteVector.fromArray(BYTES, tables, row + WIDE).rearrange(lanes);
        found = AVX_512 ? found.bitwiseBlend(second, onesInSecond) : found.blend(second, inSecond);
      }
      if (!AVX_512 && n > 2 * WIDE) {
        found =
            found.blend(
                ByteVector.fromArray(BYTES, tables, row + 2 * WIDE).rearrange(lanes), inThird);
      }
      if (!AVX_512 && n > 3 * WIDE) {
        found =
            found.blend(
                ByteVector.fromArray(BYTES, tables, row + 3 * WIDE).rearrange(lanes), inFourth);
      }
      ShortVector pairs = found.reinterpretAsShorts();
      int at = rowZero + i * WINDOW;
      low =
          pairs
              .and((short) 0xFF)
              .mul(ByteVector.fromArray(BYTES, tables, at).reinterpretAsShorts())
              .add(low);
      high =
          pairs
              .lanewise(VectorOperators.LSHR, 8)
              .mul(ByteVector.fromArray(BYTES, tables, at + WIDE).reinterpretAsShorts())
              .add(high);
    }
    IntVector lows = ShortVector.zero(SHORTS).add(low).reinterpretAsInts();
    IntVector highs = ShortVector.zero(SHORTS).add(high).reinterpretAsInts();
    return lows.and(0xFFFF)
        .add(lows.lanewise(VectorOperators.LSHR, 16))
        .add(highs.and(0xFFFF))
        .add(highs.lanewise(VectorOperators.LSHR, 16))
        .reduceLanes(VectorOperators.ADD);
  }

  @Override
  public long change(int[] steps, int count, short[] sigma) {
    int start = tables.start();
    if (AVX_512 && n > WIDE) {
      return changeOfBothWindows(tables.array(), start, steps, count, sigma, n);
    }
    long total = 0;
    for (int column = 0; column < n; column += WIDE) {
      total += changeOfBlock(tables.array(), start, steps, count, sigma, column, n);
    }
    return total;
  }

  /** A step first puts its new target into the window, where its own weight is zero. */
  private static int changeOfBlock(
      byte[] tables, int start, int[] steps, int count, short[] sigma, int column, int n) {
    ByteVector wanted =
        ShortVector.fromArray(SHORTS, sigma, column + HALF)
            .lanewise(VectorOperators.LSHL, 8)
            .or(ShortVector.fromArray(SHORTS, sigma, column))
            .reinterpretAsBytes();
    int weights = small(start + n * ROW + 2 * column);
    IntVector sums = IntVector.zero(INTS);
    for (int t = 0; t < count; t++) {
      int step = steps[t];
      ByteVector others =
          ByteVector.fromArray(BYTES, HOLE, HOLE_AT[Steps.row(step)] + small(column));
      wanted = ByteVector.broadcast(BYTES, (byte) Steps.gained(step)).bitwiseBlend(wanted, others);
      VectorShuffle<Byte> lanes = (AVX_512 ? wanted : wanted.and((byte) (WIDE - 1))).toShuffle();
      int gained = small(start) + Steps.gained(step) * ROW;
      int lost = small(start) + Steps.lost(step) * ROW;
      ByteVector found =
          ByteVector.fromArray(BYTES, tables, gained)
              .sub(ByteVector.fromArray(BYTES, tables, lost))
              .rearrange(lanes);
      if (!AVX_512 && n > WIDE) {
        found =
            found.blend(
                ByteVector.fromArray(BYTES, tables, gained + WIDE)
                    .sub(ByteVector.fromArray(BYTES, tables, lost + WIDE))
                    .rearrange(lanes),
                wanted.compare(VectorOperators.GT, (byte) (WIDE - 1)));
      }
      if (!AVX_512 && n > 2 * WIDE) {
        found =
            found.blend(
                ByteVector.fromArray(BYTES, tables, gained + 2 * WIDE)
                    .sub(ByteVector.fromArray(BYTES, tables, lost + 2 * WIDE))
                    .rearrange(lanes),
                wanted.compare(VectorOperators.GT, (byte) (2 * WIDE - 1)));
      }
      if (!AVX_512 && n > 3 * WIDE) {
        found =
            found.blend(
                ByteVector.fromArray(BYTES, tables, gained + 3 * WIDE)
                    .sub(ByteVector.fromArray(BYTES, tables, lost + 3 * WIDE))
                    .rearrange(lanes),
                wanted.compare(VectorOperators.GT, (byte) (3 * WIDE - 1)));
      }
      int at = weights + Steps.row(step) * (2 * ROW);
      ShortVector pairs = found.reinterpretAsShorts();
      IntVector halves =
          pairs
              .lanewise(VectorOperators.LSHL, 8)
              .lanewise(VectorOperators.ASHR, 8)
              .mul(ByteVector.fromArray(BYTES, tables, at).reinterpretAsShorts())
              .add(
                  pairs
                      .lanewise(VectorOperators.ASHR, 8)
                      .mul(ByteVector.fromArray(BYTES, tables, at + WIDE).reinterpretAsShorts()))
              .reinterpretAsInts();
      sums =
          halves
              .lanewise(VectorOperators.LSHL, 16)
              .lanewise(VectorOperators.ASHR, 16)
              .add(halves.lanewise(VectorOperators.ASHR, 16))
              .add(sums);
    }
    return IntVector.zero(INTS).add(sums).reduceLanes(VectorOperators.ADD);
  }

  /**
   * The same for both windows of AVX-512 in one pass, in which they share each row's difference.
   * The launcher compiles the methods named "OfBlock" early. This one would then keep vectors on
   * the heap.
   */
  private static int changeOfBothWindows(
      byte[] tables, int start, int[] steps, int count, short[] sigma, int n) {
    ByteVector left =
        ShortVector.fromArray(SHORTS, sigma, HALF)
            .lanewise(VectorOperators.LSHL, 8)
            .or(ShortVector.fromArray(SHORTS, sigma, 0))
            .reinterpretAsBytes();
    ByteVector right =
        ShortVector.fromArray(SHORTS, sigma, WIDE + HALF)
            .lanewise(VectorOperators.LSHL, 8)
            .or(ShortVector.fromArray(SHORTS, sigma, WIDE))
            .reinterpretAsBytes();
    ByteVector ones = ByteVector.broadcast(BYTES, (byte) -1);
    ByteVector leftInSecond =
        ByteVector.zero(BYTES).blend(ones, left.compare(VectorOperators.GE, (byte) WIDE));
    ByteVector rightInSecond =
        ByteVector.zero(BYTES).blend(ones, right.compare(VectorOperators.GE, (byte) WIDE));
    left = left.and((byte) (WIDE - 1));
    right = right.and((byte) (WIDE - 1));
    int weights = small(start + n * ROW);
    IntVector sums = IntVector.zero(INTS);
    for (int t = 0; t < count; t++) {
      int step = steps[t];
      ByteVector leftOthers = ByteVector.fromArray(BYTES, HOLE, HOLE_AT[Steps.row(step)]);
      ByteVector rightOthers = ByteVector.fromArray(BYTES, HOLE, HOLE_AT[Steps.row(step)] + WIDE);
      ByteVector lane = ByteVector.broadcast(BYTES, (byte) (Steps.gained(step) & (WIDE - 1)));
      ByteVector inSecond = ByteVector.broadcast(BYTES, (byte) -(Steps.gained(step) / WIDE));
      left = lane.bitwiseBlend(left, leftOthers);
      right = lane.bitwiseBlend(right, rightOthers);
      leftInSecond = inSecond.bitwiseBlend(leftInSecond, leftOthers);
      rightInSecond = inSecond.bitwiseBlend(rightInSecond, rightOthers);
      int gained = small(start) + Steps.gained(step) * ROW;
      int lost = small(start) + Steps.lost(step) * ROW;
      ByteVector first =
          ByteVector.fromArray(BYTES, tables, gained)
              .sub(ByteVector.fromArray(BYTES, tables, lost));
      ByteVector second =
          ByteVector.fromArray(BYTES, tables, gained + WIDE)
              .sub(ByteVector.fromArray(BYTES, tables, lost + WIDE));
      VectorShuffle<Byte> leftLanes = left.toShuffle();
      VectorShuffle<Byte> rightLanes = right.toShuffle();
      ShortVector leftPairs =
          first
              .rearrange(leftLanes)
              .bitwiseBlend(second.rearrange(leftLanes), leftInSecond)
              .reinterpretAsShorts();
      ShortVector rightPairs =
          first
              .rearrange(rightLanes)
              .bitwiseBlend(second.rearrange(rightLanes), rightInSecond)
              .reinterpretAsShorts();
      int at = weights + Steps.row(step) * (2 * ROW);
      IntVector halves =
          leftPairs
              .lanewise(VectorOperators.LSHL, 8)
              .lanewise(VectorOperators.ASHR, 8)
              .mul(ByteVector.fromArray(BYTES, tables, at).reinterpretAsShorts())
              .add(
                  leftPairs
                      .lanewise(VectorOperators.ASHR, 8)
                      .mul(ByteVector.fromArray(BYTES, tables, at + WIDE).reinterpretAsShorts()))
              .add(
                  rightPairs
                      .lanewise(VectorOperators.LSHL, 8)
                      .lanewise(VectorOperators.ASHR, 8)
                      .mul(
                          ByteVector.fromArray(BYTES, tables, at + 2 * WIDE).reinterpretAsShorts()))
              .add(
                  rightPairs
                      .lanewise(VectorOperators.ASHR, 8)
                      .mul(
                          ByteVector.fromArray(BYTES, tables, at + 3 * WIDE).reinterpretAsShorts()))
              .reinterpretAsInts();
      sums =
          halves
              .lanewise(VectorOperators.LSHL, 16)
              .lanewise(VectorOperators.ASHR, 16)
              .add(halves.lanewise(VectorOperators.ASHR, 16))
              .add(sums);
    }
    return IntVector.zero(INTS).add(sums).reduceLanes(VectorOperators.ADD);
  }
}

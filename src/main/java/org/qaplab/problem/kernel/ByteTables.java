package org.qaplab.problem.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * What the byte kernel reads, in one aligned array: P in bytes, then the 16-bit weights of the
 * delta, then those of the full sum's tiles. One array and constant strides spare the kernel's
 * loops registers, which they are short of.
 *
 * <p>The delta's weights have a zero diagonal, and half of the largest is taken from the others.
 * That changes all costs by one constant, and lets four products fit a signed 16-bit lane.
 */
final class ByteTables {
  /** The bytes of a row of P. A row of the delta's weights has twice as many. */
  static final int ROW = LaneKernel.MOST_ROWS;

  /** A tile's rows begin at this offset, and follow a row of its biases. */
  record Tile(int offset, int firstColumn, int firstRow, int endRow) {}

  private final Aligned<byte[]> bytes;
  private final Tile[] tiles;
  private final int factor;

  static boolean fit(int largestWeight, int largestPermuted) {
    return largestPermuted <= Byte.MAX_VALUE
        && 4L * largestPermuted * ((largestWeight + 1) / 2) <= Short.MAX_VALUE;
  }

  ByteTables(int[][] w, int[][] p, boolean symmetric, int lanes) {
    int n = w.length;
    int range = maximum(p);
    Tiling tiling = Tiling.of(w, symmetric, range, lanes);
    factor = tiling.factor();
    tiles = new Tile[tiling.tiles().size()];
    int tilesOffset = 3 * n * ROW;
    bytes = Aligned.bytes(tilesOffset + (tiles.length + tiling.rows()) * lanes * Short.BYTES);
    ByteBuffer out =
        ByteBuffer.wrap(bytes.array())
            .position(bytes.start())
            .slice()
            .order(ByteOrder.LITTLE_ENDIAN);
    int middle = maximum(w) / 2;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        out.put(i * ROW + j, (byte) p[i][j]);
        out.putShort(
            n * ROW + Short.BYTES * (i * ROW + j), (short) (i == j ? 0 : w[i][j] - middle));
      }
    }
    out.position(tilesOffset);
    for (int t = 0; t < tiles.length; t++) {
      Tiling.Tile tile = tiling.tiles().get(t);
      List<int[]> rows = tile.weights();
      for (int lane = 0; lane < lanes; lane++) {
        out.putShort((short) tile.bias(lane, range));
      }
      tiles[t] =
          new Tile(
              out.position(), tile.firstColumn(), tile.firstRow(), tile.firstRow() + rows.size());
      for (int[] row : rows) {
        for (int weight : row) {
          out.putShort((short) weight);
        }
      }
    }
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

  Aligned<byte[]> bytes() {
    return bytes;
  }

  Tile[] tiles() {
    return tiles;
  }

  /** The full sum is this times the sum over the tiles, plus a constant. */
  int factor() {
    return factor;
  }
}

package org.qaplab.model.ulam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.permutation.Draws;

/**
 * The Young diagrams of n cells with a first row of n − d, each drawn with weight t², where t is
 * its number of standard tableaux. These are the shapes of the permutations at Ulam distance d.
 *
 * <p>Up to d = 40 all shapes are listed and draws are exact. Beyond that there are too many, and a
 * fixed pool from a Metropolis chain with the same law stands in for the list.
 */
final class YoungShapes {
  private static final int LARGEST_LISTED = 40;
  private static final int POOL_SIZE = 4096;
  private static final int BURN_IN_SWEEPS = 500;
  private static final Map<List<Integer>, YoungShapes> SHARED = new ConcurrentHashMap<>();

  private final short[][] shapes;
  private final double[] cumulative;

  private YoungShapes(List<short[]> shapes, double[] weights) {
    this.shapes = shapes.toArray(new short[0][]);
    cumulative = weights;
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
  }

  static boolean areListed(int d) {
    return d <= LARGEST_LISTED;
  }

  static YoungShapes of(int n, int d) {
    return SHARED.computeIfAbsent(List.of(n, d), key -> areListed(d) ? listed(n, d) : pooled(n, d));
  }

  /** The row lengths, longest first. */
  short[] draw(UniformRandomProvider random) {
    int found =
        Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
    return shapes[found >= 0 ? found : -found - 1];
  }

  static YoungShapes listed(int n, int d) {
    List<short[]> shapes = new ArrayList<>();
    short[] rows = new short[d + 1];
    rows[0] = (short) (n - d);
    list(rows, 1, d, shapes);
    double[] logs = new double[n + 1];
    Arrays.setAll(logs, FastMath::log);
    double[] weights = shapes.stream().mapToDouble(shape -> -2 * logHooks(shape, logs)).toArray();
    double largest = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(weights, i -> FastMath.exp(weights[i] - largest));
    return new YoungShapes(shapes, weights);
  }

  private static void list(short[] rows, int filled, int cellsLeft, List<short[]> shapes) {
    if (cellsLeft == 0) {
      shapes.add(Arrays.copyOf(rows, filled));
    }
    for (int length = Math.min(cellsLeft, rows[filled - 1]); length > 0; length--) {
      rows[filled] = (short) length;
      list(rows, filled + 1, cellsLeft - length, shapes);
    }
  }

  /** ln of the product of hook lengths, which is ln n! − ln t. */
  private static double logHooks(short[] rows, double[] logs) {
    double sum = 0;
    int height = rows.length;
    for (int column = 0; column < rows[0]; column++) {
      while (rows[height - 1] <= column) {
        height--;
      }
      for (int row = 0; row < height; row++) {
        sum += logs[rows[row] - column + height - row - 1];
      }
    }
    return sum;
  }

  static YoungShapes pooled(int n, int d) {
    ShapeChain chain = new ShapeChain(n, d);
    // Seeded by n and d alone, so that all runs share one pool and can be replayed.
    UniformRandomProvider random = Draws.generator((long) n << 32 | d);
    chain.advance(BURN_IN_SWEEPS * d, random);
    List<short[]> shapes = new ArrayList<>();
    while (shapes.size() < POOL_SIZE) {
      chain.advance(2 * d, random);
      shapes.add(chain.shape());
    }
    double[] weights = new double[POOL_SIZE];
    Arrays.fill(weights, 1);
    return new YoungShapes(shapes, weights);
  }
}

package org.qaplab.algorithm.annealing;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.trial.SparseRows;

/**
 * A QAP seen as a graph to be placed: the sparser matrix gives the links between vertices, and the
 * other the distances between places.
 */
public final class Network {
  private static final int NEAR_PLACES = 12;

  private final boolean verticesAreItems;
  private final Matrix distances;

  /** −1 if links pay for nearness by a high entry and not by a low one. */
  private final int sign;

  private final int[][] links;
  private final double meanDegree;

  private Network(Matrices matrices, boolean verticesAreItems) {
    this.verticesAreItems = verticesAreItems;
    Matrix other = verticesAreItems ? matrices.a() : matrices.b();
    Matrix sparse = verticesAreItems ? matrices.b() : matrices.a();
    distances = other.isSymmetric() ? other : other.plusTransposed();
    SparseRows rows = new SparseRows(sparse.isSymmetric() ? sparse : sparse.plusTransposed());
    int n = matrices.size();
    sign =
        IntStream.range(0, n)
                    .mapToDouble(i -> Arrays.stream(rows.weights(i)).asDoubleStream().sum())
                    .sum()
                < 0
            ? -1
            : 1;
    links = new int[n][];
    Arrays.setAll(links, rows::columns);
    meanDegree = Arrays.stream(links).mapToInt(row -> row.length).average().orElse(0);
  }

  /** Empty unless one matrix has at most this share of uncommon entries. */
  public static Optional<Network> of(Instance instance, double mostDensity) {
    Matrices matrices = Definition.of(instance).quadraticForm();
    double ofA = SparseRows.density(matrices.a());
    double ofB = SparseRows.density(matrices.b());
    return Math.min(ofA, ofB) <= mostDensity
        ? Optional.of(new Network(matrices, ofB < ofA))
        : Optional.empty();
  }

  public int size() {
    return links.length;
  }

  public boolean verticesAreItems() {
    return verticesAreItems;
  }

  public int[] links(int vertex) {
    return links[vertex];
  }

  public double meanDegree() {
    return meanDegree;
  }

  /** Lower is nearer. */
  public long distance(int place, int other) {
    return sign * distances.row(place)[other];
  }

  /** For each place a few of the nearest. Empty if many are equally near, as in a bisection. */
  Optional<int[][]> nearPlaces() {
    int n = size();
    int count = Math.min(NEAR_PLACES, n - 1);
    int[][] near = new int[n][];
    long tied = 0;
    for (int place = 0; place < n; place++) {
      int from = place;
      long[] least = new long[count];
      Arrays.fill(least, Long.MAX_VALUE);
      for (int other = 0; other < n; other++) {
        long distance = other == place ? Long.MAX_VALUE : distance(place, other);
        for (int at = count - 1; at >= 0 && distance < least[at]; at--) {
          if (at + 1 < count) {
            least[at + 1] = least[at];
          }
          least[at] = distance;
        }
      }
      near[place] =
          IntStream.range(0, n)
              .filter(other -> other != from && distance(from, other) <= least[count - 1])
              .toArray();
      tied += near[place].length;
    }
    return tied > 4L * NEAR_PLACES * n ? Optional.empty() : Optional.of(near);
  }
}

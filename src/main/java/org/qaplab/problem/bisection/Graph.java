package org.qaplab.problem.bisection;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.io.Formats;
import org.qaplab.problem.Matrix;

/** An undirected graph without loops, by the neighbours of each vertex in rising order. */
final class Graph {
  private final int[][] neighbours;
  private final long[][] weights;
  private final int decimals;
  private final List<String> labels;

  /**
   * From a symmetric matrix of weights, where 0 is no edge. Without labels, vertices are numbered.
   */
  Graph(Matrix matrix, List<String> labels) {
    this.labels = labels;
    int n = matrix.size();
    decimals = matrix.decimals();
    neighbours = new int[n][];
    weights = new long[n][];
    for (int u = 0; u < n; u++) {
      int vertex = u;
      long[] row = matrix.row(u);
      neighbours[u] = IntStream.range(0, n).filter(v -> v != vertex && row[v] != 0).toArray();
      weights[u] = Arrays.stream(neighbours[u]).mapToLong(v -> row[v]).toArray();
    }
  }

  int size() {
    return neighbours.length;
  }

  int decimals() {
    return decimals;
  }

  List<String> labels() {
    return labels;
  }

  int[] neighbours(int vertex) {
    return neighbours[vertex];
  }

  /** In the order of the neighbours. */
  long[] weights(int vertex) {
    return weights[vertex];
  }

  Matrix toMatrix() {
    long[][] rows = new long[size()][size()];
    for (int u = 0; u < size(); u++) {
      for (int edge = 0; edge < neighbours[u].length; edge++) {
        rows[u][neighbours[u][edge]] = weights[u][edge];
      }
    }
    return new Matrix(rows, decimals);
  }

  /** METIS's format with edge weights. */
  String toText() {
    int edges = Arrays.stream(neighbours).mapToInt(row -> row.length).sum() / 2;
    StringBuilder text = new StringBuilder(size() + " " + edges + " 001\n");
    for (int u = 0; u < size(); u++) {
      for (int edge = 0; edge < neighbours[u].length; edge++) {
        text.append(edge == 0 ? "" : " ").append(neighbours[u][edge] + 1).append(' ');
        text.append(Formats.plain(BigDecimal.valueOf(weights[u][edge], decimals)));
      }
      text.append('\n');
    }
    return text.toString();
  }
}

package org.qaplab.problem.bisection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.Limits;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;
import org.qaplab.problem.text.Scaled;

/**
 * Reads METIS's {@code n m [format [weights per vertex]]}, and then a line for each vertex. The
 * three digits of the format say whether there are vertex sizes, vertex weights and edge weights.
 */
final class MetisReader {
  private static final int EMPTY = -1;

  private final InstanceFile file;
  private final NumberText numbers;
  private final Entries entries;
  private final Account account;
  private final int n;
  private final int sizesPerVertex;
  private final int weightsPerVertex;
  private final boolean hasEdgeWeights;

  private MetisReader(InstanceFile file) {
    this.file = file;
    numbers = new NumberText(file.text(), file.source());
    entries = numbers.entries();
    account = new Account(file.source());
    int header = entries.firstLineLength();
    if (header < 2
        || header > 4
        || !entries.isWhole(0, 2, Limits.SIZE)
        || !entries.isWhole(1, 0, Integer.MAX_VALUE)) {
      throw numbers.fault(
          0, "expected the numbers of vertices (2 to " + Limits.SIZE + ") and of edges");
    }
    n = entries.get(0).intValue();
    String digits = header > 2 ? entries.get(2).toPlainString() : "0";
    if (!digits.matches("[01]{1,3}") || (header == 4 && !entries.isWhole(3, 0, Limits.SIZE))) {
      throw numbers.fault(
          0, "the format is up to three digits 0 or 1, and then the number of weights per vertex");
    }
    int format = Integer.parseInt(digits, 2);
    sizesPerVertex = format >> 2;
    weightsPerVertex =
        (format >> 1 & 1) * (header == 4 ? Math.max(1, entries.get(3).intValue()) : 1);
    hasEdgeWeights = (format & 1) == 1;
  }

  static Graph read(InstanceFile file) {
    MetisReader reader = new MetisReader(file);
    Graph graph = new Graph(reader.weights(), List.of());
    reader.account.tell(file.notes());
    return graph;
  }

  private Matrix weights() {
    numbers.requireNoWords(0, entries.count());
    int[] starts = lineStarts();
    requireEqualVertices(starts);
    int[][] places = placesOfNeighbours(starts);
    int[] edges =
        IntStream.range(0, n * n)
            .filter(cell -> cell / n < cell % n && places[cell / n][cell % n] > 0)
            .toArray();
    requireBothEnds(places);
    if (!entries.isWhole(1, edges.length, edges.length)) {
      throw numbers.fault(
          0, "the first line promises " + entries.get(1) + " edges, but there are " + edges.length);
    }
    long[] ones = new long[edges.length];
    Arrays.fill(ones, 1);
    Scaled weights =
        hasEdgeWeights
            ? numbers.scaled(
                edges.length, e -> places[edges[e] / n][edges[e] % n] + 1, (long) n * n, account)
            : new Scaled(ones, 0);
    long[][] rows = new long[n][n];
    for (int e = 0; e < edges.length; e++) {
      rows[edges[e] / n][edges[e] % n] = weights.get(e);
      rows[edges[e] % n][edges[e] / n] = weights.get(e);
    }
    return new Matrix(rows, weights.decimals());
  }

  /** The first entry of each vertex. An empty line is a vertex without neighbours, unless spare. */
  private int[] lineStarts() {
    if (entries.lines() > n + 1) {
      throw numbers.fault(
          0, "the first line promises " + n + " vertices, but there are " + (entries.lines() - 1));
    }
    boolean emptyLinesCount = entries.lines() < n + 1;
    List<Integer> starts = new ArrayList<>();
    Iterator<String> texts = file.text().lines().iterator();
    int line = 0;
    int at = 0;
    for (int number = 1; line < entries.lines(); number++) {
      String text = texts.next();
      if (number == entries.lineNumber(line)) {
        starts.add(at);
        at += entries.restOfLine(at);
        line++;
      } else if (emptyLinesCount && line > 0 && text.matches("[\\h,;]*+")) {
        starts.add(EMPTY);
      }
      if (starts.size() > n + 1) {
        throw numbers.fault(
            at, "more than " + n + " vertices; an empty line is a vertex without neighbours");
      }
    }
    // Editors drop the empty lines at the end. The count of edges shows if more was lost.
    return IntStream.rangeClosed(1, n)
        .map(u -> u < starts.size() ? starts.get(u) : EMPTY)
        .toArray();
  }

  private void requireEqualVertices(int[] starts) {
    int own = sizesPerVertex + weightsPerVertex;
    for (int u = 0; u < n && own > 0; u++) {
      if (starts[u] == EMPTY || entries.restOfLine(starts[u]) < own) {
        throw file.refusal(
            "vertex " + (u + 1) + " lacks the size or weights that the format names");
      }
      for (int k = sizesPerVertex; k < own; k++) {
        if (!entries.get(starts[u] + k).equals(entries.get(starts[0] + k))) {
          throw numbers.fault(
              starts[u],
              "vertices of unequal weight are not supported: the halves here have equal numbers of"
                  + " vertices, not equal weights");
        }
      }
    }
    if (sizesPerVertex > 0) {
      account.leaveOut("the sizes of the vertices", "no part of a cut");
    }
    if (weightsPerVertex > 0) {
      account.leaveOut("the weights of the vertices", "all equal");
    }
  }

  /** The entry at which u names v, or 0. */
  private int[][] placesOfNeighbours(int[] starts) {
    int[][] places = new int[n][n];
    int step = hasEdgeWeights ? 2 : 1;
    for (int u = 0; u < n; u++) {
      if (starts[u] == EMPTY) {
        continue;
      }
      int from = starts[u] + sizesPerVertex + weightsPerVertex;
      int to = starts[u] + entries.restOfLine(starts[u]);
      if ((to - from) % step != 0) {
        throw numbers.fault(starts[u], "the last neighbour has no weight");
      }
      for (int at = from; at < to; at += step) {
        if (!entries.isWhole(at, 1, n)) {
          throw numbers.fault(at, "the neighbour " + entries.get(at) + " is not from 1 to " + n);
        }
        int v = entries.get(at).intValue() - 1;
        if (v == u || places[u][v] > 0) {
          throw numbers.fault(
              at, "vertex " + (u + 1) + " names " + (v == u ? "itself" : (v + 1) + " twice"));
        }
        places[u][v] = at;
      }
    }
    return places;
  }

  private void requireBothEnds(int[][] places) {
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        int here = places[u][v];
        int there = places[v][u];
        if (here > 0 && there == 0) {
          throw numbers.fault(
              here, "vertex " + (u + 1) + " names " + (v + 1) + ", which does not name it");
        }
        if (here > 0 && hasEdgeWeights && !entries.get(here + 1).equals(entries.get(there + 1))) {
          throw numbers.fault(
              here, "the edge between " + (u + 1) + " and " + (v + 1) + " has two weights");
        }
      }
    }
  }
}

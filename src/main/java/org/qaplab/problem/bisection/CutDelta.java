package org.qaplab.problem.bisection;

import java.util.Arrays;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Objective;

/** A cut for one thread. Of a move, only the vertices that change sides matter. */
final class CutDelta implements Objective {
  private final Graph graph;
  private final int half;

  /** 0 for the first side and −1 for the second, to pick weights without a branch. */
  private final int[] sides;

  CutDelta(Graph graph) {
    this.graph = graph;
    half = graph.size() / 2;
    sides = new int[graph.size()];
  }

  @Override
  public int size() {
    return sides.length;
  }

  @Override
  public long value(int[] permutation) {
    setSides(permutation);
    long cut = 0;
    for (int i = 0; i < half; i++) {
      int[] neighbours = graph.neighbours(permutation[i]);
      long[] weights = graph.weights(permutation[i]);
      for (int edge = 0; edge < neighbours.length; edge++) {
        cut += weights[edge] & sides[neighbours[edge]];
      }
    }
    return cut;
  }

  @Override
  public long valueAfter(int[] permutation, long value, Move move) {
    setSides(permutation);
    long cut = value;
    for (int t = 0; t < move.size(); t++) {
      int vertex = move.items()[t];
      if (sides[vertex] != (move.positions()[t] < half ? 0 : -1)) {
        cut += changeSide(vertex);
      }
    }
    return cut;
  }

  @Override
  public int deltaLimit() {
    return half;
  }

  /** Its edges that were cut no longer are, and the others now are. */
  private long changeSide(int vertex) {
    int[] neighbours = graph.neighbours(vertex);
    long[] weights = graph.weights(vertex);
    int side = sides[vertex];
    long change = 0;
    for (int edge = 0; edge < neighbours.length; edge++) {
      long wasCut = sides[neighbours[edge]] ^ side;
      change += (weights[edge] ^ wasCut) - wasCut;
    }
    sides[vertex] = ~side;
    return change;
  }

  private void setSides(int[] permutation) {
    Arrays.fill(sides, -1);
    for (int i = 0; i < half; i++) {
      sides[permutation[i]] = 0;
    }
  }
}

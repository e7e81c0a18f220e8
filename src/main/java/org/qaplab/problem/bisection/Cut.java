package org.qaplab.problem.bisection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Objective;
import org.qaplab.problem.QuadraticObjective;

/** The weight of the edges between the first ⌊n/2⌋ vertices of a permutation and the others. */
record Cut(Graph graph) implements QuadraticObjective {
  @Override
  public int size() {
    return graph.size();
  }

  @Override
  public int decimals() {
    return graph.decimals();
  }

  @Override
  public long value(int[] permutation) {
    int[] positions = Permutations.inverse(permutation);
    int half = size() / 2;
    long cut = 0;
    for (int i = 0; i < half; i++) {
      int[] neighbours = graph.neighbours(permutation[i]);
      for (int edge = 0; edge < neighbours.length; edge++) {
        cut += positions[neighbours[edge]] < half ? 0 : graph.weights(permutation[i])[edge];
      }
    }
    return cut;
  }

  @Override
  public Objective forOneRun() {
    return new CutDelta(graph);
  }

  @Override
  public Instance quadraticForm() {
    int half = size() / 2;
    return new Matrices(Matrix.ofOnes(size(), (i, j) -> i < half && j >= half), graph.toMatrix())
        .named("bisection");
  }

  @Override
  public Optional<String> canonicalText() {
    return Optional.of(graph.toText());
  }

  @Override
  public List<List<String>> explain(int[] permutation) {
    if (graph.labels().isEmpty()) {
      return List.of();
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("vertex", "side")));
    int[] positions = Permutations.inverse(permutation);
    for (int vertex = 0; vertex < size(); vertex++) {
      rows.add(List.of(graph.labels().get(vertex), positions[vertex] < size() / 2 ? "1" : "2"));
    }
    return rows;
  }
}

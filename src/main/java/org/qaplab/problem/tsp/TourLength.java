package org.qaplab.problem.tsp;

import java.util.Optional;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Objective;
import org.qaplab.problem.QuadraticObjective;
import org.qaplab.problem.TourObjective;

/** The length of the round trip through the cities in their order. Distances may be asymmetric. */
record TourLength(Matrix distances) implements QuadraticObjective, TourObjective {
  @Override
  public int size() {
    return distances.size();
  }

  @Override
  public int decimals() {
    return distances.decimals();
  }

  @Override
  public long value(int[] permutation) {
    long length = 0;
    int from = permutation[permutation.length - 1];
    for (int to : permutation) {
      length += distances.row(from)[to];
      from = to;
    }
    return length;
  }

  @Override
  public long distance(int from, int to) {
    return distances.row(from)[to];
  }

  @Override
  public Objective forOneRun() {
    return new TourDelta(this);
  }

  @Override
  public Instance quadraticForm() {
    return new Matrices(Matrix.ofOnes(size(), (i, j) -> j == (i + 1) % size()), distances)
        .named("tsp");
  }

  @Override
  public Optional<String> canonicalText() {
    return Optional.of(
        "TYPE: "
            + (distances.isSymmetric() ? "TSP" : "ATSP")
            + "\nDIMENSION: "
            + size()
            + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
            + distances.toText()
            + "EOF\n");
  }
}

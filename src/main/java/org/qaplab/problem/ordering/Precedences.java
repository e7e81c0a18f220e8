package org.qaplab.problem.ordering;

import java.util.Optional;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.QuadraticObjective;

/** The sum of M[u][v] over all pairs in which u comes before v. The diagonal does not count. */
record Precedences(Matrix gains) implements QuadraticObjective {
  @Override
  public int size() {
    return gains.size();
  }

  @Override
  public int decimals() {
    return gains.decimals();
  }

  @Override
  public long value(int[] permutation) {
    long value = 0;
    for (int i = 0; i < permutation.length; i++) {
      long[] row = gains.row(permutation[i]);
      for (int j = i + 1; j < permutation.length; j++) {
        value += row[permutation[j]];
      }
    }
    return value;
  }

  @Override
  public Instance quadraticForm() {
    return new Matrices(Matrix.ofOnes(size(), (i, j) -> i < j), gains).named("linear-ordering");
  }

  @Override
  public Optional<String> canonicalText() {
    return Optional.of(size() + "\n" + gains.toText());
  }
}

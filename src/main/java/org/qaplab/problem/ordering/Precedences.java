package org.qaplab.problem.ordering;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Objective;
import org.qaplab.problem.QuadraticObjective;
import org.qaplab.problem.kernel.Kernels;

/** The sum of M[u][v] over all pairs in which u comes before v. The diagonal does not count. */
final class Precedences implements QuadraticObjective, InsertionObjective {
  /** What all runs share. */
  private record Tables(Margins margins, Optional<LaneMargins> lanes, long valueOfIdentity) {}

  private final Matrix gains;
  private @Nullable Tables tables;

  Precedences(Matrix gains) {
    this.gains = gains;
  }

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
  public Objective forOneRun() {
    Tables shared = tables();
    return shared
        .lanes
        .<Objective>map(lanes -> new LaneOrdering(lanes, shared.valueOfIdentity))
        .orElseGet(() -> new PlainOrdering(this, shared.margins));
  }

  @Override
  public Places places() {
    Tables shared = tables();
    return shared
        .lanes
        .<Places>map(LanePlaces::new)
        .orElseGet(() -> new PlainOrdering(this, shared.margins));
  }

  private synchronized Tables tables() {
    if (tables == null) {
      Margins margins = new Margins(gains);
      tables =
          new Tables(
              margins,
              Kernels.orders()
                  .filter(kernel -> margins.sumsFitInts())
                  .map(kernel -> new LaneMargins(margins, kernel)),
              value(Permutations.identity(size())));
    }
    return tables;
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

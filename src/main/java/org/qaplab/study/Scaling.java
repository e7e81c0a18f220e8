package org.qaplab.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.hamming.InstrumentedKmm;
import org.qaplab.algorithm.hamming.PhaseClock;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Hashes;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;

/** The runtime of {@code hamming-kmm} per evaluation and per term, on leading submatrices. */
public final class Scaling {
  /** The median run; the last column is runtime / (evaluations · n²). */
  public record Row(
      String instance,
      int n,
      String evaluator,
      long evaluations,
      double seconds,
      double nanosPerTerm) {}

  private Scaling() {}

  public static List<Row> measure(
      Instance whole, List<Integer> sizes, String evaluations, int repeats, long seed) {
    for (int n : sizes) {
      if (n > whole.size()) {
        throw new BadInputException(whole.name() + " has no submatrix of size " + n);
      }
      Budget.of(evaluations, null, n);
    }
    WarmUp warmUp = new WarmUp();
    List<Row> rows = new ArrayList<>();
    for (int n : sizes) {
      Instance instance = whole.leading(n);
      Evaluator evaluator = Evaluators.fastest(instance);
      Budget budget = Budget.of(evaluations, null, n);
      warmUp.run(instance, evaluator, PhaseClock.NONE);
      double[] times = new double[repeats];
      Arrays.setAll(
          times,
          repeat ->
              InstrumentedKmm.run(
                      instance, evaluator, budget, Hashes.seed(seed, repeat), PhaseClock.NONE)
                  .seconds());
      double seconds = Quantiles.of(times, 0.5);
      rows.add(
          new Row(
              whole.name(),
              n,
              evaluator.name(),
              budget.evaluations(),
              seconds,
              1e9 * seconds / (double) budget.evaluations() / n / n));
    }
    return rows;
  }
}

package org.qaplab.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.budget.WarmUp;
import org.qaplab.algorithm.hamming.InstrumentedKmm;
import org.qaplab.algorithm.hamming.PhaseClock;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Hashes;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.report.chart.LinePlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The runtime of {@code hamming-kmm} per evaluation and per term, on leading submatrices. */
@Command(name = "scaling", description = "Runtime per evaluation and term, on leading submatrices.")
final class Scaling implements Study {
  /** The median run; the last column is runtime / (evaluations · n²). */
  public record Row(
      String instance,
      int n,
      String evaluator,
      long evaluations,
      double seconds,
      double nanosPerTerm) {}

  @Option(
      names = {"--instance", "--instances"},
      paramLabel = "INSTANCE",
      description = "The instance to cut (default: tai256c).")
  private @Nullable String name;

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      description = "Separated by commas (default: eight even steps).")
  private @Nullable List<Integer> sizes;

  @Option(names = "--evaluations", paramLabel = "N", description = CommonOptions.EVALUATIONS)
  private String evaluations = "1000000";

  @Option(names = "--repeats", paramLabel = "N", description = CommonOptions.REPEATS)
  private int repeats = 1;

  @Override
  public void make(StudyContext context) {
    FigureFolder figures = context.figures();
    int runs = CommonOptions.repeats(repeats);
    for (Instance whole :
        context.instances(name == null ? null : List.of(name), List.of("tai256c"))) {
      List<Integer> steps =
          IntStream.rangeClosed(1, 8)
              .mapToObj(step -> Math.max(2, whole.size() * step / 8))
              .toList();
      List<Integer> cuts = CommonOptions.sizes(sizes == null ? steps : sizes);
      draw(figures, measure(whole, cuts, evaluations, runs, context.seed()));
    }
  }

  static List<Row> measure(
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
      InstrumentedKmm.warmUp(warmUp, instance, evaluator, PhaseClock.NONE);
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

  private static void draw(FigureFolder figures, List<Row> rows) {
    figures.write(
        "scaling",
        rows,
        1,
        () ->
            List.of(
                new LinePlot<Row>(
                        "Submatrices of " + rows.get(0).instance(),
                        FigureFolder.SIZE_AXIS,
                        "Runtime / (evaluations \u00B7 n\u00B2), ns",
                        Row::n)
                    // Four whole names do not fit the legend.
                    .lines(rows, row -> row.evaluator().replace("vector-", ""), Row::nanosPerTerm)
                    .fromZero()
                    .chart()));
  }
}

package org.qaplab.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.budget.WarmUp;
import org.qaplab.algorithm.hamming.InstrumentedKmm;
import org.qaplab.algorithm.hamming.Phase;
import org.qaplab.algorithm.hamming.PhaseClock;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Hashes;
import org.qaplab.io.Spelling;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.evaluation.PaperEvaluator;
import org.qaplab.report.chart.LinePlot;
import org.qaplab.report.table.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Where the time of a {@code hamming-kmm} run goes. Nothing else should run meanwhile. */
@Command(
    name = "time-share",
    description = "The share of a run spent evaluating. Run nothing else meanwhile.")
final class TimeShare implements Study {
  /** How samples are evaluated. */
  public enum Way {
    /** The full sum, and a delta only at distance 2. */
    PAPER("The paper's way"),

    /** The definition for every sample, which stands in for the paper's way on other problems. */
    PLAIN("The plain way"),
    OURS("Our way");

    private final String title;

    Way(String title) {
      this.title = title;
    }

    Evaluator evaluator(Instance instance) {
      return switch (this) {
        case PAPER -> new PaperEvaluator(instance);
        case PLAIN -> new PlainEvaluator(instance);
        case OURS -> Evaluators.fastest(instance);
      };
    }
  }

  /** Medians over the repeats. Shares are in percent; the clock's is the cost of measuring. */
  public record Row(
      String instance,
      int n,
      Way way,
      String evaluator,
      int repeats,
      double seconds,
      double evaluation,
      double evaluationMin,
      double evaluationMax,
      double sampling,
      double selection,
      double theta,
      double clock) {}

  private static final int CLOCK_TRIALS = 200_000;

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      defaultValue = "10,20,30,40,50,60,70,80,90,100",
      description = "Of tai*a, or the nearest of another problem. " + CommonOptions.LIST)
  private List<Integer> sizes;

  @Option(
      names = "--instances",
      split = ",",
      paramLabel = "INSTANCE",
      description = "Names or files, in place of --sizes.")
  private @Nullable List<String> names;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      defaultValue = Budget.STANDARD,
      description = CommonOptions.EVALUATIONS)
  private String evaluations;

  @Option(names = "--repeats", paramLabel = "N", description = CommonOptions.REPEATS)
  private int repeats = 3;

  @Override
  public boolean takesProblem() {
    return true;
  }

  @Override
  public void make(StudyContext context) {
    FigureFolder figures = context.figures();
    List<Integer> wanted = CommonOptions.sizes(sizes);
    List<String> defaults =
        names == null ? SizedInstances.names(context.problem(), wanted) : List.of();
    List<Row> rows =
        measure(
            context.instances(names, defaults),
            evaluations,
            CommonOptions.repeats(repeats),
            context.seed(),
            context.notes());
    if (rows.isEmpty()) {
      throw new BadInputException("none of the instances can be had; name others with --instances");
    }
    draw(figures, rows);
    context.out().print(table(rows));
  }

  static List<Row> measure(
      List<Instance> instances,
      String evaluations,
      int repeats,
      long seed,
      Consumer<String> notes) {
    instances.forEach(instance -> Budget.of(evaluations, null, instance.size()));
    double secondsPerReading = secondsPerReading();
    WarmUp warmUp = new WarmUp();
    List<Row> rows = new ArrayList<>();
    for (Instance instance : instances) {
      Budget budget = Budget.of(evaluations, null, instance.size());
      for (Way way : List.of(instance.has(Feature.MATRICES) ? Way.PAPER : Way.PLAIN, Way.OURS)) {
        Evaluator evaluator = way.evaluator(instance);
        InstrumentedKmm.warmUp(warmUp, instance, evaluator, new Stopwatch());
        List<Stopwatch> watches = new ArrayList<>();
        for (int repeat = 0; repeat < repeats; repeat++) {
          Stopwatch watch = new Stopwatch();
          InstrumentedKmm.run(instance, evaluator, budget, Hashes.seed(seed, repeat), watch);
          watch.stop(instance);
          watches.add(watch);
        }
        rows.add(row(instance, way, evaluator, watches, secondsPerReading));
      }
      notes.accept("Timed " + instance.name());
    }
    return rows;
  }

  private static Row row(
      Instance instance,
      Way way,
      Evaluator evaluator,
      List<Stopwatch> watches,
      double secondsPerReading) {
    ToDoubleFunction<ToDoubleFunction<Stopwatch>> median =
        value -> Quantiles.of(watches.stream().mapToDouble(value).toArray(), 0.5);
    DoubleSummaryStatistics evaluation =
        watches.stream().mapToDouble(watch -> watch.percent(Phase.EVALUATION)).summaryStatistics();
    return new Row(
        instance.name(),
        instance.size(),
        way,
        evaluator.name(),
        watches.size(),
        median.applyAsDouble(Stopwatch::seconds),
        median.applyAsDouble(watch -> watch.percent(Phase.EVALUATION)),
        evaluation.getMin(),
        evaluation.getMax(),
        median.applyAsDouble(watch -> watch.percent(Phase.SAMPLING)),
        median.applyAsDouble(watch -> watch.percent(Phase.SELECTION)),
        median.applyAsDouble(watch -> watch.percent(Phase.THETA)),
        median.applyAsDouble(
            watch -> 100 * secondsPerReading * (double) watch.readings / watch.seconds()));
  }

  private static double secondsPerReading() {
    Stopwatch watch = new Stopwatch();
    for (int i = 0; i < CLOCK_TRIALS; i++) {
      watch.enter(Phase.THETA);
    }
    return watch.seconds() / CLOCK_TRIALS;
  }

  private static void draw(FigureFolder figures, List<Row> rows) {
    Function<Row, String> way = row -> row.way().title;
    Function<String, LinePlot<Row>> plot =
        title ->
            new LinePlot<Row>(title, FigureFolder.SIZE_AXIS, "Share of the run (%)", Row::n)
                .percentScale();
    figures.write(
        "time-share",
        rows,
        2,
        () -> {
          List<XYChart> charts = new ArrayList<>();
          charts.add(
              plot.apply("Time spent evaluating (median and range)")
                  .lines(rows, way, Row::evaluation, Row::evaluationMin, Row::evaluationMax)
                  .chart());
          charts.add(
              new LinePlot<Row>("Time of a run", FigureFolder.SIZE_AXIS, "Seconds", Row::n)
                  .lines(rows, way, Row::seconds)
                  .chart());
          LinePlot.grouped(rows, way)
              .forEach(
                  (name, members) ->
                      charts.add(
                          plot.apply(name + ": all phases")
                              .line("Evaluation", members, Row::evaluation)
                              .line("Sampling", members, Row::sampling)
                              .line("Selection", members, Row::selection)
                              .line("\u03B8", members, Row::theta)
                              .chart()));
          return charts;
        });
  }

  private static String table(List<Row> rows) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "instance", "way", "seconds", "evaluation", "range", "sampling", "selection", "theta"));
    for (Row row : rows) {
      table.add(
          List.of(
              row.instance(),
              Spelling.fold(row.way().name()),
              Formats.fixed(row.seconds(), 2),
              Formats.fixed(row.evaluation(), 1),
              Formats.fixed(row.evaluationMin(), 1) + "-" + Formats.fixed(row.evaluationMax(), 1),
              Formats.fixed(row.sampling(), 1),
              Formats.fixed(row.selection(), 1),
              Formats.fixed(row.theta(), 1)));
    }
    return "Share of a run in percent\n" + TextTable.of(table);
  }

  /** Read four times a generation, never per sample. */
  private static final class Stopwatch implements PhaseClock {
    private final Map<Phase, long[]> nanos = new EnumMap<>(Phase.class);
    private long[] running = new long[1];
    private long since;
    private long readings;

    @Override
    public void enter(Phase phase) {
      long now = System.nanoTime();
      running[0] += now - since;
      running = nanos.computeIfAbsent(phase, unseen -> new long[1]);
      since = now;
      readings++;
    }

    void stop(Instance instance) {
      if (readings == 0) {
        throw new BadInputException(
            "the budget on " + instance.name() + " ends before the first generation");
      }
      enter(Phase.THETA);
    }

    double seconds() {
      return nanos.values().stream().mapToLong(sum -> sum[0]).sum() / 1e9;
    }

    double percent(Phase phase) {
      return nanos.getOrDefault(phase, new long[1])[0] / 1e7 / seconds();
    }
  }
}

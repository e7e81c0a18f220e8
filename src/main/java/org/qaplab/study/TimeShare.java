package org.qaplab.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.hamming.InstrumentedKmm;
import org.qaplab.algorithm.hamming.Phase;
import org.qaplab.algorithm.hamming.PhaseClock;
import org.qaplab.analysis.Quantiles;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Hashes;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.evaluation.PaperEvaluator;

/** Where the time of a {@code hamming-kmm} run goes. Nothing else should run meanwhile. */
public final class TimeShare {
  /** How samples are evaluated. */
  public enum Way {
    /** The full sum, and a delta only at distance 2. */
    PAPER,
    OURS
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

  private TimeShare() {}

  public static List<Row> measure(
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
      for (Way way : Way.values()) {
        Evaluator evaluator =
            way == Way.OURS ? Evaluators.fastest(instance) : new PaperEvaluator(instance);
        warmUp.run(instance, evaluator, new Stopwatch());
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

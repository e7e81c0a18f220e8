package org.qaplab.analysis.curves;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.analysis.Deviation;
import org.qaplab.analysis.Results;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.store.StoredRun;

/** Everything that is drawn from an experiment's traces, gathered in one pass over them. */
public final class Curves {
  /** The time axis starts this many decades below the limit. */
  private static final int DECADES_OF_TIME = 3;

  private record Row(Deviation deviation, Budget budget) {}

  private final Map<String, Row> rows = new HashMap<>();
  private final Convergence byEvaluations;
  private final Convergence bySeconds;
  private final Anytime anytime;

  public Curves(Results results, List<StoredRun> runs) {
    for (int row = 0; row < results.instances().size(); row++) {
      InstanceEntry instance = results.instances().get(row);
      rows.put(
          instance.name(),
          new Row(results.deviation(row), results.manifest().budget(instance.n())));
    }
    Double limit = results.manifest().timeLimit();
    double slowest = runs.stream().mapToDouble(StoredRun::seconds).reduce(1e-3, Math::max);
    double span = limit == null ? slowest : Math.min(limit, slowest);
    byEvaluations =
        new Convergence(0, runs.stream().mapToDouble(StoredRun::evaluations).reduce(1, Math::max));
    bySeconds = new Convergence((int) Math.floor(Math.log10(span)) - DECADES_OF_TIME, slowest);
    anytime = new Anytime(runs.stream().mapToDouble(this::shareAtEnd).reduce(1, Math::max));
  }

  /**
   * Adds the trace of one run.
   *
   * @param seconds the time of each step; empty if that was not stored
   */
  public void add(StoredRun run, List<Outcome.Improvement> steps, List<Double> seconds) {
    String instance = run.key().instance();
    String algorithm = run.key().algorithm();
    Budget budget = rowOf(run).budget();
    // An external program reports only its end, which makes no curve.
    boolean isTraced =
        run.evaluations() > 0 && (steps.size() > 1 || steps.get(0).evaluations() <= 1);
    IntToDoubleFunction evaluationsAt = step -> (double) steps.get(step).evaluations();
    if (isTraced) {
      byEvaluations.add(
          instance, algorithm, course(run, steps, evaluationsAt, (double) run.evaluations()));
    }
    boolean isClocked = isTraced && budget.isTimed() && !seconds.isEmpty();
    if (isClocked) {
      bySeconds.add(instance, algorithm, course(run, steps, seconds::get, run.seconds()));
    }
    double end = shareAtEnd(run);
    if (!isTraced) {
      anytime.add(instance, algorithm, course(run, steps, step -> end, end));
    } else if (isClocked || !budget.isTimed()) {
      IntToDoubleFunction shareAt =
          step ->
              share(budget, evaluationsAt.applyAsDouble(step), isClocked ? seconds.get(step) : 0);
      anytime.add(instance, algorithm, course(run, steps, shareAt, end));
    }
  }

  /** Whether the experiment had a time limit, and the times of its improvements are stored. */
  public boolean isOverTime() {
    return !bySeconds.isEmpty();
  }

  public Convergence convergence() {
    return isOverTime() ? bySeconds : byEvaluations;
  }

  public Anytime anytime() {
    return anytime;
  }

  private Row rowOf(StoredRun run) {
    return requireNonNull(rows.get(run.key().instance()));
  }

  /** A program that reports no evaluations is taken to have spent its budget. */
  private double shareAtEnd(StoredRun run) {
    Budget budget = rowOf(run).budget();
    return run.evaluations() == 0 && !budget.isTimed()
        ? 1
        : share(budget, (double) run.evaluations(), run.seconds());
  }

  /** Of whichever limit is nearer. A limit that was not set is as good as infinite. */
  private static double share(Budget budget, double evaluations, double seconds) {
    return Math.max(evaluations / (double) budget.evaluations(), seconds / budget.seconds());
  }

  private Course course(
      StoredRun run, List<Outcome.Improvement> steps, IntToDoubleFunction spentAt, double end) {
    Deviation deviation = rowOf(run).deviation();
    return new Course(
        IntStream.range(0, steps.size())
            .mapToObj(
                step ->
                    new CurvePoint(
                        Math.min(end, spentAt.applyAsDouble(step)),
                        deviation.of(steps.get(step).cost())))
            .toList(),
        end);
  }
}

package org.qaplab.tuning;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.Solver;
import org.qaplab.analysis.Deviation;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.store.FolderLock;
import org.qaplab.io.Hashes;
import org.qaplab.problem.Instance;

/** Tunes an algorithm's numeric parameters for the lowest ARDP, and tests the winner afresh. */
public final class Tuning {
  /** Values for the axes, the ARDP there, and its standard deviation where the model gave it. */
  public record Point(List<Double> values, double ardp, double deviation) {}

  /**
   * The end of a tuning.
   *
   * @param surface the model over the first two axes, with any others at the winner's values
   * @param winner on fresh seeds, with the standard error
   * @param defaults on the same fresh seeds; values that depend on n are for the first instance
   */
  public record Result(List<Point> trials, List<Point> surface, Point winner, Point defaults) {}

  public static final int GRID = 33;

  private final TuningPlan plan;
  private final TuningStore store;
  private final int threads;
  private final Map<Instance, Deviation> deviations = new HashMap<>();

  private Tuning(TuningPlan plan, TuningStore store, int threads) {
    this.plan = plan;
    this.store = store;
    this.threads = threads;
  }

  public static Result run(TuningPlan plan, Path folder, int threads, Consumer<String> notes) {
    try (FolderLock lock = new FolderLock(folder);
        TuningStore store = new TuningStore(plan, folder)) {
      Result result = new Tuning(plan, store, threads).tune(notes);
      lock.keepFolder();
      return result;
    }
  }

  private Result tune(Consumer<String> notes) {
    plan.instances().forEach(instance -> deviations.put(instance, deviationFor(instance)));
    BayesianOptimiser optimiser = new BayesianOptimiser(plan.axes().size(), plan.seed());
    List<Point> trials = new ArrayList<>();
    while (trials.size() < plan.trials()) {
      List<List<Double>> batch =
          optimiser.propose(Math.min(plan.batch(), plan.trials() - trials.size())).stream()
              .map(this::valuesAt)
              .toList();
      List<List<TuningStore.Job>> jobs = new ArrayList<>();
      for (List<Double> values : batch) {
        jobs.add(
            jobs("trial " + (trials.size() + jobs.size() + 1), plan.solverAt(values), plan.runs()));
      }
      store.complete(jobs.stream().flatMap(List::stream).toList(), threads);
      for (int i = 0; i < batch.size(); i++) {
        Point trial = score(batch.get(i), jobs.get(i));
        trials.add(trial);
        optimiser.observe(unitsOf(trial.values()), trial.ardp());
      }
      notes.accept(trials.size() + " of " + plan.trials() + " trials");
    }
    List<Double> best = trials.get(optimiser.best()).values();
    Settings defaults = plan.base().settings(plan.instances().get(0).size());
    return new Result(
        trials,
        surface(optimiser.model(), best),
        validate(best, plan.solverAt(best)),
        validate(
            plan.axes().stream()
                .map(
                    axis ->
                        defaults.real(plan.base().parameter(axis.name()))
                            / StrictMath.pow(defaults.size(), axis.power()))
                .toList(),
            plan.base()));
  }

  /** An instance without a best known value is scored against one run with the defaults. */
  private Deviation deviationFor(Instance instance) {
    InstanceEntry entry = InstanceEntry.of(instance);
    BigDecimal reference = entry.reference();
    if (reference == null) {
      TuningStore.Job job = new TuningStore.Job("reference", plan.base(), instance, plan.seed());
      store.complete(List.of(job), 1);
      reference = instance.inUserUnits(store.cost(job));
    }
    return new Deviation(reference, entry);
  }

  private Point validate(List<Double> values, Solver solver) {
    List<TuningStore.Job> jobs = jobs("validation", solver, plan.validationRuns());
    store.complete(jobs, threads);
    return score(values, jobs);
  }

  /** By run, then by instance. */
  private List<TuningStore.Job> jobs(String stage, Solver solver, int runs) {
    List<TuningStore.Job> jobs = new ArrayList<>();
    for (int run = 1; run <= runs; run++) {
      for (Instance instance : plan.instances()) {
        jobs.add(
            new TuningStore.Job(
                stage, solver, instance, Hashes.seed(plan.seed(), stage, instance.name(), run)));
      }
    }
    return jobs;
  }

  private Point score(List<Double> values, List<TuningStore.Job> jobs) {
    int instances = plan.instances().size();
    double[] byRun = new double[jobs.size() / instances];
    for (int i = 0; i < jobs.size(); i++) {
      TuningStore.Job job = jobs.get(i);
      byRun[i / instances] +=
          requireNonNull(deviations.get(job.instance())).of(store.cost(job)) / instances;
    }
    return new Point(
        values, StatUtils.mean(byRun), Math.sqrt(StatUtils.variance(byRun) / byRun.length));
  }

  private List<Point> surface(GaussianProcess model, List<Double> best) {
    List<Point> surface = new ArrayList<>();
    double[] units = unitsOf(best);
    for (int cell = 0; cell < (units.length > 1 ? GRID * GRID : GRID); cell++) {
      units[0] = (cell % GRID) / (GRID - 1.0);
      if (units.length > 1) {
        units[1] = Math.floorDiv(cell, GRID) / (GRID - 1.0);
      }
      GaussianProcess.Prediction prediction = model.predict(units);
      surface.add(new Point(valuesAt(units), prediction.mean(), prediction.deviation()));
    }
    return surface;
  }

  private List<Double> valuesAt(double[] units) {
    return IntStream.range(0, units.length)
        .mapToObj(i -> plan.axes().get(i).valueAt(units[i]))
        .toList();
  }

  private double[] unitsOf(List<Double> values) {
    return IntStream.range(0, values.size())
        .mapToDouble(i -> plan.axes().get(i).unitOf(values.get(i)))
        .toArray();
  }
}

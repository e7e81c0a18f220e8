package org.qaplab.algorithm;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.budget.WarmUp;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.qap.Reduction;

/** An algorithm with values for its parameters. Immutable; one solver can run on many threads. */
public final class Solver {
  private final WarmUp warmUp = new WarmUp();
  private final Algorithm algorithm;
  private final Map<String, Parameter> declared = new LinkedHashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();
  private final int @Nullable [] start;

  /** Parameters that are not given keep their defaults. */
  public Solver(Algorithm algorithm, Map<String, ?> given) {
    this(algorithm, given, null);
  }

  private Solver(Algorithm algorithm, Map<String, ?> given, int @Nullable [] start) {
    this.algorithm = algorithm;
    this.start = start;
    algorithm.parameters().forEach(parameter -> declared.put(parameter.name(), parameter));
    declared.put(Parameter.AS_PUBLISHED.name(), Parameter.AS_PUBLISHED);
    declared.forEach((name, parameter) -> values.put(name, parameter.defaultValue()));
    given.forEach(
        (name, value) -> {
          Parameter parameter = parameter(name);
          values.put(parameter.name(), parameter.canonical(value.toString()));
        });
  }

  /** The same, but a run evaluates this permutation first, and so never ends with a worse one. */
  public Solver startingFrom(int[] permutation) {
    return new Solver(algorithm, values, permutation.clone());
  }

  public Algorithm algorithm() {
    return algorithm;
  }

  /** The declared parameter of that name, in any letter case. */
  public Parameter parameter(String name) {
    return declared.values().stream()
        .filter(parameter -> parameter.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () -> Spelling.unknown(algorithm.name() + " parameter", name, declared.keySet()));
  }

  /** Every parameter's value, defaults included. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The values at one size; refuses those out of range. */
  public Settings settings(int n) {
    Map<String, Double> numbers = new HashMap<>();
    values.forEach((name, value) -> numbers.put(name, parameter(name).valueAt(value, n)));
    Settings settings = new Settings(n, numbers);
    algorithm.check(settings);
    return settings;
  }

  /**
   * Refuses an instance that the algorithm cannot run on, or at whose size the values are unfit.
   */
  public Settings settings(Instance instance) {
    if (!instance.has(algorithm.needs())) {
      throw new BadInputException(
          String.format(
              "%s needs %s, and cannot run on %s; %s can",
              algorithm.name(),
              algorithm.needs().description(),
              instance.problem().name(),
              Algorithms.suggestionFor(instance)));
    }
    return settings(Reduction.sizeOf(instance));
  }

  /** What to tell someone who will wait long for the first evaluation at this size. */
  public Optional<String> slowStart(int n) {
    return algorithm.slowStart(settings(n)).map(why -> algorithm.name() + " " + why);
  }

  /** One run. Without a time limit, the same seed gives the same outcome on every machine. */
  public Outcome solve(Instance instance, Budget budget, long seed) {
    return solve(instance, budget, seed, RunWatcher.NONE);
  }

  /** The same, followed by a watcher that may end it early. */
  public Outcome solve(Instance instance, Budget budget, long seed, RunWatcher watcher) {
    return solve(instance, budget, seed, watcher, System::nanoTime);
  }

  /**
   * Builds shared tables and lets the JIT compile this algorithm, so that the first timed run is
   * like the later ones. It goes on until the rate of evaluations is steady, for 15 s at most.
   */
  public void warmUp(Instance instance) {
    algorithm.prepare(settings(instance));
    warmUp.run(
        Evaluators.fastest(instance).name(),
        (seconds, seed) -> {
          Outcome outcome = solve(instance, Budget.ofSeconds(seconds), seed);
          return (double) outcome.evaluations() / outcome.seconds();
        });
  }

  Outcome solve(
      Instance instance, Budget budget, long seed, RunWatcher watcher, LongSupplier nanoClock) {
    Settings settings = settings(instance);
    if (budget.isTimed()) {
      algorithm.prepare(settings);
    }
    Reduction reduction = new Reduction(instance);
    Optional<int[]> opening = reduction.opening(start);
    Restoring restoring = new Restoring(reduction);
    Instance searched = reduction.instance();
    Run run =
        new Run(
            searched, Evaluators.fastest(searched), budget, restoring.watcher(watcher), nanoClock);
    Runnable search = () -> algorithm.search(run, settings, Draws.generator(seed));
    Outcome outcome =
        restoring.outcome(
            run.completeSupervised(
                opening.isEmpty()
                    ? search
                    : () -> {
                      run.evaluate(opening.get());
                      run.stage(1, search);
                    }));
    long plainSum = instance.cost(outcome.permutationArray());
    if (plainSum != outcome.cost()) {
      throw new IllegalStateException(
          "the run reports a cost of " + outcome.cost() + " for a permutation of " + plainSum);
    }
    instance
        .violation(outcome.permutationArray())
        .ifPresent(
            violation -> {
              throw new IllegalStateException(
                  "the run ended with a solution in which " + violation);
            });
    return outcome;
  }
}

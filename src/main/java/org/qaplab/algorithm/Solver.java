package org.qaplab.algorithm;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.qaplab.algorithm.budget.WarmUp;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;

/** An algorithm with values for its parameters. Immutable; one solver can run on many threads. */
public final class Solver {
  private final WarmUp warmUp = new WarmUp();
  private final Algorithm algorithm;
  private final Map<String, Parameter> declared = new LinkedHashMap<>();
  private final Map<String, String> values = new LinkedHashMap<>();

  /** Parameters that are not given keep their defaults. */
  public Solver(Algorithm algorithm, Map<String, ?> given) {
    this.algorithm = algorithm;
    algorithm.parameters().forEach(parameter -> declared.put(parameter.name(), parameter));
    declared.put(Parameter.AS_PUBLISHED.name(), Parameter.AS_PUBLISHED);
    declared.forEach((name, parameter) -> values.put(name, parameter.defaultValue()));
    given.forEach(
        (name, value) -> {
          Parameter parameter = parameter(name);
          values.put(parameter.name(), parameter.canonical(value.toString()));
        });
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
    return settings(instance.size());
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
   * like the later ones.
   */
  public void warmUp(Instance instance) {
    algorithm.prepare(settings(instance));
    warmUp.run(
        Evaluators.fastest(instance).name(),
        (seconds, seed) -> solve(instance, Budget.ofSeconds(seconds), seed));
  }

  Outcome solve(
      Instance instance, Budget budget, long seed, RunWatcher watcher, LongSupplier nanoClock) {
    Settings settings = settings(instance);
    if (budget.isTimed()) {
      algorithm.prepare(settings);
    }
    Run run = new Run(instance, Evaluators.fastest(instance), budget, watcher, nanoClock);
    Outcome outcome =
        run.completeSupervised(() -> algorithm.search(run, settings, Draws.generator(seed)));
    long plainSum = instance.cost(outcome.permutationArray());
    if (plainSum != outcome.cost()) {
      throw new IllegalStateException(
          "the run reports a cost of " + outcome.cost() + " for a permutation of " + plainSum);
    }
    return outcome;
  }
}

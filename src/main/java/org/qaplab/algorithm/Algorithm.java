package org.qaplab.algorithm;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.problem.Feature;

/**
 * A search method. One object serves all runs at once, so it keeps no state of a run in fields.
 *
 * <pre>{@code
 * public void search(Run run, Settings settings, UniformRandomProvider random) {
 *   int[] permutation = IntStream.range(0, run.size()).toArray();
 *   while (run.hasBudget()) {
 *     run.evaluate(ArraySampler.shuffle(random, permutation));
 *   }
 * }
 * }</pre>
 *
 * <p>List an implementation in {@code META-INF/services/org.qaplab.algorithm.Algorithm} of its jar.
 */
public interface Algorithm {
  /** The name in descriptors and on the command line, in lower case. */
  String name();

  String description();

  /** Raise this whenever a seed would give another run, so that old and new are never mixed. */
  default int revision() {
    return 1;
  }

  /**
   * What it needs of an instance. One that only evaluates permutations says {@link Feature#COSTS},
   * and then runs on every problem.
   */
  default Feature needs() {
    return Feature.MATRICES;
  }

  /** The parameters, apart from {@code as-published}, which every algorithm has. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * True promises that {@code as-published} changes no run, so runs of both forms can be shared.
   */
  default boolean hasOneForm() {
    return false;
  }

  /** Refuses, before any run starts, settings that cannot work at their size. */
  default void check(Settings settings) {}

  /** A rough cost per charged evaluation, for scheduling and {@code --dry-run}. */
  default double nanosPerEvaluation(int n) {
    return 100 + 0.3 * n * n;
  }

  /** A rough bound on the memory of one run, which limits how many go at once. */
  default long bytesPerRun(Settings settings) {
    return 64L * settings.size() * settings.size();
  }

  /** Called before the clock of each timed run starts, to build tables that all runs share. */
  default void prepare(Settings settings) {}

  /**
   * Why nothing will seem to happen for a while, if so. The user is shown the algorithm's name and
   * then this text, such as "first builds a table, which takes minutes".
   */
  default Optional<String> slowStart(Settings settings) {
    return Optional.empty();
  }

  /** Searches until the budget is spent, drawing all random numbers from the generator. */
  void search(Run run, Settings settings, UniformRandomProvider random);
}

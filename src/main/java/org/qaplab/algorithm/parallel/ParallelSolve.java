package org.qaplab.algorithm.parallel;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.RunWatcher;
import org.qaplab.algorithm.Solver;
import org.qaplab.io.Hashes;
import org.qaplab.io.system.Parallel;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;

/**
 * Independent runs of one solver, one on each thread, which can be looked at and stopped as they
 * go.
 */
public final class ParallelSolve {
  /** A run's outcome, and the seed that replays it. */
  public record Winner(long seed, Outcome outcome) {}

  /** The best cost of all runs so far, and when it was found. */
  public record Leader(long cost, double seconds) {}

  /** Whoever sets a shorter time limit is in a hurry. */
  private static final double LEAST_SECONDS_TO_WARM_UP = 1;

  private final Solver solver;
  private final Instance instance;
  private final Budget budget;
  private final @Nullable BigDecimal target;
  private volatile @Nullable Leader leader;
  private volatile @Nullable String choice;
  private volatile boolean stopped;

  /**
   * Every run has the whole budget. All end once one is as good as the target, which is in the
   * user's units.
   */
  public ParallelSolve(
      Solver solver, Instance instance, Budget budget, @Nullable BigDecimal target) {
    this.solver = solver;
    this.instance = instance;
    this.budget = budget;
    this.target = target;
  }

  /**
   * The first run has the given seed, so more threads never give a worse result at equal
   * evaluations.
   */
  public Winner run(long seed, int threads) {
    if (budget.isTimed() && budget.seconds() >= LEAST_SECONDS_TO_WARM_UP) {
      warmUp();
    }
    return Parallel.map(
            threads,
            threads,
            thread -> runOne(thread == 0 ? seed : Hashes.seed(seed, "thread", thread)))
        .stream()
        .min(Comparator.comparingLong(winner -> winner.outcome().cost()))
        .orElseThrow();
  }

  public Optional<Leader> leader() {
    return Optional.ofNullable(leader);
  }

  /** What the algorithm said it chose to do, if it did. */
  public Optional<String> choice() {
    return Optional.ofNullable(choice);
  }

  /** From any thread: each run ends within a few evaluations. */
  public void stop() {
    stopped = true;
  }

  public boolean meetsTarget(long cost) {
    return target != null
        && Definition.of(instance).sign() * instance.inUserUnits(cost).compareTo(target) <= 0;
  }

  /** A schedule follows the clock, and would spend its whole opening on code not yet compiled. */
  private void warmUp() {
    try {
      solver.warmUp(instance);
    } catch (RuntimeException failure) {
      // The real runs have longer. If they fail too, they say why.
    }
  }

  private Winner runOne(long seed) {
    return new Winner(
        seed,
        solver.solve(
            instance,
            budget,
            seed,
            new RunWatcher() {
              @Override
              public void improved(
                  Outcome.Improvement step, double seconds, Supplier<int[]> permutation) {
                offer(new Leader(step.cost(), seconds));
              }

              @Override
              public void announced(String chosen) {
                choice = chosen;
              }

              @Override
              public boolean wantsStop() {
                return stopped;
              }
            }));
  }

  private synchronized void offer(Leader challenger) {
    Leader current = leader;
    if (current == null || challenger.cost() < current.cost()) {
      leader = challenger;
    }
    if (meetsTarget(challenger.cost())) {
      stop();
    }
  }
}

package org.qaplab.algorithm;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.qaplab.algorithm.budget.Allowance;
import org.qaplab.algorithm.budget.Watchdog;
import org.qaplab.algorithm.tour.Roads;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.permutation.Samples;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Feature;
import org.qaplab.problem.InsertionObjective;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.TourObjective;
import org.qaplab.problem.evaluation.BatchEvaluator;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.evaluation.SampleGroup;
import org.qaplab.problem.swaptable.SwapChanges;
import org.qaplab.problem.trial.SwapTrials;

/**
 * One run's budget, evaluation counts, best solution and trace. Every way to evaluate here is
 * charged, and an evaluation past the budget ends the search instead. It serves one thread.
 */
public final class Run {
  static final Move NO_MOVE = new Move(0);

  private final Instance instance;
  private final Instance countingInstance;
  private final AtomicLong costsAskedOfInstance = new AtomicLong();
  private final Budget budget;
  private final Watchdog watchdog;
  private final Allowance allowance;
  private final RunWatcher watcher;
  private final Incumbent best;
  private final Solution previous;
  private final Move difference;
  private Evaluator evaluator;
  private boolean hasPrevious;
  private long bestCost = Long.MAX_VALUE;
  private long evaluations;

  Run(
      Instance instance,
      Evaluator evaluator,
      Budget budget,
      RunWatcher watcher,
      LongSupplier nanoClock) {
    this.instance = instance;
    this.evaluator = evaluator;
    this.budget = budget;
    this.watcher = watcher;
    countingInstance = Definition.counting(instance, costsAskedOfInstance::incrementAndGet);
    best = new Incumbent(instance.size());
    previous = new Solution(instance.size());
    difference = new Move(instance.size());
    watchdog = new Watchdog(budget.evaluations(), budget.seconds(), nanoClock, watcher::wantsStop);
    allowance = watchdog.allowance();
  }

  /** Each call of its {@code cost} is counted as an evaluation that was not charged. */
  public Instance instance() {
    return countingInstance;
  }

  public int size() {
    return instance.size();
  }

  public Budget budget() {
    return budget;
  }

  public boolean hasBudget() {
    return watchdog.poll();
  }

  /** The evaluations that may still be charged, unless time runs out first. */
  public long remaining() {
    return allowance.remaining();
  }

  /**
   * The share of the budget spent, from 0 to 1. Under a time limit it follows the clock. If the
   * search opens with a table or a tour, it starts once that is built.
   */
  public double progress() {
    return allowance.progress();
  }

  /** The lowest cost evaluated so far. */
  public long bestCost() {
    return bestCost;
  }

  /** Charges one evaluation for the cost of a permutation of 0..n−1. The array is not kept. */
  public long evaluate(int[] permutation) {
    requirePermutation(permutation);
    allowance.checkAtNextCharge();
    if (!hasPrevious) {
      previous.set(permutation, 0);
      hasPrevious = true;
      return evaluateInFull(previous);
    }
    // A local search changes little between calls, and so gets the delta without asking.
    difference.setDifference(previous.items(), permutation);
    long cost = evaluateMove(previous, difference);
    previous.set(permutation, cost);
    return cost;
  }

  /** Charges one evaluation, and stores the cost in the solution. */
  public long evaluateInFull(Solution solution) {
    allowance.charge(1);
    solution.setCost(evaluator.cost(solution));
    return count(solution.items(), NO_MOVE, solution.cost());
  }

  /** The same by the difference from a solution of known cost, where that is cheaper. */
  public long evaluateNear(Solution solution, Solution known) {
    allowance.charge(1);
    if (Arrays.equals(solution.items(), known.items())) {
      solution.setCost(known.cost());
    } else {
      difference.setDifference(known.items(), solution.items());
      solution.setCost(
          difference.size() <= evaluator.deltaLimit()
              ? evaluator.costByDelta(known, difference)
              : evaluator.cost(solution));
    }
    return count(solution.items(), NO_MOVE, solution.cost());
  }

  /**
   * Charges one evaluation for the cost after a move of k positions, in O(k·n). The parent stays as
   * it is.
   */
  public long evaluateMove(Solution parent, Move move) {
    allowance.charge(1);
    return count(parent.items(), move, evaluator.costAfter(parent, move));
  }

  void evaluateSamples(SampleGroup groups, int smallestCharged, long cutoff, long[] costs) {
    boolean ahead = evaluator instanceof BatchEvaluator;
    if (ahead) {
      // A bound then stands in only for a cost that is no new best, so the trace stays the same.
      groups.evaluateAll((BatchEvaluator) evaluator, Math.max(cutoff, bestCost), costs);
    }
    Samples samples = groups.samples();
    for (int i = 0; i < samples.count(); i++) {
      // The sign bit is 1 from the smallest charged size on. A branch would be mispredicted.
      allowance.charge((smallestCharged - 1 - samples.size(i)) >>> 31);
      if (ahead && costs[i] >= bestCost) {
        countWithoutGain();
      } else {
        Solution centre = groups.centreOf(i);
        samples.asMove(i, centre.items(), difference);
        costs[i] = ahead ? costs[i] : evaluator.costAfter(centre, difference);
        count(centre.items(), difference, costs[i]);
      }
    }
  }

  /** Charges one evaluation for the start, and builds its table in O(n³). */
  public SwapTable swapTable(int[] start) {
    require(Feature.SWAP_TABLE);
    long cost = evaluate(start);
    SwapTable table = new SwapTable(this, SwapChanges.fastest(instance, start), cost);
    return afterSetUp(table);
  }

  /** Charges one evaluation for the start. It needs {@link Feature#INSERTIONS}. */
  public Insertions insertions(int[] start) {
    require(Feature.INSERTIONS);
    long cost = evaluate(start);
    Definition definition = Definition.of(instance);
    return afterSetUp(
        new Insertions(
            this, (InsertionObjective) definition.objective(), definition.sign(), start, cost));
  }

  /**
   * Charges one evaluation for the start, and lists so many neighbours of each city, in O(n²). It
   * needs {@link Feature#TOUR}.
   */
  public Tour tour(int[] start, int neighbours) {
    require(Feature.TOUR);
    if (neighbours < 0) {
      throw new IllegalArgumentException("a city cannot have " + neighbours + " neighbours");
    }
    long cost = evaluate(start);
    Definition definition = Definition.of(instance);
    Roads roads = new Roads((TourObjective) definition.objective(), definition.sign(), neighbours);
    return afterSetUp(new Tour(this, roads, start, cost));
  }

  /** Charges one evaluation for the start of a walk that keeps no table, and takes O(n²). */
  public SwapWalk swapWalk(int[] start) {
    require(Feature.SWAP_TABLE);
    long cost = evaluate(start);
    return afterSetUp(new SwapWalk(this, SwapTrials.fastest(instance, start), cost));
  }

  /** Charges other work as so many evaluations, and ends the search if fewer remain. */
  public void charge(long count) {
    allowance.checkAtNextCharge();
    chargeWithoutGain(count);
  }

  /**
   * Lets a part of a search spend a share of what is left, from above 0 to 1. Inside it {@link
   * #hasBudget}, {@link #remaining} and {@link #progress} speak of that share, and its end is like
   * the end of a budget. So any algorithm can be a stage of another.
   */
  public void stage(double share, Runnable search) {
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException("a share is above 0 and at most 1, not " + share);
    }
    watchdog.stage(share, search);
  }

  /** A copy of the best solution so far. Empty before the first evaluation. */
  public Optional<int[]> bestPermutation() {
    return best.isEmpty() ? Optional.empty() : Optional.of(best.permutation());
  }

  /** Tells the user in one line what the algorithm has chosen to do. */
  public void announce(String choice) {
    watcher.announced(choice);
  }

  /** Progress starts here, if the search has done nothing else yet. */
  private <T> T afterSetUp(T neighbourhood) {
    allowance.endSetUp();
    return neighbourhood;
  }

  void require(Feature feature) {
    if (!instance.has(feature)) {
      throw new IllegalStateException(
          "the algorithm asks for "
              + feature.description()
              + ", which "
              + instance.problem().name()
              + " does not have; its needs() should say so");
    }
  }

  void requirePermutation(int[] permutation) {
    if (!Permutations.isPermutation(permutation, size())) {
      throw new IllegalArgumentException(
          "not a permutation of 0.." + (size() - 1) + ": " + Arrays.toString(permutation));
    }
  }

  Allowance allowance() {
    return allowance;
  }

  /** Counts an evaluation that was made, and keeps it if it is the best. */
  long count(int[] parent, Move move, long cost) {
    evaluations++;
    if (cost < bestCost || (cost == Long.MAX_VALUE && best.isEmpty())) {
      improve(parent, move, cost);
    }
    return cost;
  }

  /** Counts a charged evaluation that gave no new best. */
  void countWithoutGain() {
    evaluations++;
  }

  /** Charges and counts evaluations that are known to give no new best; as many as remain. */
  void chargeWithoutGain(long count) {
    long allowed = Math.min(count, allowance.remaining());
    if (count > 0) {
      allowance.charge(allowed);
      evaluations += allowed;
    }
    if (allowed < count) {
      allowance.charge(1);
    }
  }

  private void improve(int[] parent, Move move, long cost) {
    bestCost = cost;
    if (!watchdog.hasEnded()) {
      Outcome.Improvement step =
          new Outcome.Improvement(evaluations + costsAskedOfInstance.get(), cost);
      best.set(parent, move, step);
      if (watcher != RunWatcher.NONE) {
        watcher.improved(step, allowance.seconds(), best::permutation);
        allowance.stopIfWanted();
      }
    }
  }

  void evaluateUnrecorded(Solution centre) {
    centre.setCost(evaluator.cost(centre));
  }

  void scoreInverses() {
    best.invert();
    hasPrevious = false;
    evaluator = Evaluators.ofInverses(instance);
    allowance.restartClock();
  }

  /** Lets a search run on this thread until it returns or its budget is spent. */
  Outcome complete(Runnable search) {
    watchdog.runHere(search);
    return outcome();
  }

  /** The same on a thread of its own, which is left behind if the search will not stop. */
  Outcome completeSupervised(Runnable search) {
    watchdog.supervise(search);
    return outcome();
  }

  private Outcome outcome() {
    return best.outcome(
        evaluations + costsAskedOfInstance.get(), allowance.charged(), allowance.seconds());
  }
}

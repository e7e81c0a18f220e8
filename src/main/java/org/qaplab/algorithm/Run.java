package org.qaplab.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.problem.evaluation.SwapTable;

/**
 * One run's budget, evaluation counts, best solution and trace. An algorithm evaluates only through
 * this object, so it cannot miscount: an evaluation past the budget ends the search instead.
 */
public final class Run {
  /** Unwinds a search that asks for more than its budget. */
  static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1;

    BudgetSpent() {
      super("the budget is spent", null, false, false);
    }
  }

  private static final int EVALUATIONS_PER_CLOCK_READING = 64;

  private final Instance instance;
  private final Budget budget;
  private final long startNanos = System.nanoTime();
  private final Solution best;
  private final Solution scratch;
  private final Move difference;
  private final List<Outcome.Improvement> trace = new ArrayList<>();
  private Evaluator evaluator;
  private boolean scoresInverse;
  private long limit;
  private long evaluations;
  private long charged;
  private long nextClockReading;

  Run(Instance instance, Evaluator evaluator, Budget budget) {
    this.instance = instance;
    this.evaluator = evaluator;
    this.budget = budget;
    limit = budget.evaluations();
    nextClockReading = budget.isTimed() ? 1 : Long.MAX_VALUE;
    best = new Solution(size());
    best.setCost(Long.MAX_VALUE);
    scratch = new Solution(size());
    difference = new Move(size());
  }

  public Instance instance() {
    return instance;
  }

  public int size() {
    return instance.size();
  }

  public boolean hasBudget() {
    return charged < limit;
  }

  /** The share of the budget spent, from 0 to 1. Under a time limit it follows the clock. */
  public double progress() {
    double spent = (double) charged / budget.evaluations();
    return budget.isTimed() ? Math.min(1, Math.max(spent, seconds() / budget.seconds())) : spent;
  }

  /** The lowest cost evaluated so far. */
  public long bestCost() {
    return best.cost();
  }

  /** Charges one evaluation for the cost of a permutation of 0..n−1. The array is not kept. */
  public long evaluate(int[] permutation) {
    if (!Permutations.isPermutation(permutation, size())) {
      throw new IllegalArgumentException(
          "not a permutation of 0.." + (size() - 1) + ": " + Arrays.toString(permutation));
    }
    // The caller may be slow between evaluations, so the clock is read at each.
    nextClockReading = budget.isTimed() ? 0 : Long.MAX_VALUE;
    if (evaluations == 0) {
      scratch.set(permutation, 0);
      return evaluateInFull(scratch);
    }
    // A local search changes little between calls, and so gets the delta without asking.
    difference.setDifference(scratch.items(), permutation);
    long cost = evaluate(scratch, difference, true);
    scratch.set(permutation, cost);
    return cost;
  }

  /** Evaluates in full, and stores the cost in the solution. */
  public long evaluateInFull(Solution solution) {
    charge(1);
    solution.setCost(evaluator.cost(solution));
    return found(solution);
  }

  /** Evaluates by the difference from a solution of known cost, where that is cheaper. */
  public long evaluateNear(Solution solution, Solution known) {
    charge(1);
    if (Arrays.equals(solution.items(), known.items())) {
      solution.setCost(known.cost());
    } else {
      difference.setDifference(known.items(), solution.items());
      solution.setCost(
          difference.size() <= evaluator.deltaLimit()
              ? evaluator.costByDelta(known, difference)
              : evaluator.cost(solution));
    }
    return found(solution);
  }

  /** Evaluates a move without applying it. */
  public long evaluateMove(Solution parent, Move move) {
    return evaluate(parent, move, true);
  }

  long evaluate(Solution parent, Move move, boolean isCharged) {
    charge(isCharged ? 1 : 0);
    long cost = evaluator.costAfter(parent, move);
    evaluations++;
    if (cost < best.cost()) {
      best.set(parent, move, cost);
      trace.add(new Outcome.Improvement(evaluations, cost));
    }
    return cost;
  }

  public SwapTable swapTable(Solution start) {
    return new SwapTable(instance, evaluator, start);
  }

  /** Charges one evaluation for the neighbour with positions i < j swapped. */
  public long evaluateSwap(SwapTable table, int i, int j) {
    if (table.costAfterSwap(i, j) < best.cost()) {
      return evaluate(table.current(), table.swapAsMove(i, j), true);
    }
    charge(1);
    evaluations++;
    return table.costAfterSwap(i, j);
  }

  void chargeUnevaluated() {
    charge(1);
  }

  void evaluateUnrecorded(Solution centre) {
    centre.setCost(evaluator.cost(centre));
  }

  void scoreInverses() {
    scoresInverse = true;
    evaluator = Evaluators.fastest(instance.withMatricesExchanged());
  }

  public long remaining() {
    return limit - charged;
  }

  public Budget budget() {
    return budget;
  }

  Outcome complete(Runnable search) {
    try {
      search.run();
    } catch (BudgetSpent expected) {
      // This is how a last generation is cut short.
    }
    if (evaluations == 0) {
      throw new IllegalStateException("the algorithm evaluated no permutation");
    }
    int[] permutation = scoresInverse ? Permutations.inverse(best.items()) : best.items();
    return new Outcome(
        best.cost(),
        Arrays.stream(permutation).boxed().toList(),
        evaluations,
        charged,
        seconds(),
        List.copyOf(trace));
  }

  private void charge(int count) {
    if (charged >= limit) {
      throw new BudgetSpent();
    }
    charged += count;
    if (charged >= nextClockReading) {
      nextClockReading = charged + EVALUATIONS_PER_CLOCK_READING;
      limit = seconds() >= budget.seconds() ? charged : limit;
    }
  }

  private long found(Solution solution) {
    evaluations++;
    if (solution.cost() < best.cost() || evaluations == 1) {
      best.set(solution.items(), solution.cost());
      trace.add(new Outcome.Improvement(evaluations, solution.cost()));
    }
    return solution.cost();
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}

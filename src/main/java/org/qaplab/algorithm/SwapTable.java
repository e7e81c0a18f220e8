package org.qaplab.algorithm;

import java.util.Objects;
import java.util.Optional;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.swaptable.SwapChanges;

/**
 * A permutation that moves by swaps, and the cost after each swap of it. {@link Run#swapTable}
 * makes one.
 *
 * <p>Each swap that is looked at is charged once as an evaluation, and kept if it is the best so
 * far. Asking for a cheapest swap looks at all n(n − 1)/2, after which they are free until the next
 * move.
 *
 * <pre>{@code
 * for (Swap swap = table.cheapest(); swap.cost() < table.cost(); swap = table.cheapest()) {
 *   table.apply(swap);
 * }
 * }</pre>
 */
public final class SwapTable {
  /** Two positions, the lower first, and the cost once their items are exchanged. */
  public record Swap(int first, int second, long cost) {}

  private final Run run;
  private final SwapChanges changes;
  private final int n;
  private final int[] items;
  private final Move move;
  private long cost;
  private boolean allAreCharged;
  private boolean scanIsCurrent;
  private int lastCharged = SwapChanges.NONE;

  SwapTable(Run run, SwapChanges changes, long cost) {
    this.run = run;
    this.changes = changes;
    this.cost = cost;
    n = run.size();
    items = changes.items();
    move = new Move(2);
  }

  public long cost() {
    return cost;
  }

  public int item(int position) {
    return items[position];
  }

  /** A copy of the current permutation. */
  public int[] permutation() {
    return items.clone();
  }

  /** Looks at the swap of two different positions, in O(1). */
  public Swap look(int i, int j) {
    requireDifferent(i, j);
    Swap swap = new Swap(Math.min(i, j), Math.max(i, j), cost + changes.change(i, j));
    if (!allAreCharged && lastCharged != swap.first * n + swap.second) {
      lastCharged = swap.first * n + swap.second;
      charge(i, j, swap.cost);
    }
    return swap;
  }

  /** The first of the swaps that lead to the lowest cost, forbidden or not. */
  public Swap cheapest() {
    scan();
    return named(changes.cheapest());
  }

  /** The same among the swaps that are not forbidden. */
  public Optional<Swap> cheapestAllowed() {
    scan();
    return ifAny(changes.cheapestAllowed());
  }

  /** The same among those that do not lead to this cost. */
  public Optional<Swap> cheapestAllowedExcept(long avoidedCost) {
    scan();
    return ifAny(changes.cheapestAllowedExcept(avoidedCost - cost));
  }

  /** Moves on, in O(n²). The swap is looked at first, if it has not been since the last move. */
  public void apply(Swap swap) {
    moveOn(swap.first, swap.second, look(swap.first, swap.second).cost);
  }

  /** Moves to any permutation, for one evaluation and one swap per position that differs. */
  public void jumpTo(int[] permutation) {
    run.requirePermutation(permutation);
    run.allowance().requireRemaining();
    int[] positionOf = Permutations.inverse(items);
    for (int i = 0; i < n; i++) {
      int j = positionOf[permutation[i]];
      if (j != i) {
        Checkpoint.before((long) n * n);
        positionOf[items[i]] = j;
        moveOn(i, j, cost + changes.change(i, j));
      }
    }
    run.allowance().charge(1);
    move.setSize(0);
    run.count(items, move, cost);
  }

  /**
   * Forbids the swap of two positions for the next so many swaps, in place of any earlier ban. 0
   * allows it.
   */
  public void forbid(int i, int j, int swaps) {
    requireDifferent(i, j);
    changes.forbid(i, j, withinReach(swaps));
    scanIsCurrent = false;
  }

  /**
   * The same for the swap of i with each other position j, for {@code swaps[j]} swaps. The array is
   * used up.
   */
  public void forbidAll(int i, int[] swaps) {
    for (int j = 0; j < n; j++) {
      swaps[j] = withinReach(swaps[j]);
    }
    changes.forbidAll(i, swaps);
    scanIsCurrent = false;
  }

  private static int withinReach(int swaps) {
    return Math.max(0, Math.min(SwapChanges.LONGEST_BAN, swaps));
  }

  private void requireDifferent(int i, int j) {
    if (Objects.checkIndex(i, n) == Objects.checkIndex(j, n)) {
      throw new IllegalArgumentException(
          "a swap needs two different positions, not " + i + " twice");
    }
  }

  private void moveOn(int i, int j, long newCost) {
    changes.swap(i, j);
    cost = newCost;
    allAreCharged = false;
    scanIsCurrent = false;
    lastCharged = SwapChanges.NONE;
  }

  private void scan() {
    if (!scanIsCurrent) {
      changes.scan(cost);
      scanIsCurrent = true;
    }
    if (!allAreCharged) {
      chargeAll();
      allAreCharged = true;
    }
  }

  /** As if they were evaluated one by one: only the rows that hold a new best are walked. */
  private void chargeAll() {
    long owed = 0;
    for (int i = 0; i < n - 1; i++) {
      if (changes.lowestCostFrom(i) >= run.bestCost()) {
        owed += n - 1 - i;
        continue;
      }
      for (int j = i + 1; j < n; j++) {
        long after = cost + changes.change(i, j);
        if (after < run.bestCost()) {
          run.chargeWithoutGain(owed);
          owed = 0;
          charge(i, j, after);
        } else {
          owed++;
        }
      }
    }
    run.chargeWithoutGain(owed);
  }

  private void charge(int i, int j, long after) {
    run.allowance().charge(1);
    move.setSwap(items, i, j);
    run.count(items, move, after);
  }

  private Swap named(int swap) {
    return new Swap(swap / n, swap % n, cost + changes.change(swap / n, swap % n));
  }

  private Optional<Swap> ifAny(int swap) {
    return swap == SwapChanges.NONE ? Optional.empty() : Optional.of(named(swap));
  }
}

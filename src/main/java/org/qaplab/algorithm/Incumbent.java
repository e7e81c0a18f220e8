package org.qaplab.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;

/** A run's best solution and its trace. Other threads may read them while the run goes on. */
final class Incumbent {
  private final int[] items;
  private final List<Outcome.Improvement> trace = new ArrayList<>();
  private boolean inverted;

  Incumbent(int n) {
    items = new int[n];
  }

  synchronized void set(int[] permutation, Move move, Outcome.Improvement step) {
    System.arraycopy(permutation, 0, items, 0, items.length);
    move.applyTo(items);
    trace.add(step);
  }

  /** From now on σ stands for the solution σ⁻¹. */
  synchronized void invert() {
    inverted = true;
    System.arraycopy(Permutations.inverse(items), 0, items, 0, items.length);
  }

  synchronized boolean isEmpty() {
    return trace.isEmpty();
  }

  synchronized int[] permutation() {
    return inverted ? Permutations.inverse(items) : items.clone();
  }

  synchronized Outcome outcome(long evaluations, long charged, double seconds) {
    if (trace.isEmpty()) {
      throw new IllegalStateException("the algorithm evaluated no permutation within its budget");
    }
    Outcome.Improvement last = trace.get(trace.size() - 1);
    return new Outcome(
        last.cost(),
        Arrays.stream(permutation()).boxed().toList(),
        Math.max(evaluations, last.evaluations()),
        charged,
        seconds,
        List.copyOf(trace));
  }
}

package org.qaplab.algorithm;

import java.util.List;

/**
 * What a run found and spent.
 *
 * @param permutation the best one, numbered from 0
 * @param evaluations the costs that were really computed
 * @param chargedEvaluations those counted against the budget
 * @param trace each new best cost, in order
 */
public record Outcome(
    long cost,
    List<Integer> permutation,
    long evaluations,
    long chargedEvaluations,
    double seconds,
    List<Improvement> trace) {

  /** A new best cost, and the number of real evaluations made when it was found. */
  public record Improvement(long evaluations, long cost) {}

  public int[] permutationArray() {
    return permutation.stream().mapToInt(Integer::intValue).toArray();
  }
}

package org.qaplab.testing;

import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;

/** Instances with a shuffled optimum of cost 0, each with the structure that one model can hold. */
public final class Planted {
  private Planted() {}

  /**
   * The cost is half the sum of each item's squared distance from its place, so every position
   * counts by itself. That sum equals the sum of the gaps of all pairs in the wrong order.
   */
  public static Instance placement(int n) {
    return shuffled("placement", n, (i, j) -> i < j ? 1 : 0, (u, v) -> Math.max(0, u - v));
  }

  /** The cost is the number of pairs of items that stand in the wrong order. */
  public static Instance orderOfItems(int n) {
    return shuffled("order-of-items", n, (i, j) -> i < j ? 1 : 0, (u, v) -> u > v ? 1 : 0);
  }

  /** The same for the inverse permutation. */
  public static Instance orderOfPositions(int n) {
    return orderOfItems(n).withMatricesExchanged();
  }

  /** Items lie on a circle, and a tour pays for each one that a step passes over. */
  public static Instance tour(int n) {
    return shuffled(
        "tour",
        n,
        (i, j) -> j == (i + 1) % n ? 1 : 0,
        (u, v) -> Math.max(0, Math.min(Math.abs(u - v), n - Math.abs(u - v)) - 1));
  }

  /** Over three runs of 30 000 evaluations. */
  public static double meanCost(String name, Map<String, Object> settings, Instance instance) {
    Solver solver = Algorithms.standard().solver(name, settings);
    return LongStream.rangeClosed(1, 3)
        .map(seed -> solver.solve(instance, Budget.ofEvaluations(30_000), seed).cost())
        .average()
        .orElseThrow();
  }

  private static Instance shuffled(String name, int n, IntBinaryOperator a, IntBinaryOperator b) {
    int[] place = Permutations.uniform(n, Draws.generator(n));
    long[][] first = new long[n][n];
    long[][] second = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        first[i][j] = a.applyAsInt(i, j);
        second[i][j] = b.applyAsInt(place[i], place[j]);
      }
    }
    return Instance.of(name, first, second);
  }
}

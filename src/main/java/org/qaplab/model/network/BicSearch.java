package org.qaplab.model.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.qaplab.io.system.Checkpoint;

/**
 * EBNA's structure search: from the empty graph, apply the arc addition or deletion that raises the
 * BIC score most, until none does.
 */
public final class BicSearch {
  private final Observations data;
  private final int n;
  private final int[][] parents;

  /** gains[child][parent]: the change of score if that arc is added or deleted. */
  private final double[][] gains;

  private BicSearch(Observations data) {
    this.data = data;
    n = data.variables();
    parents = new int[n][0];
    gains = new double[n][n];
  }

  public static NetworkStructure learn(Observations data) {
    return anArcCanPay(data) ? new BicSearch(data).search() : NetworkStructure.independent(data);
  }

  /** A first arc gains at most the child's whole entropy. */
  static boolean anArcCanPay(Observations data) {
    double price = penalty(data, 1) - penalty(data, 0);
    return IntStream.range(0, data.variables()).anyMatch(i -> data.entropy(i) > price);
  }

  private static double penalty(Observations data, int parentCount) {
    int n = data.variables();
    return StrictMath.log(data.size()) / 2 * (n - 1) * StrictMath.pow(n, parentCount);
  }

  private NetworkStructure search() {
    IntStream.range(0, n).forEach(this::updateGains);
    while (true) {
      double best = 1e-9;
      int bestChild = -1;
      int bestParent = -1;
      for (int child = 0; child < n; child++) {
        for (int parent = 0; parent < n; parent++) {
          if (gains[child][parent] > best && !ancestors(parent).contains(child)) {
            best = gains[child][parent];
            bestChild = child;
            bestParent = parent;
          }
        }
      }
      if (bestChild < 0) {
        Set<Integer> order = new LinkedHashSet<>();
        IntStream.range(0, n).forEach(variable -> visit(variable, order));
        return new NetworkStructure(order.stream().mapToInt(i -> i).toArray(), parents);
      }
      parents[bestChild] = toggled(parents[bestChild], bestParent);
      updateGains(bestChild);
    }
  }

  private void updateGains(int child) {
    Checkpoint.before((long) data.size() * n);
    double current = score(child, parents[child]);
    for (int parent = 0; parent < n; parent++) {
      int[] changed = toggled(parents[child], parent);
      boolean hopeless = parent == child || -penalty(data, changed.length) <= current;
      gains[child][parent] = hopeless ? 0 : score(child, changed) - current;
    }
  }

  private double score(int child, int[] itsParents) {
    return -data.conditionalEntropy(child, itsParents) - penalty(data, itsParents.length);
  }

  private static int[] toggled(int[] set, int element) {
    int[] without = Arrays.stream(set).filter(member -> member != element).toArray();
    return without.length < set.length
        ? without
        : IntStream.concat(Arrays.stream(set), IntStream.of(element)).toArray();
  }

  private Set<Integer> ancestors(int variable) {
    Set<Integer> ancestors = new HashSet<>();
    visit(variable, ancestors);
    return ancestors;
  }

  /** Adds a variable after all its ancestors. */
  private void visit(int variable, Set<Integer> visited) {
    if (!visited.contains(variable)) {
      for (int parent : parents[variable]) {
        visit(parent, visited);
      }
      visited.add(variable);
    }
  }
}

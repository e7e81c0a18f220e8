package org.qaplab.model.network;

import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Permutations;

/** An acyclic graph over the positions: an order in which parents come first, and the parents. */
public final class NetworkStructure {
  /** What a chain minimises when it chooses the variable to follow the last one. */
  @FunctionalInterface
  public interface LinkCost {
    double of(Observations data, int last, int candidate);
  }

  /** MIMIC's rule (De Bonet, Isbell and Viola, 1997). */
  public static final LinkCost CONDITIONAL_ENTROPY =
      (data, last, candidate) -> data.conditionalEntropy(candidate, last);

  private final int[] order;
  private final int[][] parents;

  NetworkStructure(int[] order, int[][] parents) {
    this.order = order;
    this.parents = parents;
  }

  /** UMDA's structure: no arcs. */
  public static NetworkStructure independent(Observations data) {
    return new NetworkStructure(
        Permutations.identity(data.variables()), new int[data.variables()][0]);
  }

  /** A chain grown greedily from the variable of least entropy; ties go to the lowest index. */
  public static NetworkStructure chain(Observations data, LinkCost linkCost) {
    int n = data.variables();
    int[] order = new int[n];
    int[][] parents = new int[n][];
    boolean[] chained = new boolean[n];
    for (int step = 0; step < n; step++) {
      Checkpoint.before((long) data.size() * n);
      double lowest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < n; i++) {
        if (!chained[i]) {
          double cost = step == 0 ? data.entropy(i) : linkCost.of(data, order[step - 1], i);
          if (cost < lowest) {
            lowest = cost;
            order[step] = i;
          }
        }
      }
      chained[order[step]] = true;
      parents[order[step]] = step == 0 ? new int[0] : new int[] {order[step - 1]};
    }
    return new NetworkStructure(order, parents);
  }

  int[] order() {
    return order;
  }

  int[] parents(int variable) {
    return parents[variable];
  }
}

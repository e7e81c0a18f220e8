package org.qaplab.model;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Permutations;

/** A Bayesian network over the positions, sampled in ancestral order among the unused items. */
public final class BayesianNetwork implements Sampler {
  /** The pseudo-count added to each cell of a table. */
  public enum Smoothing {
    /** One imaginary observation, spread over all cells of the variable's table. */
    ONE_PER_TABLE,
    /** Laplace's rule. */
    ONE_PER_CELL
  }

  private final Smoothing smoothing;
  private final ConditionalTable[] tables;
  private final UnusedItems unused;
  private int[] order;

  public BayesianNetwork(int n, int observations, Smoothing smoothing) {
    this.smoothing = smoothing;
    tables = new ConditionalTable[n];
    Arrays.setAll(tables, i -> new ConditionalTable(n, observations));
    unused = new UnusedItems(n);
    order = Permutations.identity(n);
  }

  public void fit(Observations data, NetworkStructure structure) {
    order = structure.order();
    for (int i = 0; i < tables.length; i++) {
      int[] parents = structure.parents(i);
      double cells = StrictMath.pow(tables.length, parents.length + 1);
      tables[i].fit(data, i, parents, smoothing == Smoothing.ONE_PER_CELL ? 1 : 1 / cells);
    }
  }

  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    unused.fill();
    for (int position : order) {
      result[position] = unused.take(tables[position].draw(result, unused, random));
    }
  }
}

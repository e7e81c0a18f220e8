package org.qaplab.model.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.Sampler;
import org.qaplab.model.UnusedItems;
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

  /** The permutation that takes the likeliest item at every step. */
  private final int[] mode;

  /** The probability that a sample agrees with the mode up to and including each step. */
  private final double[] followsMode;

  private int[] order;

  public BayesianNetwork(int n, int observations, Smoothing smoothing) {
    this.smoothing = smoothing;
    tables = new ConditionalTable[n];
    Arrays.setAll(tables, i -> new ConditionalTable(n, observations));
    unused = new UnusedItems(n);
    order = Permutations.identity(n);
    mode = new int[n];
    followsMode = new double[n];
  }

  public void fit(Observations data, NetworkStructure structure) {
    order = structure.order();
    for (int i = 0; i < tables.length; i++) {
      int[] parents = structure.parents(i);
      double cells = StrictMath.pow(tables.length, parents.length + 1);
      tables[i].fit(data, i, parents, smoothing == Smoothing.ONE_PER_CELL ? 1 : 1 / cells);
    }
    unused.fill();
    double probability = 1;
    for (int step = 0; step < order.length; step++) {
      ConditionalTable table = tables[order[step]];
      int item = table.likeliest(mode, unused);
      probability *= table.chance(item, mode, unused);
      followsMode[step] = probability;
      mode[order[step]] = unused.take(item);
    }
  }

  /** One random number finds the first step off the mode. A converged model seldom has one. */
  @Override
  public void sample(int[] result, UniformRandomProvider random) {
    double u = random.nextDouble();
    System.arraycopy(mode, 0, result, 0, mode.length);
    if (u < followsMode[mode.length - 1]) {
      return;
    }
    unused.fill();
    int step = 0;
    for (; u < followsMode[step]; step++) {
      unused.take(mode[order[step]]);
    }
    int avoided = unused.take(mode[order[step]]);
    draw(order[step], result, random);
    unused.add(avoided);
    for (step++; step < order.length; step++) {
      draw(order[step], result, random);
    }
  }

  private void draw(int position, int[] result, UniformRandomProvider random) {
    result[position] = unused.take(tables[position].draw(result, unused, random));
  }
}

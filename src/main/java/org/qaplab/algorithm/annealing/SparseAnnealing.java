package org.qaplab.algorithm.annealing;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapWalk;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** Annealing without a table: a trial takes the non-zeros of two rows. */
public final class SparseAnnealing implements BuiltInAlgorithm {
  @Override
  public String name() {
    return "sparse-annealing";
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "Annealing without a table, for large or sparse instances";
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    SwapWalk walk = run.swapWalk(Permutations.uniform(run.size(), random));
    new Annealer(run, random)
        .anneal(new Swaps(walk, run.size(), Network.of(run.instance(), Swaps.SPARSE), random));
  }
}

package org.qaplab.algorithm.search;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Solution;

/** The yardstick from below: what an algorithm gets without learning anything. */
public final class RandomSearch implements BuiltInAlgorithm {
  @Override
  public String name() {
    return "random-search";
  }

  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public Feature needs() {
    return Feature.COSTS;
  }

  @Override
  public String description() {
    return "Uniform random permutations";
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    Solution solution = new Solution(run.size());
    while (run.hasBudget()) {
      Permutations.setUniform(solution.edit(), random);
      run.evaluateInFull(solution);
    }
  }
}

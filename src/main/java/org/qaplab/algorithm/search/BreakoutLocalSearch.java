package org.qaplab.algorithm.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** Breakout local search (Benlic and Hao, 2013). */
public final class BreakoutLocalSearch implements BuiltInAlgorithm {
  private static final Parameter JUMP =
      Parameter.real("jump", "0.15", 0, 10, "moves of the usual jump, as a share of n; at least 5");
  private static final Parameter PATIENCE =
      Parameter.integer(
          "patience",
          "2500",
          1,
          Integer.MAX_VALUE - 1,
          "local optima without a new best before a strong jump");

  @Override
  public String name() {
    return "breakout-local-search";
  }

  @Override
  public Feature needs() {
    return Feature.SWAP_TABLE;
  }

  @Override
  public String description() {
    return "Benlic and Hao's breakout local search";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(JUMP, PATIENCE);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    Breakout.Rules rules =
        new Breakout.Rules(
            settings.real(JUMP),
            /* leastJump= */ 5,
            settings.integer(PATIENCE),
            /* strongJump= */ 0.4,
            /* tenure= */ 0.7,
            /* oldestShare= */ 0.3);
    SwapTable table = run.swapTable(Permutations.uniform(run.size(), random));
    new Breakout(table, run.size(), rules, random).improve(Long.MAX_VALUE);
  }
}

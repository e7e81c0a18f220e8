package org.qaplab.algorithm.auto;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.annealing.Annealer;
import org.qaplab.algorithm.annealing.Shifts;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.algorithm.orders.InsertionSearch;
import org.qaplab.algorithm.orders.IteratedGreedy;
import org.qaplab.algorithm.orders.TwoOpt;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;

/** Looks at the instance and the budget, and spends it on the searches that suit them. */
public final class Auto implements BuiltInAlgorithm {
  /** From the one that makes most use of a problem's structure. */
  private static final List<Algorithm> YARDSTICKS =
      List.of(new TwoOpt(), new IteratedGreedy(), new InsertionSearch());

  /** Empty for a QAP, and for a problem without a fast neighbourhood. */
  public static Optional<Algorithm> yardstickFor(Instance instance) {
    return YARDSTICKS.stream().filter(yardstick -> instance.has(yardstick.needs())).findFirst();
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Feature needs() {
    return Feature.COSTS;
  }

  @Override
  public String description() {
    return "Chooses what suits the instance and the budget; the one for real problems";
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    // A result for a budget that ends while the instance is being looked at.
    run.evaluate(Permutations.uniform(run.size(), random));
    Plan plan = planFor(run, random);
    run.announce(plan.toString());
    plan.follow(run);
  }

  private static Plan planFor(Run run, UniformRandomProvider random) {
    Optional<Algorithm> yardstick = yardstickFor(run.instance());
    if (yardstick.isPresent()) {
      return new Plan("the problem has " + yardstick.get().needs().description())
          .then(yardstick.get(), 1, run, random);
    }
    if (run.instance().has(Feature.SWAP_TABLE)) {
      return new QapPlans(run, random).choose();
    }
    return new Plan("the problem has only costs")
        .then(
            "annealing by plain moves",
            1,
            () ->
                new Annealer(run, random)
                    .anneal(new Shifts(run, run.bestPermutation().orElseThrow(), random)));
  }
}

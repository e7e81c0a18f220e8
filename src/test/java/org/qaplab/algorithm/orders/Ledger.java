package org.qaplab.algorithm.orders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.testing.BruteForce;

/** The books of a yardstick that is spelled out on lists, with every cost summed in full. */
final class Ledger {
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Instance instance;
  private final long budget;
  private final List<Outcome.Improvement> trace = new ArrayList<>();
  private List<Integer> best = List.of();
  private long charged;

  private Ledger(Instance instance, long budget) {
    this.instance = instance;
    this.budget = budget;
  }

  /** The next random number shows a departure even where it brought no new best cost. */
  static void assertSameRun(
      String name,
      Map<String, ?> parameters,
      Instance instance,
      long budget,
      long seed,
      BiConsumer<Ledger, UniformRandomProvider> plain) {
    Solver solver = Algorithms.standard().solver(name, parameters);
    Run run =
        PrivateDoor.open(instance, Evaluators.fastest(instance), Budget.ofEvaluations(budget));
    UniformRandomProvider random = Draws.generator(seed);
    Outcome outcome =
        PrivateDoor.complete(
            run, () -> solver.algorithm().search(run, solver.settings(instance), random));

    Ledger ledger = new Ledger(instance, budget);
    UniformRandomProvider same = Draws.generator(seed);
    try {
      plain.accept(ledger, same);
    } catch (Spent expected) {
      // As a run ends.
    }
    assertThat(List.of(outcome.trace(), outcome.permutation(), outcome.evaluations()))
        .isEqualTo(List.of(ledger.trace, ledger.best, budget));
    assertThat(random.nextLong()).isEqualTo(same.nextLong());
  }

  boolean hasBudget() {
    return charged < budget;
  }

  List<Integer> uniform(UniformRandomProvider random) {
    return new ArrayList<>(BruteForce.asList(Permutations.uniform(instance.size(), random)));
  }

  /** Free. A flow shop's plain sum takes a partial order too. */
  long cost(List<Integer> order) {
    Definition definition = Definition.of(instance);
    return definition.sign()
        * definition.objective().value(order.stream().mapToInt(item -> item).toArray());
  }

  long evaluate(List<Integer> order) {
    if (!hasBudget()) {
      throw new Spent();
    }
    charged++;
    long cost = cost(order);
    if (order.size() == instance.size()
        && (trace.isEmpty() || cost < trace.get(trace.size() - 1).cost())) {
      trace.add(new Outcome.Improvement(charged, cost));
      best = List.copyOf(order);
    }
    return cost;
  }
}

package org.qaplab.algorithm.orders;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Insertions;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** The flow shop's yardstick: iterated greedy (Ruiz and Stützle, 2007), from NEH's schedule. */
public final class IteratedGreedy implements BuiltInAlgorithm {
  private static final Parameter REMOVED =
      Parameter.integer("removed", "4", 1, 1_000_000, "jobs taken out and put back in each round");
  private static final Parameter TEMPERATURE =
      Parameter.real(
          "temperature", "0.4", 0, 1e9, "in tenths of the problem's scale, such as the mean time");

  @Override
  public String name() {
    return "iterated-greedy";
  }

  @Override
  public Feature needs() {
    return Feature.PARTIAL_ORDERS;
  }

  @Override
  public String description() {
    return "Iterated greedy with NEH, for the flow shop";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(REMOVED, TEMPERATURE);
  }

  @Override
  public double nanosPerEvaluation(int n) {
    return 15;
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    // A budget that ends within NEH has this to show.
    Insertions order = run.insertions(Permutations.uniform(n, random));
    while (order.length() > 0) {
      order.remove(order.item(order.length() - 1));
    }
    rebuild(order, order.byPriority(), random);

    double temperature = settings.real(TEMPERATURE) * order.scale() / 10;
    int[] removed = new int[Math.min(settings.integer(REMOVED), n)];
    while (run.hasBudget()) {
      int[] current = order.order();
      long currentCost = order.cost();
      for (int i = 0; i < removed.length; i++) {
        removed[i] = order.item(Draws.below(order.length(), random));
        order.remove(removed[i]);
      }
      rebuild(order, removed, random);
      long loss = order.cost() - currentCost;
      if (loss > 0 && random.nextDouble() >= StrictMath.exp(-loss / temperature)) {
        order.jumpTo(current);
      }
    }
  }

  /** Puts each missing item at its cheapest place, and then descends. */
  private static void rebuild(Insertions order, int[] missing, UniformRandomProvider random) {
    for (int item : missing) {
      order.move(item, order.cheapestPlace(item));
    }
    Descent.toLocalOptimum(order, Permutations.uniform(order.length(), random), 0);
  }
}

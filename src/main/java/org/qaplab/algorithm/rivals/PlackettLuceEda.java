package org.qaplab.algorithm.rivals;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.model.ordering.PlackettLuce;
import org.qaplab.permutation.Permutations;

/** An EDA with a Plackett-Luce model of the selected orderings. */
public record PlackettLuceEda(String name, int fitSteps) implements Eda {
  public static final PlackettLuceEda FULL =
      new PlackettLuceEda("plackett-luce", PlackettLuce.FULL_FIT);

  /** Where the members agree, as on order problems, the full fit takes nearly all of a run. */
  public static final PlackettLuceEda QUICK = new PlackettLuceEda("plackett-luce-quick", 100);

  @Override
  public boolean reservesName() {
    return equals(FULL);
  }

  @Override
  public String description() {
    return "Plackett-Luce model"
        + (equals(FULL) ? "" : ", fitted in at most " + fitSteps + " steps");
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    // The model is of an order. An assignment is inverted first, as the paper's program does.
    if (!run.instance().problem().isOrder()) {
      PrivateDoor.scoreInverses(run);
    }
    Generations generations = new Generations(run, settings, random);
    PlackettLuce model = new PlackettLuce(run.size(), fitSteps);
    ChildIntake intake = generations.intake();
    generations.evolve(
        intake,
        (children, improved) -> {
          List<int[]> training = generations.selection();
          // One uniform ordering keeps the estimate finite when the others all agree.
          training.set(training.size() - 1, Permutations.uniform(run.size(), random));
          model.fit(training);
          intake.sample(model, generations.population().get(0), children);
        });
  }
}

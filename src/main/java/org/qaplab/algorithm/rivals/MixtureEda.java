package org.qaplab.algorithm.rivals;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.algorithm.published.Quirks;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.mallows.MallowsMixture;
import org.qaplab.model.mallows.Stages;

/** An EDA with a mixture of two generalized Mallows models, fitted afresh in every generation. */
public record MixtureEda(String name, Stages stages) implements Eda {
  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public boolean hasOneForm() {
    return false;
  }

  @Override
  public String description() {
    return "Mixture of two " + stages.distance().label() + " generalized Mallows models";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Population.sizeParameter("10*n"), Generations.selectionParameter("0.5"));
  }

  @Override
  public void check(Settings settings) {
    Generations.requireDistancesFit(settings);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    PrivateDoor.scoreInverses(run);
    int n = run.size();
    Quirks quirks = Quirks.of(settings);
    Generations generations = new Generations(run, settings, random);
    MallowsMixture mixture = new MallowsMixture(stages, n, generations.selected());
    DistanceTable selected = new DistanceTable(stages.distance(), n, generations.selected());
    double ceiling = quirks.mixtureCeiling(mixture.component(0), n);
    StagnationRamp floor = StagnationRamp.floor(ceiling);
    ChildIntake intake = quirks.mixtureIntake(generations);
    generations.evolve(
        intake,
        (children, improved) -> {
          if (generations.selectionChanged()) {
            selected.update(generations.selection());
          }
          ThetaRange range = new ThetaRange(floor.next(improved), ceiling);
          mixture.fit(selected, quirks.estimator(range), random);
          // Stochastic universal sampling: the first cluster's share, rounded up or down.
          int first = (int) Math.min(children, children * mixture.weight(0) + random.nextDouble());
          for (int cluster = 0; cluster < MallowsMixture.CLUSTERS; cluster++) {
            int centre = selected.placeOf(mixture.centreIndex(cluster));
            intake.sample(
                mixture.component(cluster),
                generations.population().get(centre),
                cluster == 0 ? first : children - first);
          }
        });
  }
}

package org.qaplab.algorithm.rivals;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.algorithm.published.Quirks;
import org.qaplab.model.network.BayesianNetwork;
import org.qaplab.model.network.BicSearch;
import org.qaplab.model.network.NetworkStructure;
import org.qaplab.model.network.Observations;

/** The EDAs with a Bayesian network over the positions. They differ in how they choose its arcs. */
public record NetworkEda(String name, Arcs arcs) implements Eda {
  public enum Arcs {
    NONE,
    CHAIN,
    BY_BIC
  }

  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public boolean hasOneForm() {
    return arcs != Arcs.CHAIN;
  }

  @Override
  public String description() {
    return switch (arcs) {
      case NONE -> "Independent positions";
      case CHAIN -> "A chain of positions";
      case BY_BIC -> "A Bayesian network of positions, chosen by BIC";
    };
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Population.sizeParameter("10*n"), Generations.selectionParameter("0.5"));
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    Quirks quirks = Quirks.of(settings);
    Generations generations = new Generations(run, settings, random);
    Observations data = new Observations(run.size(), generations.selected());
    BayesianNetwork network =
        new BayesianNetwork(
            run.size(),
            generations.selected(),
            arcs == Arcs.CHAIN ? quirks.mimicSmoothing() : BayesianNetwork.Smoothing.ONE_PER_TABLE);
    ChildIntake intake = generations.intake();
    generations.evolve(
        intake,
        (children, improved) -> {
          if (generations.selectionChanged()) {
            data.update(generations.selection());
            network.fit(data, structure(data, quirks));
          }
          intake.sample(network, generations.population().get(0), children);
        });
  }

  private NetworkStructure structure(Observations data, Quirks quirks) {
    return switch (arcs) {
      case NONE -> NetworkStructure.independent(data);
      case CHAIN -> NetworkStructure.chain(data, quirks.mimicLinkCost());
      case BY_BIC -> BicSearch.learn(data);
    };
  }
}

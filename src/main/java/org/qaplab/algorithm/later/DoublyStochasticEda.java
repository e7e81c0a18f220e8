package org.qaplab.algorithm.later;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.io.BadInputException;
import org.qaplab.model.histogram.DoublyStochastic;

/** The EDA of Santucci and Ceberio (arXiv 2304.02458). Only the selected members survive. */
public final class DoublyStochasticEda implements Eda {
  private static final Parameter SMOOTHING =
      Parameter.real("smoothing", "1", 0, 4e6, "the uniform matrix's share alpha, times n^2");

  @Override
  public String name() {
    return "doubly-stochastic";
  }

  @Override
  public String description() {
    return "A doubly stochastic matrix of items by position";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Population.sizeParameter("10*n"), Generations.selectionParameter("0.1"), SMOOTHING);
  }

  @Override
  public void check(Settings settings) {
    Eda.super.check(settings);
    if (alpha(settings) >= 1) {
      throw new BadInputException(
          "smoothing must be below n^2 = " + settings.size() * settings.size());
    }
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int children = Population.sizeIn(settings);
    int selected = Generations.selected(settings);
    Population population = new Population(run.size(), selected, children);
    population.addUniform(children, run, random);
    DoublyStochastic model = new DoublyStochastic(run.size(), selected, alpha(settings));
    while (run.hasBudget()) {
      if (population.changedWithin(selected)) {
        model.fit(population.best(selected));
      }
      for (int child = 0; child < children; child++) {
        model.sample(population.vacancy().edit(), random);
        if (population.hasRoomFor(run.evaluateNear(population.vacancy(), population.get(0)))) {
          population.admit();
        }
      }
      population.select();
    }
  }

  private static double alpha(Settings settings) {
    return settings.real(SMOOTHING) / (settings.size() * settings.size());
  }
}

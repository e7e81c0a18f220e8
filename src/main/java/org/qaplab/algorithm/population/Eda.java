package org.qaplab.algorithm.population;

import java.util.List;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.problem.Feature;

/** A built-in algorithm that learns a model from a population, which must fit in memory. */
public interface Eda extends BuiltInAlgorithm {
  /** By default, those of the elitist loop that learns from the best tenth. */
  @Override
  default List<Parameter> parameters() {
    return List.of(Population.sizeParameter("10*n"), Generations.selectionParameter("0.1"));
  }

  @Override
  default Feature needs() {
    return Feature.COSTS;
  }

  @Override
  default void check(Settings settings) {
    Population.requireFits(settings);
  }

  /** Members and children, with their packed copies, and the largest of the models. */
  @Override
  default long bytesPerRun(Settings settings) {
    return BuiltInAlgorithm.super.bytesPerRun(settings)
        + Population.sizeIn(settings) * (32L * settings.size() + 200);
  }
}

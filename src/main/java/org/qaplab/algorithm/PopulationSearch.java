package org.qaplab.algorithm;

import java.util.List;

/** A method that keeps a population, which must fit in memory. */
interface PopulationSearch extends Search {
  /** By default, those of the elitist loop that learns from the best tenth. */
  @Override
  default List<Parameter> parameters() {
    return List.of(Population.sizeParameter("10*n"), Generations.selectionParameter("0.1"));
  }

  @Override
  default void check(Settings settings) {
    Population.requireFits(settings);
  }
}

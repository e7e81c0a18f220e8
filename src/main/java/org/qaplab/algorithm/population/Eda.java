package org.qaplab.algorithm.population;

import java.util.List;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Search;
import org.qaplab.algorithm.Settings;

/** A method that keeps a population, which must fit in memory. */
public interface PopulationSearch extends Search {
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

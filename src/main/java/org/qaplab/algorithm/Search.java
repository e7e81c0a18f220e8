package org.qaplab.algorithm;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The method behind a {@link BuiltIn} name. */
interface Search {
  String description();

  /** By default, those of the elitist loop that learns from the best tenth. */
  default List<Parameter> parameters() {
    return List.of(Population.TEN_PER_ITEM, Generations.SELECT_TENTH);
  }

  /** By default, that the population fits in memory. */
  default void check(Settings settings) {
    Population.requireFits(settings);
  }

  void search(Run run, Settings settings, UniformRandomProvider random);
}

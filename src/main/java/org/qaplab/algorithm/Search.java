package org.qaplab.algorithm;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The method behind a {@link BuiltIn} name. */
interface Search {
  String description();

  List<Parameter> parameters();

  /** By default, that the population fits in memory. */
  default void check(Settings settings) {
    Population.requireFits(settings);
  }

  void search(Run run, Settings settings, UniformRandomProvider random);
}

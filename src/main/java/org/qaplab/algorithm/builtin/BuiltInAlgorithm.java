package org.qaplab.algorithm;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.registry.BuiltIn;

/** The method behind a {@link BuiltIn} name. */
public interface Search {
  String description();

  default List<Parameter> parameters() {
    return List.of();
  }

  default void check(Settings settings) {}

  default void prepare(Settings settings) {}

  void search(Run run, Settings settings, UniformRandomProvider random);
}

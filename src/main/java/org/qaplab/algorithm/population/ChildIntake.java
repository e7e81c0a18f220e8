package org.qaplab.algorithm.population;

import org.qaplab.model.Sampler;
import org.qaplab.problem.Solution;

/** Takes a generation's children from their samplers to the population. */
@FunctionalInterface
public interface ChildIntake {
  /** Draws children, which are expected to lie near the given solution. */
  void sample(Sampler sampler, Solution near, int count);

  /** Called once a generation, after the last children are drawn. */
  default void finish() {}
}

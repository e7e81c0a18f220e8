package org.qaplab.analysis;

import java.util.Map;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Formula;
import org.qaplab.algorithm.population.Population;
import org.qaplab.io.BadInputException;

/** Tells a run that its time limit ended before it could search, from what a folder stores. */
public final class Starvation {
  private final double timeLimit;
  private final double opening;

  /**
   * The opening of a run is its first population, and at least n evaluations: fewer cannot have
   * tried even one item in every place.
   */
  public Starvation(Budget budget, int n, Map<String, String> parameters) {
    timeLimit = budget.seconds();
    opening = Math.max(n, population(parameters, n));
  }

  private static double population(Map<String, String> parameters, int n) {
    try {
      return Formula.parse(parameters.getOrDefault(Population.SIZE, "0")).at(n);
    } catch (BadInputException switchOfThatName) {
      return 0;
    }
  }

  public boolean struck(long evaluations, double seconds) {
    return seconds >= timeLimit && evaluations <= opening;
  }
}

package org.qaplab.experiment.store;

import java.util.List;
import org.qaplab.algorithm.Outcome;

/**
 * A run's improvements and when they were found.
 *
 * @param seconds from the start of the run to each step; empty if no times were stored
 */
public record TimedTrace(List<Outcome.Improvement> steps, List<Double> seconds) {
  public TimedTrace {
    if (!seconds.isEmpty() && seconds.size() != steps.size()) {
      throw new IllegalArgumentException(seconds.size() + " times for " + steps.size() + " steps");
    }
  }
}

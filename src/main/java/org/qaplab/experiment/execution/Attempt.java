package org.qaplab.experiment.execution;

import java.util.List;
import org.qaplab.algorithm.Outcome;

/** How one try at a run ended. */
sealed interface Attempt {
  /** The times are the seconds at each improvement; there are none without a time limit. */
  record Finished(Outcome outcome, List<Double> times) implements Attempt {}

  /** The details are a stack trace or a program's error output, and may be empty. */
  record Failed(String cause, String details) implements Attempt {}
}

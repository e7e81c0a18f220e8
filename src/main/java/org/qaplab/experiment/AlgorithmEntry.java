package org.qaplab.experiment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Solver;

/**
 * One column of an experiment.
 *
 * @param use the algorithm's name, or {@code external}
 * @param parameters every parameter, defaults included
 */
public record AlgorithmEntry(
    String label,
    String use,
    int revision,
    Map<String, String> parameters,
    @Nullable ExternalProgram external) {

  public AlgorithmEntry {
    requireNonNull(label);
    requireNonNull(use);
    requireNonNull(parameters);
  }

  public static AlgorithmEntry of(String label, Solver solver) {
    return new AlgorithmEntry(
        label, solver.algorithm().name(), solver.algorithm().revision(), solver.values(), null);
  }

  /** Whether the evaluation counts come from the algorithm itself, unchecked. */
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public boolean selfReportedEvaluations() {
    return external != null;
  }
}

package org.qaplab.experiment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Solver;
import org.qaplab.algorithm.registry.BuiltIn;

/**
 * One column of an experiment.
 *
 * @param use the algorithm's name, or {@code external}
 * @param parameters every parameter, defaults included
 * @param supplier as {@link #supplierOf} names it; null for an external program, and where a folder
 *     does not record it
 */
public record AlgorithmEntry(
    String label,
    String use,
    int revision,
    Map<String, String> parameters,
    @Nullable ExternalProgram external,
    @Nullable String supplier) {

  static final String BUILT_IN = "qaplab";

  public AlgorithmEntry {
    requireNonNull(label);
    requireNonNull(use);
    requireNonNull(parameters);
  }

  /** Without a supplier. */
  public AlgorithmEntry(
      String label,
      String use,
      int revision,
      Map<String, String> parameters,
      @Nullable ExternalProgram external) {
    this(label, use, revision, parameters, external, null);
  }

  public static AlgorithmEntry of(String label, Solver solver) {
    Algorithm algorithm = solver.algorithm();
    return new AlgorithmEntry(
        label,
        algorithm.name(),
        algorithm.revision(),
        solver.values(),
        null,
        supplierOf(algorithm));
  }

  /** A plug-in is known by its class, which stays the same when its jar is rebuilt or moved. */
  public static String supplierOf(Algorithm algorithm) {
    return supplierOf(algorithm, BuiltIn.includes(algorithm));
  }

  static String supplierOf(Object supplied, boolean builtIn) {
    return builtIn ? BUILT_IN : "the plug-in " + supplied.getClass().getName();
  }

  public AlgorithmEntry withParameters(Map<String, String> values) {
    return new AlgorithmEntry(label, use, revision, values, external, supplier);
  }

  AlgorithmEntry suppliedAs(Algorithm algorithm) {
    return new AlgorithmEntry(label, use, revision, parameters, external, supplierOf(algorithm));
  }

  AlgorithmEntry withProgram(ExternalProgram program) {
    return new AlgorithmEntry(label, use, revision, parameters, program, supplier);
  }

  /** Whether the evaluation counts come from the algorithm itself, unchecked. */
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public boolean selfReportedEvaluations() {
    return external != null;
  }
}

package org.qaplab.problem.evaluation;

import java.util.Optional;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.kernel.ContiguousKernel;
import org.qaplab.problem.kernel.Kernels;
import org.qaplab.problem.kernel.LaneKernel;

/** Chooses an evaluator for an instance on this machine. */
public final class Evaluators {
  /** The shares of non-zeros below which skipping zeros is the fastest way. */
  private static final double BEATS_SHUFFLES = 0.03;

  private static final double BEATS_ROW_PAIRS = 0.2;
  private static final double BEATS_SCALAR = 0.4;

  private Evaluators() {}

  public static Evaluator fastest(Instance instance) {
    if (!instance.has(Feature.MATRICES)) {
      Definition definition = Definition.of(instance);
      return new ObjectiveEvaluator(
          definition.problem().name(), definition.objective().forOneRun(), definition.sign());
    }
    return Kernels.areTurnedOff()
        ? scalar(instance)
        : LinearCostEvaluator.around(fastestQuadratic(instance), instance);
  }

  /** The same, but σ gets the cost of σ⁻¹. */
  public static Evaluator ofInverses(Instance instance) {
    return instance.has(Feature.MATRICES)
        ? fastest(instance.withMatricesExchanged())
        : new InverseEvaluator(fastest(instance), instance.size());
  }

  /** For a QAP. */
  public static Evaluator scalar(Instance instance) {
    return LinearCostEvaluator.around(new ScalarEvaluator(instance), instance);
  }

  private static Evaluator fastestQuadratic(Instance instance) {
    double density = SparseEvaluator.density(Matrices.of(instance));
    Optional<LaneForm> form =
        Kernels.shuffling().isPresent() && density >= BEATS_SHUFFLES
            ? LaneForm.of(Matrices.of(instance))
            : Optional.empty();
    if (form.isEmpty()) {
      return withoutShuffles(instance, density);
    }
    LaneKernel.Factory kernels = Kernels.shuffling().orElseThrow();
    Optional<VectorEvaluator> inBytes = VectorEvaluator.create(form.get(), kernels::ofBytes);
    if (inBytes.isPresent()) {
      return inBytes.get();
    }
    Evaluator exact =
        VectorEvaluator.create(form.get(), kernels::ofShorts)
            .map(Evaluator.class::cast)
            .orElseGet(() -> withoutShuffles(instance, density));
    return Matrices.of(instance).linear() == null
        ? ScreenedEvaluator.around(exact, form.get(), kernels)
        : exact;
  }

  private static Evaluator withoutShuffles(Instance instance, double density) {
    ContiguousKernel kernel = Kernels.contiguous().orElse(null);
    Optional<Evaluator> rowPairs =
        density >= (kernel == null ? BEATS_SCALAR : BEATS_ROW_PAIRS)
            ? RowPairEvaluator.create(instance, kernel)
            : Optional.empty();
    return rowPairs.orElseGet(
        () ->
            density < BEATS_SCALAR
                ? new SparseEvaluator(Matrices.of(instance))
                : new ScalarEvaluator(instance));
  }
}

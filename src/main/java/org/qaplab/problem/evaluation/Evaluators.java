package org.qaplab.problem.evaluation;

import java.util.Optional;
import org.qaplab.problem.Instance;

/** Chooses an evaluator for an instance on this machine. */
public final class Evaluators {
  /** Set this system property to {@code scalar} to keep the vector evaluator out. */
  public static final String PROPERTY = "qaplab.evaluator";

  static final Optional<LaneKernel.Factory> KERNELS = loadKernels();

  private Evaluators() {}

  public static Evaluator fastest(Instance instance) {
    return vector(instance).orElseGet(() -> scalar(instance));
  }

  public static Evaluator scalar(Instance instance) {
    return LinearCostEvaluator.around(new ScalarEvaluator(instance), instance);
  }

  /** The best vector evaluator, if this JVM, this CPU and the instance's entries allow one. */
  public static Optional<Evaluator> vector(Instance instance) {
    return KERNELS
        .flatMap(kernels -> VectorEvaluator.create(instance, kernels))
        .map(quadratic -> LinearCostEvaluator.around(quadratic, instance));
  }

  /** By reflection, so that everything else compiles and runs without the incubator module. */
  private static Optional<LaneKernel.Factory> loadKernels() {
    if ("scalar".equals(System.getProperty(PROPERTY))
        || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Class.forName("org.qaplab.problem.evaluation.VectorKernels")
              .asSubclass(LaneKernel.Factory.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError incubatorApiChanged) {
      return Optional.empty();
    }
  }
}

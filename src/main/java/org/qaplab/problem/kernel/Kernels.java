package org.qaplab.problem.kernel;

import java.util.Optional;

/** The vector code, if this JVM has the Vector API and the user has not turned it off. */
public final class Kernels {
  /** Set this system property to {@code scalar} to get the plain code everywhere. */
  private static final String PROPERTY = "qaplab.evaluator";

  private static final Optional<LaneKernel.Factory> FACTORY = loadKernels();

  private Kernels() {}

  public static boolean areTurnedOff() {
    return "scalar".equals(System.getProperty(PROPERTY));
  }

  public static Optional<LaneKernel.Factory> shuffling() {
    return FACTORY;
  }

  public static Optional<ContiguousKernel> contiguous() {
    return FACTORY.flatMap(LaneKernel.Factory::contiguous);
  }

  public static Optional<OrderKernel> orders() {
    return FACTORY.flatMap(LaneKernel.Factory::orders);
  }

  /** By reflection, so that everything else compiles and runs without the incubator module. */
  private static Optional<LaneKernel.Factory> loadKernels() {
    if (areTurnedOff() || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Class.forName("org.qaplab.problem.kernel.VectorKernels")
              .asSubclass(LaneKernel.Factory.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError incubatorApiChanged) {
      return Optional.empty();
    }
  }
}

package org.qaplab.problem;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.permutation.Constraints;
import org.qaplab.permutation.Demands;

/**
 * The way from an {@link Instance} down to its objective and back, for readers and evaluators.
 * Inside qaplab everything is minimised, and here a maximised value changes its sign.
 */
public final class Definition {
  private final Problem problem;
  private final Objective objective;
  private final @Nullable String fileText;
  private final Demands demands;
  private @Nullable Matrices quadraticForm;

  /** The file's text stands in if the objective has no canonical one. */
  Definition(Problem problem, Objective objective, @Nullable String fileText) {
    this(problem, objective, fileText, Demands.NONE);
  }

  private Definition(
      Problem problem, Objective objective, @Nullable String fileText, Demands demands) {
    this.demands = demands;
    this.problem = problem;
    this.objective = objective;
    this.fileText = fileText;
  }

  public static Definition of(Instance instance) {
    return instance.definition();
  }

  /** The instance in a file, named after it. */
  public static Instance read(Problem problem, Path file, Consumer<String> notes) {
    return InstanceSource.open(file).readAs(problem, notes);
  }

  /** The same instance, which calls the counter whenever it is asked for a cost. */
  public static Instance counting(Instance instance, Runnable counter) {
    return new Instance(instance.name(), instance.definition(), counter);
  }

  /** Refuses a size that is outside the limits. */
  Instance named(String name) {
    Matrices.requireSize(objective.size());
    return new Instance(name, this, () -> {});
  }

  /** Refuses constraints that do not fit or leave no solution. */
  Definition with(Demands asked) {
    if (!asked.isNone() && !problem.equals(Problems.QAP)) {
      throw new BadInputException(
          "fix, forbid and maximize are for the QAP, not for " + problem.name());
    }
    Constraints constraints = asked.constraints();
    if (constraints != null) {
      if (constraints.size() != objective.size()) {
        throw new BadInputException(
            "the constraints are for n = " + constraints.size() + ", not " + objective.size());
      }
      int[] unused = constraints.anySolution();
    }
    return new Definition(problem, objective, fileText, asked);
  }

  public Demands demands() {
    return demands;
  }

  public Problem problem() {
    return problem;
  }

  public Objective objective() {
    return objective;
  }

  /** A cost times this is a value, and the other way round. */
  public int sign() {
    return problem.maximises() || demands.maximised() ? -1 : 1;
  }

  /** What its problem reads back as this instance. */
  public String text() {
    return objective
            .canonicalText()
            .or(() -> Optional.ofNullable(fileText))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "an instance of "
                            + problem.name()
                            + " that comes from no file needs a canonicalText() to be stored"))
        + demands.toText();
  }

  /** The QAP with the same costs, for an instance that has {@link Feature#SWAP_TABLE}. */
  public synchronized Matrices quadraticForm() {
    if (quadraticForm == null) {
      Matrices form =
          objective instanceof Matrices own
              ? own
              : Matrices.of(((QuadraticObjective) objective).quadraticForm());
      quadraticForm = sign() < 0 ? form.negated() : form;
    }
    return quadraticForm;
  }
}

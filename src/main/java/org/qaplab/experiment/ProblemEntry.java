package org.qaplab.experiment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/**
 * The problem of a row of an experiment, as a report needs it even when the plug-in is gone.
 *
 * @param supplier as for an algorithm
 */
public record ProblemEntry(
    String name, int revision, String supplier, boolean maximised, boolean constrained) {
  /** What a folder means where it names no problem. */
  public static final ProblemEntry QAP =
      new ProblemEntry("qap", 1, AlgorithmEntry.BUILT_IN, false, false);

  public ProblemEntry {
    requireNonNull(name);
    requireNonNull(supplier);
  }

  public static ProblemEntry of(Problem problem) {
    return new ProblemEntry(
        problem.name(),
        problem.revision(),
        AlgorithmEntry.supplierOf(problem, Problems.isBuiltIn(problem)),
        problem.maximises(),
        false);
  }

  public static ProblemEntry of(Instance instance) {
    ProblemEntry plain = of(instance.problem());
    Definition definition = Definition.of(instance);
    return new ProblemEntry(
        plain.name,
        plain.revision,
        plain.supplier,
        definition.sign() < 0,
        definition.demands().constraints() != null);
  }

  /** A QAP keeps its direction and constraints in its own file. */
  private boolean isOf(Problem problem) {
    return problem.equals(Problems.QAP)
        ? name.equals(QAP.name) && revision == QAP.revision
        : of(problem).equals(this);
  }

  /** A cost times this is a value, and the other way round. */
  public int sign() {
    return maximised ? -1 : 1;
  }

  /** Refuses a problem that is gone or has changed. Any of the jars that has it will do. */
  public Problem find(List<String> jars) {
    List<String> causes = new ArrayList<>();
    List<List<Path>> places = new ArrayList<>(List.of(List.of()));
    jars.forEach(jar -> places.add(List.of(Path.of(jar))));
    places.add(jars.stream().map(Path::of).filter(Files::exists).toList());
    for (List<Path> place : places) {
      try {
        for (Problem problem : Problems.withPlugins(place).all()) {
          if (isOf(problem)) {
            return problem;
          }
          if (problem.name().equals(name)) {
            causes.add("it is now " + of(problem));
          }
        }
      } catch (BadInputException unusableJar) {
        causes.add(String.valueOf(unusableJar.getMessage()));
      }
    }
    throw new BadInputException(
        "the problem "
            + this
            + " is not here"
            + (causes.isEmpty() ? "" : ": " + causes.get(0))
            + ". Its runs still open for report, but cannot be extended or verified");
  }

  @Override
  public String toString() {
    return name
        + " (revision "
        + revision
        + " of "
        + supplier
        + (maximised ? ", maximised" : "")
        + (constrained ? ", with constraints)" : ")");
  }
}

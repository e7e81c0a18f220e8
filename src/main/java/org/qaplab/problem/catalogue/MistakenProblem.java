package org.qaplab.problem.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceSource;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/**
 * Notices a file or name of one problem that is given as another. No problem describes the files of
 * the others: each is simply asked to read it.
 */
public final class MistakenProblem {
  /** How well a problem's reading fits a file, the weakest first. */
  private enum Fit {
    NONE,
    WITH_NOTES,
    EXACT,
    IN_CATALOGUE
  }

  private record Rivals(Fit fit, List<Problem> problems) {}

  private MistakenProblem() {}

  /**
   * Reads a file as the problem. Only if that fails, or needs a note, are the others asked. One
   * that fits better has the file refused, and one that fits as well is mentioned.
   */
  public static Instance read(InstanceSource source, Problem problem, Consumer<String> notes) {
    List<String> said = new ArrayList<>();
    Instance instance;
    try {
      instance = source.readAs(problem, said::add);
    } catch (BadInputException fault) {
      Rivals rivals = rivals(source, problem);
      // A file of several instances is the problem's own, and only wants a choice.
      if (rivals.fit == Fit.NONE || fit(source, problem) != Fit.NONE) {
        throw fault;
      }
      throw new BadInputException(
          String.valueOf(fault.getMessage()).replaceFirst("(?<![.?])$", ".")
              + " It reads as "
              + advice(rivals.problems),
          fault);
    }
    if (!said.isEmpty() && Problems.isBuiltIn(problem) && !isInCatalogue(instance)) {
      Rivals rivals = rivals(source, problem);
      // Earlier releases read such files as QAPs, and what worked then must work now.
      if (rivals.fit.compareTo(Fit.WITH_NOTES) > 0 && !problem.equals(Problems.QAP)) {
        throw new BadInputException(
            source.file()
                + " is no file of "
                + problem.name()
                + ". It reads as "
                + advice(rivals.problems));
      }
      if (rivals.fit != Fit.NONE) {
        said.add(
            source.file()
                + " is taken for "
                + problem.name()
                + ", but also reads as "
                + advice(rivals.problems));
      }
    }
    said.forEach(notes);
    return instance;
  }

  /** The refusal of a name that the problem does not know, if another does. */
  public static Optional<BadInputException> ofName(String name, Problem problem) {
    List<Problem> owners = others(problem, other -> knows(other, name));
    return owners.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new BadInputException(
                name + " is no instance of " + problem.name() + ", but of " + advice(owners)));
  }

  private static boolean knows(Problem problem, String name) {
    try {
      return Catalogue.named(problem, name).isPresent() || problem.generate(name).isPresent();
    } catch (BadInputException itsNameWithAFault) {
      return true;
    }
  }

  private static Rivals rivals(InstanceSource source, Problem problem) {
    Fit best = Fit.NONE;
    List<Problem> problems = new ArrayList<>();
    for (Problem other : others(problem, Problems::isBuiltIn)) {
      Fit fit = fit(source, other);
      if (fit.compareTo(best) > 0) {
        best = fit;
        problems.clear();
      }
      if (fit == best) {
        problems.add(other);
      }
    }
    return new Rivals(best, problems);
  }

  private static Fit fit(InstanceSource source, Problem problem) {
    List<String> said = new ArrayList<>();
    try {
      if (isInCatalogue(source.orFirst().readAs(problem, said::add))) {
        return Fit.IN_CATALOGUE;
      }
      return said.isEmpty() ? Fit.EXACT : Fit.WITH_NOTES;
    } catch (BadInputException notItsFile) {
      return Fit.NONE;
    }
  }

  private static boolean isInCatalogue(Instance instance) {
    return Catalogue.withChecksum(instance.problem(), instance.checksum()).isPresent();
  }

  /** Problems of one class, as the flow shops are, share their files and are no rivals. */
  private static List<Problem> others(Problem problem, Predicate<Problem> test) {
    return Problems.standard().all().stream()
        .filter(other -> other.getClass() != problem.getClass() && test.test(other))
        .toList();
  }

  private static String advice(List<Problem> problems) {
    return problems.stream().map(Problem::name).collect(Collectors.joining(" or "))
        + ": for that, give "
        + problems.stream()
            .map(one -> "--problem " + one.name())
            .collect(Collectors.joining(" or "))
        + " (in a descriptor, problem: "
        + problems.get(0).name()
        + ")";
  }
}

package org.qaplab.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Formats;

/**
 * Something that two manifests give different values.
 *
 * @param remedy what the user can do if the difference is none, or nothing
 */
public record Difference(String what, String first, String second, String remedy) {
  private static final int MOST_NAMED = 5;
  private static final int CHECKSUM_SHOWN = 12;
  private static final String UNKNOWN_SUPPLIER =
      "unknown (a plug-in that the folder lists is gone)";

  private static final String IF_ONE_PROGRAM =
      " (if it is one program, give it same-in-any-folder: true)";

  public Difference(String what, String first, String second) {
    this(what, first, second, "");
  }

  /** The differences that keep two experiments' runs from being mixed. */
  static List<Difference> inRuns(Manifest first, Manifest second) {
    List<Difference> found = new ArrayList<>(inConditions(first, second));
    Map<String, InstanceEntry> instances = first.instancesByName();
    for (InstanceEntry instance : second.instances()) {
      found.addAll(inNumbers(instances.getOrDefault(instance.name(), instance), instance));
    }
    Map<String, AlgorithmEntry> algorithms = first.algorithmsByLabel();
    for (AlgorithmEntry algorithm : second.algorithms()) {
      found.addAll(inRuns(algorithms.getOrDefault(algorithm.label(), algorithm), algorithm));
    }
    return found;
  }

  /** The differences that touch every run. */
  public static List<Difference> inConditions(Manifest first, Manifest second) {
    List<Difference> found = new ArrayList<>();
    compare("seed", first.seed(), second.seed(), found);
    compare("evaluations", first.evaluations(), second.evaluations(), found);
    compare("time-limit", first.timeLimit(), second.timeLimit(), found);
    return found;
  }

  public static List<Difference> inNumbers(InstanceEntry first, InstanceEntry second) {
    if (!first.problem().equals(second.problem())) {
      return List.of(
          new Difference(
              "the problem of " + second.name(),
              first.problem().toString(),
              second.problem().toString()));
    }
    return first.checksum().equals(second.checksum())
        ? List.of()
        : List.of(
            new Difference(
                "the numbers of the instance " + second.name() + " have changed: their checksum",
                shortened(first.checksum()),
                shortened(second.checksum())));
  }

  /** A parameter that only one side has differs too: nothing says what the other side used. */
  public static List<Difference> inRuns(AlgorithmEntry first, AlgorithmEntry second) {
    String of = " of " + first.label();
    List<Difference> found = new ArrayList<>();
    compare("algorithm" + of, first.use(), second.use(), found);
    if (first.use().equals(second.use()) && suppliersDiffer(first.supplier(), second.supplier())) {
      found.add(
          new Difference(
              "supplier" + of,
              Objects.toString(first.supplier(), UNKNOWN_SUPPLIER),
              Objects.toString(second.supplier(), UNKNOWN_SUPPLIER)));
    }
    compare("revision" + of, first.revision(), second.revision(), found);
    compare("command" + of, commandOf(first), commandOf(second), found);
    ExternalProgram ours = first.external();
    ExternalProgram theirs = second.external();
    if (ours != null && theirs != null) {
      compare("anytime" + of, ours.anytime(), theirs.anytime(), found);
      if (ours.command().equals(theirs.command()) && ours.isKnownNotToBe(theirs)) {
        found.add(new Difference("program" + of, describe(ours), describe(theirs), IF_ONE_PROGRAM));
      }
    }
    TreeSet<String> names = new TreeSet<>(first.parameters().keySet());
    names.addAll(second.parameters().keySet());
    for (String name : names) {
      compare(name + of, first.parameters().get(name), second.parameters().get(name), found);
    }
    return found;
  }

  /** A supplier that {@link Origins} could not find may be any plug-in. */
  private static boolean suppliersDiffer(@Nullable String first, @Nullable String second) {
    return (first == null || second == null)
        ? AlgorithmEntry.BUILT_IN.equals(first) || AlgorithmEntry.BUILT_IN.equals(second)
        : !first.equals(second);
  }

  /** The folders of an external program, if nothing tells whether they hold the same one. */
  public static List<Difference> inDoubt(AlgorithmEntry first, AlgorithmEntry second) {
    ExternalProgram ours = first.external();
    ExternalProgram theirs = second.external();
    return ours == null || theirs == null || ours.isKnownToBe(theirs) || ours.isKnownNotToBe(theirs)
        ? List.of()
        : List.of(
            new Difference(
                "the folder of " + first.label(),
                ours.directory(),
                theirs.directory(),
                IF_ONE_PROGRAM));
  }

  private static String describe(ExternalProgram program) {
    return "that of "
        + program.directory()
        + " (checksum "
        + shortened(String.valueOf(program.checksum()))
        + ")";
  }

  /** The reference values that differ. They change how runs are scored, and not the runs. */
  public static List<Difference> inReferences(Manifest first, Manifest second) {
    List<Difference> found = new ArrayList<>();
    Map<String, InstanceEntry> instances = first.instancesByName();
    for (InstanceEntry instance : second.instances()) {
      compare(
          "the reference value of " + instance.name(),
          referenceOf(instances.getOrDefault(instance.name(), instance)),
          referenceOf(instance),
          found);
    }
    return found;
  }

  /** The first few, as changes from the first value to the second. */
  public static String asChanges(List<Difference> differences) {
    return named(differences, one -> one.what + " was " + one.first + " and is now " + one.second);
  }

  /** The first few, with the places that the values come from. */
  public static String between(
      Object firstPlace, Object secondPlace, List<Difference> differences) {
    return named(
        differences,
        one ->
            String.format(
                "%s is %s in %s and %s in %s",
                one.what, one.first, firstPlace, one.second, secondPlace));
  }

  static void compare(
      String what, @Nullable Object first, @Nullable Object second, List<Difference> found) {
    if (!Objects.equals(first, second)) {
      found.add(
          new Difference(
              what, Objects.toString(first, "not set"), Objects.toString(second, "not set")));
    }
  }

  private static String named(List<Difference> differences, Function<Difference, String> wording) {
    String named =
        differences.stream()
            .limit(MOST_NAMED)
            .map(one -> wording.apply(one) + one.remedy)
            .collect(Collectors.joining("; "));
    int more = differences.size() - MOST_NAMED;
    return more > 0 ? named + "; and " + more + " more" : named;
  }

  static @Nullable String referenceOf(InstanceEntry instance) {
    return instance.reference() == null
        ? null
        : Formats.plain(instance.reference()) + (instance.proven() ? " (proven)" : "");
  }

  private static @Nullable List<String> commandOf(AlgorithmEntry algorithm) {
    return algorithm.external() == null ? null : algorithm.external().command();
  }

  private static String shortened(String checksum) {
    return checksum.substring(0, Math.min(CHECKSUM_SHOWN, checksum.length()));
  }
}

package org.qaplab.experiment;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;

/**
 * Joins the manifests of folders of equal standing. What changes a score is settled by a rule or
 * refused, and what only changes the look follows the first folder that has it.
 */
public final class ManifestMerge {
  private static final Comparator<InstanceEntry> BEST_REFERENCE_FIRST =
      Comparator.comparing(
              ManifestMerge::referenceAsCost,
              Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
          .thenComparing(instance -> !instance.proven());

  private ManifestMerge() {}

  public static Manifest of(Map<Path, Manifest> stored, Consumer<String> notes) {
    List<String> jars =
        stored.values().stream().flatMap(one -> one.plugins().stream()).distinct().toList();
    Map<Path, Manifest> folders = new LinkedHashMap<>();
    stored.forEach((path, manifest) -> folders.put(path, Origins.filledIn(manifest, jars)));
    // Shards are many and alike, and one of a kind is enough to compare.
    Map<Manifest, Path> kinds = new LinkedHashMap<>();
    folders.forEach(
        (path, manifest) -> kinds.putIfAbsent(manifest.withProvenance(List.of()), path));
    refuse(differences(kinds, Difference::inRuns), "Their runs cannot be mixed");
    refuse(
        differences(kinds, ManifestMerge::contradictions),
        "Correct the descriptor of one, and run it into its folder again");
    Manifest merged = joined(List.copyOf(folders.values()));
    differences(kinds, Difference::inReferences)
        .forEach(text -> notes.accept("Merged with the best value, where " + text));
    differences(kinds, ManifestMerge::details)
        .forEach(text -> notes.accept("Merged with the first value, where " + text));
    return merged;
  }

  private static Manifest joined(List<Manifest> manifests) {
    Manifest first = manifests.get(0);
    Manifest all = manifests.stream().reduce(Manifest::extendedBy).orElseThrow();
    Map<String, AlgorithmEntry> algorithms = new LinkedHashMap<>();
    Map<String, InstanceEntry> instances = new LinkedHashMap<>();
    for (Manifest manifest : manifests) {
      manifest.algorithmsByLabel().forEach(algorithms::putIfAbsent);
      manifest
          .instancesByName()
          .forEach(
              (name, entry) ->
                  instances.merge(name, entry, BinaryOperator.minBy(BEST_REFERENCE_FIRST)));
    }
    return new Manifest(
        Manifest.FORMAT_VERSION,
        first.name(),
        first.seed(),
        first.evaluations(),
        first.timeLimit(),
        List.copyOf(algorithms.values()),
        List.copyOf(instances.values()),
        all.plan(),
        manifests.stream().flatMap(manifest -> manifest.plugins().stream()).distinct().toList(),
        all.published(),
        all.provenance());
  }

  /** A value that beats a proven optimum, and two published values for one cell. */
  private static List<Difference> contradictions(Manifest first, Manifest second) {
    List<Difference> found = new ArrayList<>();
    Map<String, InstanceEntry> instances = first.instancesByName();
    for (InstanceEntry theirs : second.instances()) {
      InstanceEntry ours = instances.getOrDefault(theirs.name(), theirs);
      if (undercuts(ours, theirs) || undercuts(theirs, ours)) {
        Difference.compare(
            "the reference value of " + ours.name(),
            Difference.referenceOf(ours),
            Difference.referenceOf(theirs),
            found);
      }
    }
    second
        .published()
        .forEach(
            (instance, row) ->
                row.forEach(
                    (label, value) ->
                        Difference.compare(
                            "the published value of " + label + " on " + instance,
                            first
                                .published()
                                .getOrDefault(instance, row)
                                .getOrDefault(label, value),
                            value,
                            found)));
    return found;
  }

  private static @Nullable BigDecimal referenceAsCost(InstanceEntry instance) {
    BigDecimal reference = instance.reference();
    return reference != null && instance.problem().maximised() ? reference.negate() : reference;
  }

  private static boolean undercuts(InstanceEntry one, InstanceEntry other) {
    return other.proven()
        && one.reference() != null
        && other.reference() != null
        && one.isBetter(one.reference(), other.reference());
  }

  private static List<Difference> details(Manifest first, Manifest second) {
    List<Difference> found = new ArrayList<>();
    Difference.compare("the name", first.name(), second.name(), found);
    Map<String, AlgorithmEntry> algorithms = first.algorithmsByLabel();
    for (AlgorithmEntry algorithm : second.algorithms()) {
      ExternalProgram ours = algorithms.getOrDefault(algorithm.label(), algorithm).external();
      ExternalProgram theirs = algorithm.external();
      if (ours != null && theirs != null) {
        String of = " of " + algorithm.label();
        Difference.compare("the folder" + of, ours.directory(), theirs.directory(), found);
        Difference.compare("the timeout" + of, ours.timeout(), theirs.timeout(), found);
      }
    }
    return found;
  }

  /** A text for each folder that differs from an earlier one in a way that is not yet named. */
  private static List<String> differences(
      Map<Manifest, Path> kinds, BiFunction<Manifest, Manifest, List<Difference>> comparison) {
    List<Map.Entry<Manifest, Path>> folders = List.copyOf(kinds.entrySet());
    List<String> texts = new ArrayList<>();
    for (int later = 1; later < folders.size(); later++) {
      Map.Entry<Manifest, Path> second = folders.get(later);
      Set<String> named = new HashSet<>();
      for (Map.Entry<Manifest, Path> first : folders.subList(0, later)) {
        List<Difference> found = new ArrayList<>(comparison.apply(first.getKey(), second.getKey()));
        found.removeIf(difference -> !named.add(difference.what()));
        if (!found.isEmpty()) {
          texts.add(Difference.between(first.getValue(), second.getValue(), found));
        }
      }
    }
    return texts;
  }

  private static void refuse(List<String> conflicts, String advice) {
    if (!conflicts.isEmpty()) {
      throw new BadInputException("nothing was merged: " + conflicts.get(0) + ". " + advice);
    }
  }
}

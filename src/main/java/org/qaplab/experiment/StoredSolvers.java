package org.qaplab.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Solver;
import org.qaplab.algorithm.registry.BuiltIn;
import org.qaplab.io.BadInputException;

/**
 * Finds the algorithms that a manifest names, as they were when its runs were made. A merged folder
 * may list copies or versions of one jar, and jars of another machine, so any that fits will do.
 */
public final class StoredSolvers {
  private final List<Algorithms> registries = new ArrayList<>();
  private final List<String> unusableJars = new ArrayList<>();

  private StoredSolvers(List<Path> jars) {
    registries.add(Algorithms.standard());
    List<Path> present = jars.stream().filter(Files::exists).toList();
    if (present.size() > 1) {
      try {
        registries.add(Algorithms.withPlugins(present));
      } catch (BadInputException clashOrBrokenJar) {
        // Each is tried alone below, which also tells the broken one.
      }
    }
    for (Path jar : jars) {
      try {
        registries.add(Algorithms.withPlugins(List.of(jar)));
      } catch (BadInputException e) {
        unusableJars.add(String.valueOf(e.getMessage()));
      }
    }
  }

  /** By label; external programs have none. Refuses an algorithm that is gone or has changed. */
  public static Map<String, Solver> of(Manifest manifest) {
    StoredSolvers stored = new StoredSolvers(manifest.plugins().stream().map(Path::of).toList());
    Map<String, Solver> solvers = new HashMap<>();
    for (AlgorithmEntry entry : manifest.algorithms()) {
      if (entry.external() == null) {
        solvers.put(entry.label(), stored.solverFor(entry));
      }
    }
    return solvers;
  }

  private Solver solverFor(AlgorithmEntry entry) {
    List<Algorithm> namesakes =
        registries.stream()
            .flatMap(registry -> registry.all().stream())
            .filter(algorithm -> algorithm.name().equals(entry.use()))
            // The runs may be those of a namesake in a jar, also in one that is gone.
            .filter(algorithm -> unusableJars.isEmpty() || !BuiltIn.yieldsToPlugIns(algorithm))
            .sorted(Comparator.comparing(BuiltIn::yieldsToPlugIns))
            .toList();
    for (Algorithm algorithm : namesakes) {
      if (changes(entry, algorithm).isEmpty()) {
        return new Solver(algorithm, entry.parameters());
      }
    }
    List<String> causes = new ArrayList<>(unusableJars);
    causes.add(
        namesakes.isEmpty()
            ? "there is no algorithm '" + entry.use() + "'"
            : Difference.asChanges(changes(entry, namesakes.get(0))));
    throw new BadInputException(
        String.join("; ", causes)
            + ". The runs of "
            + entry.label()
            + " still open for report, but cannot be extended or replayed");
  }

  /** A stored value stands, so only the revision and the set of parameters can have changed. */
  private static List<Difference> changes(AlgorithmEntry entry, Algorithm algorithm) {
    Map<String, String> values = new HashMap<>(new Solver(algorithm, Map.of()).values());
    values.replaceAll(entry.parameters()::getOrDefault);
    return Difference.inRuns(
        entry, new AlgorithmEntry(entry.label(), entry.use(), algorithm.revision(), values, null));
  }
}

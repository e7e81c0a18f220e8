package org.qaplab.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
  private final List<Path> jars;
  private final List<String> unusableJars = new ArrayList<>();
  private @Nullable List<Algorithm> offered;

  StoredSolvers(List<Path> jars) {
    this.jars = jars;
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

  /** The algorithm that the entry names, even if it has changed since. */
  Optional<Algorithm> likeliest(AlgorithmEntry entry) {
    List<Algorithm> namesakes = namesakes(entry);
    return namesakes.stream()
        .filter(algorithm -> changes(entry, algorithm).isEmpty())
        .findFirst()
        .or(() -> namesakes.stream().findFirst());
  }

  private Solver solverFor(AlgorithmEntry entry) {
    Optional<Algorithm> found = likeliest(entry);
    if (found.isPresent() && changes(entry, found.get()).isEmpty()) {
      return new Solver(found.get(), entry.parameters());
    }
    List<String> causes = new ArrayList<>(unusableJars);
    causes.add(
        found
            .map(algorithm -> Difference.asChanges(changes(entry, algorithm)))
            .orElse("there is no algorithm '" + entry.use() + "'"));
    throw new BadInputException(
        String.join("; ", causes)
            + ". The runs of "
            + entry.label()
            + " still open for report, but cannot be extended or replayed");
  }

  /** Plug-ins first. No jar is opened for a column that only qaplab can have made. */
  private List<Algorithm> namesakes(AlgorithmEntry entry) {
    List<Algorithm> builtIn = named(entry, BuiltIn.all());
    if (AlgorithmEntry.BUILT_IN.equals(entry.supplier())
        || (entry.supplier() == null && !builtIn.stream().allMatch(BuiltIn::yieldsToPlugIns))) {
      return builtIn;
    }
    List<Algorithm> plugIns = named(entry, plugIns());
    // The runs may be those of a namesake in a jar that is gone.
    return unusableJars.isEmpty()
        ? Stream.concat(plugIns.stream(), builtIn.stream()).toList()
        : plugIns;
  }

  private static List<Algorithm> named(AlgorithmEntry entry, List<Algorithm> algorithms) {
    return algorithms.stream().filter(algorithm -> algorithm.name().equals(entry.use())).toList();
  }

  private List<Algorithm> plugIns() {
    if (offered == null) {
      offered =
          registries().stream()
              .flatMap(registry -> registry.all().stream())
              .filter(algorithm -> !BuiltIn.includes(algorithm))
              .toList();
    }
    return offered;
  }

  private List<Algorithms> registries() {
    List<Algorithms> registries = new ArrayList<>(List.of(Algorithms.standard()));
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
    return registries;
  }

  /** A stored value stands, so of the parameters only their set can have changed. */
  private static List<Difference> changes(AlgorithmEntry entry, Algorithm algorithm) {
    AlgorithmEntry today = AlgorithmEntry.of(entry.label(), new Solver(algorithm, Map.of()));
    Map<String, String> values = new HashMap<>(today.parameters());
    values.replaceAll(entry.parameters()::getOrDefault);
    return Difference.inRuns(
        entry.supplier() == null ? entry.suppliedAs(algorithm) : entry,
        today.withParameters(values));
  }
}

package org.qaplab.algorithm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qaplab.algorithm.auto.Auto;
import org.qaplab.algorithm.registry.BuiltIn;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.io.system.PlugIns;
import org.qaplab.problem.Instance;

/** The algorithms that can be named: the built-in ones and those found in plug-in jars. */
public final class Algorithms {
  private final Map<String, Algorithm> byName = new LinkedHashMap<>();

  private Algorithms(List<Path> jars) {
    BuiltIn.all().forEach(this::add);
    PlugIns.load(Algorithm.class, jars).forEach(this::add);
  }

  /** The built-in algorithms and any on the class path. */
  public static Algorithms standard() {
    return new Algorithms(List.of());
  }

  public static Algorithms withPlugins(List<Path> jars) {
    return new Algorithms(jars);
  }

  public List<Algorithm> all() {
    return List.copyOf(byName.values());
  }

  public Algorithm get(String name) {
    Algorithm algorithm = byName.get(Spelling.fold(name));
    if (algorithm == null) {
      throw Spelling.unknown("algorithm", name, byName.keySet());
    }
    return algorithm;
  }

  public Solver solver(String name, Map<String, ?> parameters) {
    return new Solver(get(name), parameters);
  }

  /** The problem's yardstick, or else the algorithm that runs on everything. */
  static String suggestionFor(Instance instance) {
    return Auto.yardstickFor(instance).orElseGet(Auto::new).name();
  }

  private void add(Algorithm algorithm) {
    Algorithm namesake = byName.put(Spelling.fold(algorithm.name()), algorithm);
    if (namesake != null && !BuiltIn.yieldsToPlugIns(namesake)) {
      throw new BadInputException("two algorithms are named '" + algorithm.name() + "'");
    }
  }
}

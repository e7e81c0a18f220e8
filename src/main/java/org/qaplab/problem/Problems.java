package org.qaplab.problem;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Spelling;
import org.qaplab.io.system.PlugIns;
import org.qaplab.problem.bisection.Bisection;
import org.qaplab.problem.flowshop.FlowShop;
import org.qaplab.problem.ordering.LinearOrdering;
import org.qaplab.problem.qap.Qap;
import org.qaplab.problem.tsp.Tsp;

/** The problems that can be named: the built-in ones and those found in plug-in jars. */
public final class Problems {
  /** The default wherever none is named. */
  public static final Problem QAP = new Qap();

  private static final List<Problem> BUILT_IN =
      List.of(
          QAP,
          FlowShop.makespan(),
          FlowShop.flowTime(),
          new LinearOrdering(),
          new Tsp(),
          new Bisection());

  private final Map<String, Problem> byName = new LinkedHashMap<>();

  private Problems(List<Path> jars) {
    BUILT_IN.forEach(this::add);
    PlugIns.load(Problem.class, jars).forEach(this::add);
  }

  /** The built-in problems and any on the class path. */
  public static Problems standard() {
    return new Problems(List.of());
  }

  public static Problems withPlugins(List<Path> jars) {
    return new Problems(jars);
  }

  public static boolean isBuiltIn(Problem problem) {
    return BUILT_IN.contains(problem);
  }

  public List<Problem> all() {
    return List.copyOf(byName.values());
  }

  public Problem get(String name) {
    Problem problem = byName.get(Spelling.fold(name));
    if (problem == null) {
      throw Spelling.unknown("problem", name, byName.keySet());
    }
    return problem;
  }

  private void add(Problem problem) {
    if (byName.put(Spelling.fold(problem.name()), problem) != null) {
      throw new BadInputException("two problems are named '" + problem.name() + "'");
    }
  }
}

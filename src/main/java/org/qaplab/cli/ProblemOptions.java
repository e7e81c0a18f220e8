package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;
import picocli.CommandLine.Option;

/** Which problem a command is about. */
final class ProblemOptions {
  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description =
          "qap (the default), makespan, flow-time, linear-ordering, tsp, bisection, or a plug-in's.")
  private String problem = Problems.QAP.name();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with your own algorithms or problems.")
  private List<Path> plugins = new ArrayList<>();

  Problem problem() {
    return Problems.withPlugins(plugins).get(problem);
  }

  List<Path> plugins() {
    return plugins;
  }
}

package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Parameter;
import org.qaplab.problem.Feature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the algorithms, with their parameters and defaults.")
final class AlgorithmsCommand implements Runnable {
  private final Context context;

  @Parameters(paramLabel = "NAME", description = "Show only these.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with your own algorithms.")
  private List<Path> plugins = new ArrayList<>();

  AlgorithmsCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Algorithms algorithms = Algorithms.withPlugins(plugins);
    for (Algorithm algorithm :
        names.isEmpty() ? algorithms.all() : names.stream().map(algorithms::get).toList()) {
      context.out().printf("%-28s %s%n", algorithm.name(), algorithm.description());
      if (algorithm.needs() != Feature.COSTS) {
        context.out().printf("    needs %s%n", algorithm.needs().description());
      }
      algorithm.parameters().forEach(this::print);
    }
    context.out().println("\nEvery algorithm also has");
    print(Parameter.AS_PUBLISHED);
  }

  private void print(Parameter parameter) {
    context
        .out()
        .printf(
            "    %-26s %s%n",
            parameter.name() + "=" + parameter.defaultValue(), parameter.description());
  }
}

package org.qaplab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.OutputFiles;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.SolutionFile;
import org.qaplab.report.text.SolveSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs one algorithm once on one instance.",
    footer = {
      "%nExamples:",
      "  qaplab solve tai20a --seed 7 --set population=200",
      "  qaplab solve --flow flow.csv --distance distance.csv --algorithm robust-tabu --time-limit 10"
    })
final class SolveCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(arity = "0..1", paramLabel = "INSTANCE", description = "A catalogue name or a file.")
  private @Nullable String instanceName;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "See 'qaplab algorithms' (default: ${DEFAULT-VALUE}).")
  private String algorithm = "hamming-kmm";

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of a row of runs.csv replays that run (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "A number or a formula in n (default: 1000*n^2, or none with --time-limit).")
  private @Nullable String evaluations;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this time. Such a run cannot be replayed.")
  private @Nullable Double timeLimit;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Set a parameter; repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = {"--solution", "--out"},
      paramLabel = "FILE",
      description = "Also write a QAPLIB .sln file.")
  private @Nullable Path solutionFile;

  @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with your own algorithms.")
  private List<Path> plugins = new ArrayList<>();

  @Mixin private InstanceOptions instanceOptions;

  SolveCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    Solver solver = Algorithms.withPlugins(plugins).solver(algorithm, parameters);
    Instance instance = instanceOptions.load(instanceName, context);
    Budget budget = Budget.of(evaluations, timeLimit, instance.size());
    if (solutionFile != null) {
      OutputFiles.requireWritableFile(solutionFile);
    }
    Outcome outcome = solver.solve(instance, budget, seed);
    InstanceEntry entry = InstanceEntry.of(instance);
    SolveSummary summary =
        new SolveSummary(entry, solver.algorithm().name(), seed, outcome, !budget.isTimed());
    context.out().print(json ? summary.json() : summary.text());
    if (solutionFile != null) {
      SolutionFile.write(solutionFile, instance, outcome.permutationArray());
    }
    return InstanceOptions.judge(entry, outcome.cost(), context);
  }
}

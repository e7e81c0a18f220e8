package org.qaplab.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.algorithm.parallel.ParallelSolve;
import org.qaplab.analysis.Starvation;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.Limits;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.Ranges;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.format.Layout;
import org.qaplab.problem.format.SolutionFile;
import org.qaplab.problem.qap.Reduction;
import org.qaplab.problem.request.StartFile;
import org.qaplab.report.text.SolveSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Looks for the best permutation of one instance.",
      "For a real problem, use --algorithm auto with a --time-limit and --threads. The default is the paper's algorithm.",
      "Ctrl-C prints the best so far."
    },
    footer = {
      "%nExamples:",
      "  qaplab solve tai20a --seed 7 --set population=200",
      "  qaplab solve ta051 --problem makespan --algorithm iterated-greedy --time-limit 10",
      "  qaplab solve --flow flow.csv --distance distance.csv --algorithm auto --time-limit 10"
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
      description =
          "Stop after this time. From 1 s on, a second of warm-up comes first. Such a run cannot be replayed.")
  private @Nullable Double timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Make N runs at once, each with the whole budget, and keep the best (default: 1).")
  private int threads = 1;

  @Option(
      names = "--target",
      paramLabel = "COST",
      description = "Stop as soon as the cost is this good.")
  private @Nullable BigDecimal target;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Set a parameter; repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Today's solution, or its facilities and locations by line. The result is never worse.")
  private @Nullable Path startFile;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = {"--solution", "--out"},
      paramLabel = "FILE",
      description = "Also write a QAPLIB .sln file, or a TSPLIB tour if FILE ends in .tour.")
  private @Nullable Path solutionFile;

  @Mixin private InstanceOptions instanceOptions;

  SolveCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() throws IOException {
    Solver solver = Algorithms.withPlugins(instanceOptions.plugins()).solver(algorithm, parameters);
    Ranges.require("--threads", threads, 1, Limits.THREADS);
    Layout layout = instanceOptions.loadLayout(instanceName, context);
    Instance instance = instanceOptions.instanceOf(layout);
    solver.settings(instance);
    Budget budget = Budget.of(evaluations, timeLimit, instance.size());
    if (solutionFile != null) {
      OutputFiles.requireWritableFile(solutionFile);
    }
    InstanceEntry entry = InstanceEntry.of(instance);
    solver.slowStart(Reduction.sizeOf(instance)).ifPresent(context::note);
    int[] start = startFile == null ? null : StartFile.read(startFile, layout, context::note);
    ParallelSolve solve =
        new ParallelSolve(
            start == null ? solver : solver.startingFrom(start), instance, budget, target);
    try (SolveDisplay display = new SolveDisplay(solve, entry, context)) {
      ParallelSolve.Winner winner = solve.run(seed, threads);
      Outcome outcome = winner.outcome();
      String notReplayable =
          display.wasInterrupted() ? "interrupted" : budget.isTimed() ? "time limit" : null;
      SolveSummary summary =
          new SolveSummary(
              entry,
              Catalogue.withChecksum(instance.problem(), entry.checksum())
                  .map(Catalogue.Entry::lowerBound)
                  .orElse(null),
              solver.algorithm().name(),
              solve.choice().orElse(null),
              start == null ? null : instance.cost(start),
              winner.seed(),
              outcome,
              layout.explain(outcome.permutationArray()),
              notReplayable,
              new Starvation(budget, Reduction.sizeOf(instance), solver.values())
                  .struck(outcome.evaluations(), outcome.seconds()));
      context.out().print(json ? summary.json() : summary.text());
      summary.warning().ifPresent(context::note);
      if (solutionFile != null) {
        SolutionFile.write(solutionFile, instance, outcome.permutationArray());
      }
      if (target != null && !solve.meetsTarget(outcome.cost()) && !display.wasInterrupted()) {
        context.note(
            "The budget ended before the target was reached; --time-limit gives it longer");
      }
      return InstanceOptions.judge(entry, outcome.cost(), context);
    }
  }
}

package org.qaplab.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.io.Formats;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.format.SolutionFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Prints the cost of a solution, or of the identity if none is given.",
    footer = {
      "%nExample:",
      "  qaplab evaluate nug12 nug12.sln",
      "  qaplab evaluate berlin52.tsp berlin52.opt.tour --problem tsp"
    })
final class EvaluateCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "INSTANCE",
      description = "A catalogue name or a file.")
  private @Nullable String first;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SOLUTION",
      description =
          "A QAPLIB .sln file, a TSPLIB .tour file, or a permutation from 0 or 1, bare or as"
              + " Python or R prints it.")
  private @Nullable String second;

  @Option(names = "--inverse", description = "Evaluate the inverse of the permutation.")
  private boolean inverse;

  @Mixin private InstanceOptions instanceOptions;

  EvaluateCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    boolean noName = instanceOptions.hasSheets() && second == null;
    Instance instance = instanceOptions.load(noName ? null : first, context);
    String file = noName ? first : second;
    int[] permutation = Permutations.identity(instance.size());
    if (file != null) {
      SolutionFile solution = SolutionFile.read(Path.of(file), instance.size());
      solution = inverse ? solution.inverted() : solution;
      solution.discrepancy(instance).ifPresent(message -> context.note(file + ": " + message));
      permutation = solution.permutation();
    }
    long cost = instance.cost(permutation);
    context.out().println(Formats.plain(instance.inUserUnits(cost)));
    Optional<String> violation = instance.violation(permutation);
    violation.ifPresent(
        broken -> context.note("qaplab: the solution breaks a constraint: " + broken));
    return violation.isPresent()
        ? Main.FAILED
        : InstanceOptions.judge(InstanceEntry.of(instance), cost, context);
  }
}

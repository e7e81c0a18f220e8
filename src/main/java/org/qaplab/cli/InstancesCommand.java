package org.qaplab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.qaplab.io.Spelling;
import org.qaplab.problem.Problem;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.report.table.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Lists a problem's catalogue of instances, and says which can be generated.")
final class InstancesCommand implements Runnable {
  private final Context context;

  @Parameters(arity = "0..1", paramLabel = "PREFIX", description = "Show only names that start so.")
  private String prefix = "";

  @Mixin private ProblemOptions problemOptions;

  InstancesCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    Problem problem = problemOptions.problem();
    String start = problem.usualName(Spelling.fold(prefix));
    boolean hasBounds =
        Catalogue.entries(problem).stream().anyMatch(entry -> entry.lowerBound() != null);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("name", "n", "best known", "proven", "source", "lower bound")));
    for (Catalogue.Entry entry : Catalogue.entries(problem)) {
      if (entry.name().startsWith(start)) {
        rows.add(
            List.of(
                entry.name(),
                Integer.toString(entry.n()),
                Objects.toString(entry.bestKnown(), "-"),
                entry.proven() ? "yes" : "no",
                entry.source(),
                Objects.toString(entry.lowerBound(), "-")));
      }
    }
    if (Catalogue.entries(problem).isEmpty()) {
      context.note(problem.name() + " has no catalogue.");
    } else {
      rows.replaceAll(row -> hasBounds ? row : row.subList(0, row.size() - 1));
      context.out().print(TextTable.of(rows));
      context.out().flush();
    }
    problem.generatedNames().ifPresent(context::note);
  }
}

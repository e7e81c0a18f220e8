package org.qaplab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.qaplab.io.Spelling;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.report.table.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Lists the catalogue of instances. Any tai<n>a can be generated as well.")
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
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("name", "n", "best known", "proven", "source")));
    for (Catalogue.Entry entry : Catalogue.entries(problemOptions.problem())) {
      if (entry.name().startsWith(Spelling.fold(prefix))) {
        rows.add(
            List.of(
                entry.name(),
                Integer.toString(entry.n()),
                Objects.toString(entry.bestKnown(), "-"),
                entry.proven() ? "yes" : "no",
                entry.source()));
      }
    }
    context.out().print(TextTable.of(rows));
  }
}

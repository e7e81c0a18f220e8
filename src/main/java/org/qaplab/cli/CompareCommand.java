package org.qaplab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.TableReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Ranks, tests and win probabilities for any table of scores.",
    footer = {
      "%nExample:",
      "  qaplab compare experiments/published/table1.csv --out results/table1"
    })
final class CompareCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      paramLabel = "TABLE",
      description =
          "CSV, aligned text, Markdown, LaTeX or .xlsx, with a row per instance, algorithm or run.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the tables and the charts.")
  private @Nullable Path out;

  @Option(names = "--higher-is-better", description = "Rank high scores first.")
  private boolean higherIsBetter;

  @Spec private CommandSpec spec;
  @Mixin private TableOptions reading;
  @Mixin private ReportOptions reporting;

  CompareCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
    ScoreTable table = reading.read(file, arguments, context);
    TableReport report = new TableReport(file, table, higherIsBetter, reporting.rope());
    if (out != null) {
      report.write(out, context::note);
      context.note("The tables and the charts are in " + out);
    }
    context.out().print(report.summary());
    return Main.OK;
  }
}

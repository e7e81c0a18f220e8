package org.qaplab.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qaplab.analysis.statistics.WinProbabilities;
import org.qaplab.io.BadInputException;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.report.text.WinReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Win probabilities for any table with a row per instance and a column per algorithm.",
    footer = {
      "%nExample:",
      "  qaplab compare experiments/published/table1.csv --out results/table1"
    })
final class CompareCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      paramLabel = "TABLE.csv",
      description = "A header of algorithms, then a row per instance. Cells may be empty.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the CSV and the chart.")
  private @Nullable Path out;

  @Option(names = "--higher-is-better", description = "Rank high scores first.")
  private boolean higherIsBetter;

  @Mixin private TableOptions reading;

  CompareCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    ScoreTable table = reading.read(file, context);
    WinProbabilities wins = WinProbabilities.of(higherIsBetter ? table.negated() : table);
    if (wins.estimates().isEmpty()) {
      throw new BadInputException(file + " has no instance with scores for two algorithms");
    }
    if (out != null) {
      OutputFiles.requireWritable(out);
      WinReport.write(wins, out, context::note);
      context.note("The CSV and the chart are in " + out);
    }
    context.out().print(WinReport.text(wins));
    return Main.OK;
  }
}

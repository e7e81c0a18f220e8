package org.qaplab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.OutputFiles;
import org.qaplab.tuning.Tuning;
import org.qaplab.tuning.TuningPlan;
import org.qaplab.tuning.TuningReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Tunes an algorithm's numeric parameters by Bayesian optimisation.",
      "Stop it at any time: the same command goes on from where it was."
    },
    footer = {"%nExample:", "  qaplab tune experiments/tuning.yaml"})
final class TuneCommand implements Runnable {
  private final Context context;

  @Parameters(paramLabel = "DESCRIPTOR", description = "A tuning descriptor in YAML or JSON.")
  private Path descriptor;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder (default: results/NAME).")
  private @Nullable Path out;

  @Mixin private WorkOptions work;

  TuneCommand(Context context) {
    this.context = context;
  }

  @Override
  public void run() {
    TuningPlan plan = TuningPlan.read(Installation.descriptor(descriptor), work.library(context));
    Path folder = out == null ? Path.of("results", OutputFiles.nameFor(plan.name())) : out;
    TuningReport report =
        new TuningReport(plan, Tuning.run(plan, folder, work.threads(), context::note));
    report.write(folder, context::note);
    context
        .out()
        .println(report.summary() + "The trials and the response surface are in " + folder);
  }
}

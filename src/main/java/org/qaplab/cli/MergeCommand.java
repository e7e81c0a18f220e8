package org.qaplab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.qaplab.experiment.execution.Merger;
import org.qaplab.experiment.slurm.SubmittedJobs;
import org.qaplab.experiment.store.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Joins shards into one result folder, says what is missing, and reports.",
    footer = {"%nExample:", "  qaplab merge part-1 part-2 --out results/whole"})
final class MergeCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Result folders. The shards folder of each is included.")
  private List<Path> sources;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The joined folder; it may be one of the sources.")
  private Path out;

  @Mixin private ReportOptions reporting;

  MergeCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    SubmittedJobs jobs = new SubmittedJobs(out, context.environment());
    Merger.merge(sources, out, jobs::requirePlanKeptWhileQueued, context::note);
    ResultFolder merged = new ResultFolder(out);
    return Math.max(
        reporting.report(merged, context), merged.failures().isEmpty() ? Main.OK : Main.FAILED);
  }
}

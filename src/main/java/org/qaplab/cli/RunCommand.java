package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.descriptor.Descriptor;
import org.qaplab.experiment.execution.Experiment;
import org.qaplab.experiment.execution.Reuse;
import org.qaplab.experiment.execution.Runner;
import org.qaplab.experiment.execution.Shard;
import org.qaplab.experiment.slurm.Slurm;
import org.qaplab.experiment.slurm.SlurmScript;
import org.qaplab.experiment.slurm.SubmittedJobs;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Ranges;
import org.qaplab.problem.InstanceLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Makes the runs of an experiment that are missing, then reports.",
      "Stop it at any time: the same command goes on from where it was."
    },
    footer = {
      "%nExamples:",
      "  qaplab run experiment-1 --max-size 30 --runs 5",
      "  qaplab run experiment-2 --reuse results/experiment-1",
      "  qaplab run my-experiment.yaml --slurm --partition long --time 12:00:00"
    })
final class RunCommand implements Callable<Integer> {
  private final Context context;

  @Parameters(
      paramLabel = "DESCRIPTOR",
      description = "A YAML or JSON file, the name of a shipped one, or a result folder.")
  private Path source;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder (default: results/NAME).")
  private @Nullable Path out;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs per cell, in place of the descriptor's.")
  private @Nullable Integer runs;

  @Option(
      names = "--max-size",
      paramLabel = "N",
      description = "Leave out instances larger than this.")
  private @Nullable Integer maxSize;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N, counted from 1 (default folder: results/NAME/shards/I-of-N).")
  private @Nullable String shard;

  @Option(
      names = "--reuse",
      paramLabel = "DIR",
      description = "Copy the runs that this result folder has made already. May be repeated.")
  private List<Path> reused = new ArrayList<>();

  @Option(
      names = "--dry-run",
      description = "Print the number of runs and how long they will take here.")
  private boolean dryRun;

  @Mixin private WorkOptions work;
  @Mixin private SlurmOptions slurm;

  @Mixin private ReportOptions reporting;

  RunCommand(Context context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    int threads = work.threads();
    Shard part = shard == null ? null : Shard.parse(shard);
    slurm.request().check(shard != null);
    InstanceLibrary library = work.library(context);
    boolean stored = ResultFolder.exists(source);
    Experiment experiment = stored ? storedExperiment(library) : described(library);
    Runner.Target target =
        Runner.Target.of(stored ? source : experiment.defaultFolder(), out, part);
    Runner runner = new Runner(experiment, target);
    Reuse reuse = runner.findIn(reused, context::note);
    if (dryRun) {
      context.out().print(runner.estimate(reuse.runs(), threads, context::note).describe());
      return Main.OK;
    }
    if (slurm.request().asked()) {
      return submit(experiment, reuse, library, target.folder());
    }
    new SubmittedJobs(target.folder(), context.environment())
        .requirePlanKeptWhileQueued(experiment.manifest());
    return run(runner, reuse, threads, target.folder());
  }

  private int submit(Experiment experiment, Reuse reuse, InstanceLibrary library, Path folder) {
    SlurmScript script = slurm.request().script(Installation.launcher(), reporting.rope());
    Slurm cluster = new Slurm(folder, script, context.environment());
    if (slurm.printsScript()) {
      context.out().print(cluster.prepare(experiment, reuse, library, context::note));
      context.note("Prepared " + folder + " for this script; nothing was submitted");
      return Main.OK;
    }
    Slurm.Submission submission = cluster.submit(experiment, reuse, library, context::note);
    if (submission.jobs().isEmpty()) {
      context.note("Nothing to submit: all runs are stored");
      return reporting.report(new ResultFolder(folder), context);
    }
    context.out().println(submission.describe(folder));
    return Main.OK;
  }

  private int run(Runner runner, Reuse reuse, int threads, Path folder) {
    int failed;
    try (ProgressDisplay progress = new ProgressDisplay(context)) {
      failed = runner.run(reuse, threads, progress);
    }
    int exitCode = failed > 0 ? Main.FAILED : Main.OK;
    if (shard == null) {
      return Math.max(reporting.report(new ResultFolder(folder), context), exitCode);
    }
    context
        .out()
        .printf(
            "Shard %s is in %s; %s failed. Join the shards with 'qaplab merge'.%n",
            shard, folder, Formats.count(failed, "run"));
    return exitCode;
  }

  private Experiment storedExperiment(InstanceLibrary library) {
    if (runs != null || maxSize != null) {
      throw new BadInputException("--runs and --max-size need a descriptor, not a result folder");
    }
    return Experiment.storedIn(source, library);
  }

  private Experiment described(InstanceLibrary library) {
    Descriptor.Overrides overrides =
        new Descriptor.Overrides(
            runs == null ? null : Ranges.require("--runs", runs, 1, Limits.RUNS),
            maxSize == null
                ? Limits.SIZE
                : Ranges.require("--max-size", maxSize, 2, Integer.MAX_VALUE));
    return Descriptor.read(Installation.descriptor(source), overrides, library, context::note);
  }
}

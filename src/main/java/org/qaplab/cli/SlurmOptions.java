package org.qaplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.execution.Experiment;
import org.qaplab.experiment.slurm.SbatchOption;
import org.qaplab.experiment.slurm.Slurm;
import org.qaplab.experiment.slurm.SlurmScript;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Ranges;
import org.qaplab.problem.InstanceLibrary;
import picocli.CommandLine.Option;

/** The options of {@code run --slurm}. */
final class SlurmOptions {
  private static final int DEFAULT_SHARDS = 16;

  @Option(
      names = "--slurm",
      description = "Submit the shards as a Slurm job array, and a job that merges them.")
  private boolean slurm;

  @Option(names = "--shards", paramLabel = "N", description = "Slurm: array tasks (default: 16).")
  private @Nullable Integer shards;

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm: the partition.")
  private @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm: the account to charge.")
  private @Nullable String account;

  @Option(
      names = "--time",
      paramLabel = "LIMIT",
      description = "Slurm: time per task, such as 12:00:00.")
  private @Nullable String time;

  @Option(
      names = {"--mem", "--memory"},
      paramLabel = "SIZE",
      description = "Slurm: memory per task, such as 2G.")
  private @Nullable String memory;

  @Option(
      names = "--cpus-per-task",
      paramLabel = "N",
      description = "Slurm: CPUs, and so threads, per task (default: 1).")
  private @Nullable Integer cpus;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Slurm: any other long option of sbatch, such as qos=long. May be repeated.")
  private @Nullable List<String> others;

  @Option(
      names = "--print-script",
      description = "Slurm: prepare the folder and print the batch script, but submit nothing.")
  private boolean printScript;

  boolean isAsked() {
    return slurm || printScript;
  }

  void check(boolean hasShard) {
    if (!isAsked()
        && Stream.of(shards, partition, account, time, memory, cpus, others)
            .anyMatch(Objects::nonNull)) {
      throw new BadInputException(
          "--shards, --partition, --account, --time, --mem, --cpus-per-task and --sbatch need --slurm");
    }
    if (isAsked() && hasShard) {
      throw new BadInputException(
          "--slurm submits all shards; set their number with --shards, not --shard");
    }
  }

  int submit(
      Experiment experiment,
      Path folder,
      InstanceLibrary library,
      ReportOptions reporting,
      Context context) {
    List<SbatchOption> options = new ArrayList<>();
    Optional.ofNullable(others)
        .ifPresent(given -> given.stream().map(SbatchOption::parse).forEach(options::add));
    Optional.ofNullable(partition)
        .ifPresent(value -> options.add(SbatchOption.word("partition", value)));
    Optional.ofNullable(account)
        .ifPresent(value -> options.add(SbatchOption.word("account", value)));
    Optional.ofNullable(time).ifPresent(value -> options.add(SbatchOption.word("time", value)));
    Optional.ofNullable(memory).ifPresent(value -> options.add(SbatchOption.word("mem", value)));
    SlurmScript script =
        new SlurmScript(
            Installation.launcher(),
            Ranges.require(
                "--shards", Objects.requireNonNullElse(shards, DEFAULT_SHARDS), 1, Limits.SHARDS),
            Ranges.require(
                "--cpus-per-task", Objects.requireNonNullElse(cpus, 1), 1, Limits.THREADS),
            options,
            reporting.rope());
    Slurm cluster = new Slurm(folder, script, context.environment());
    if (printScript) {
      context.out().print(cluster.prepare(experiment, library, context::note));
      context.note("Prepared " + folder + " for this script; nothing was submitted");
      return Main.OK;
    }
    Slurm.Submission submission = cluster.submit(experiment, library, context::note);
    if (submission.jobs().isEmpty()) {
      context.note("Nothing to submit: all runs are stored");
      return reporting.report(new ResultFolder(folder), context);
    }
    context
        .out()
        .printf(
            "Submitted %s in %s as jobs %s. The last job merges them into %s; logs are in its slurm folder.%n",
            Formats.count(submission.runs(), "run"),
            Formats.count(submission.tasks(), "task"),
            String.join(" ", submission.jobs()),
            folder);
    return Main.OK;
  }
}

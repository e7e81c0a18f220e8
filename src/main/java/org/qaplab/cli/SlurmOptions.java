package org.qaplab.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.slurm.SlurmRequest;
import picocli.CommandLine.Option;

/** The options of {@code run --slurm}. */
final class SlurmOptions {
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
  private List<String> others = new ArrayList<>();

  @Option(
      names = "--print-script",
      description = "Slurm: prepare the folder and print the batch script, but submit nothing.")
  private boolean printScript;

  SlurmRequest request() {
    return new SlurmRequest(
        slurm || printScript, shards, partition, account, time, memory, cpus, others);
  }

  boolean printsScript() {
    return printScript;
  }
}

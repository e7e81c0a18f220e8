package org.qaplab.experiment.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.execution.Experiment;
import org.qaplab.experiment.execution.Reuse;
import org.qaplab.experiment.execution.Shard;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;
import org.qaplab.problem.InstanceLibrary;

/** Submits the unfinished shards of an experiment as job arrays, and a job that merges them. */
public final class Slurm {
  /** What was submitted. No jobs means that nothing was missing. */
  public record Submission(int runs, int tasks, List<String> jobs) {
    public String describe(Path folder) {
      return String.format(
          "Submitted %s in %s as jobs %s. The last job merges them into %s; logs are in its slurm folder.",
          Formats.count(runs, "run"), Formats.count(tasks, "task"), String.join(" ", jobs), folder);
    }
  }

  private final Path folder;
  private final SlurmScript script;
  private final Scheduler scheduler;
  private final SubmittedJobs submitted;
  private final Path scriptFile;

  public Slurm(Path folder, SlurmScript script, Map<String, String> environment) {
    this.folder = folder.toAbsolutePath().normalize();
    this.script = script;
    scheduler = new Scheduler(this.folder, environment);
    submitted = new SubmittedJobs(folder, environment);
    scriptFile = this.folder.resolve("slurm/job.sh");
  }

  /** Puts into the folder all that the script reads, and returns the script's text. */
  public String prepare(
      Experiment asked, Reuse reuse, InstanceLibrary library, Consumer<String> notes) {
    try (RunStore store = open(asked, notes)) {
      stock(store, asked, reuse, library);
      return script.text(asked.manifest().name(), folder);
    }
  }

  public Submission submit(
      Experiment asked, Reuse reuse, InstanceLibrary library, Consumer<String> notes) {
    if (scheduler.find("sbatch").isEmpty()) {
      throw new BadInputException(
          "sbatch is not on the PATH; --print-script shows the job without it");
    }
    try (RunStore store = open(asked, notes)) {
      int arrayLimit = scheduler.arrayLimit();
      if (arrayLimit == 0) {
        throw new BadInputException(
            "this cluster allows no job arrays; submit run --shard I/N yourself");
      }
      List<List<RunKey>> parts = Shard.split(stock(store, asked, reuse, library), script.shards());
      parts.forEach(part -> part.removeIf(store.runs()::containsKey));
      List<Integer> unfinished =
          IntStream.range(0, parts.size())
              .filter(part -> !parts.get(part).isEmpty())
              .boxed()
              .toList();
      OutputFiles.replace(scriptFile, script.text(asked.manifest().name(), folder));
      List<Job> jobs = unfinished.isEmpty() ? List.of() : submitJobs(unfinished, arrayLimit);
      return new Submission(
          parts.stream().mapToInt(List::size).sum(), unfinished.size(), numbers(jobs));
    } catch (IOException e) {
      throw new UncheckedIOException(FileFaults.cause(e), e);
    }
  }

  private RunStore open(Experiment asked, Consumer<String> notes) {
    submitted.requireNoneQueued();
    return RunStore.open(folder, asked.manifest().withProvenance(List.of()), notes);
  }

  /**
   * Compute nodes are often offline, and read everything from the folder. What they would refuse is
   * refused here, before the folder changes.
   */
  private Experiment stock(RunStore store, Experiment asked, Reuse reuse, InstanceLibrary library) {
    // Again under the lock: another submission may have come in between.
    submitted.requireNoneQueued();
    List<ResultFolder> shards = Shard.storedIn(folder);
    List<Path> holders = new ArrayList<>(List.of(folder));
    shards.forEach(shard -> holders.add(shard.path()));
    Experiment whole = asked.widenedTo(store.manifestWith(shards), holders, library);
    store.runs().values().forEach(run -> whole.requireCostHolds(run, folder));
    store.requireSoundTraces();
    store.absorb(shards);
    reuse.copyInto(store);
    store.tidy();
    whole.keepInstancesIn(folder, true);
    return whole;
  }

  private List<Job> submitJobs(List<Integer> parts, int limit) throws IOException {
    List<JobArray> arrays = JobArray.covering(parts, limit);
    List<Job> jobs = new ArrayList<>();
    try {
      for (JobArray array : arrays) {
        sbatch(
            List.of("--array=" + array.indices(), "--output=slurm/shard-%A-%a.log"),
            List.of("shard", Integer.toString(array.offset())),
            jobs);
      }
      // An array of one task, since no option undoes the script's own --array.
      sbatch(
          List.of(
              "--array=0",
              "--cpus-per-task=1",
              "--dependency=afterany:" + String.join(":", numbers(jobs)),
              "--output=slurm/merge-%A.log"),
          List.of("merge"),
          jobs);
    } catch (IOException e) {
      throw jobs.isEmpty() ? e : partlyAccepted(jobs, arrays.size(), e);
    }
    return jobs;
  }

  private IOException partlyAccepted(List<Job> jobs, int arrays, IOException refusal) {
    String numbers = String.join(" ", numbers(jobs));
    String word = Formats.shellWord(folder);
    String state =
        jobs.size() == arrays
            ? "all shards were accepted and will run (job "
                + numbers
                + "); only the merge job was refused."
                + " When they have ended, run: qaplab merge "
                + word
                + " --out "
                + word
            : jobs.size()
                + " of "
                + arrays
                + " arrays were accepted and will run (job "
                + numbers
                + "); the rest and the merge job were not. When they have ended, submit again";
    return new IOException(state + " (" + FileFaults.cause(refusal) + ")", refusal);
  }

  private void sbatch(List<String> options, List<String> arguments, List<Job> jobs)
      throws IOException {
    // SBATCH_* variables beat the script's header, and the command line beats both.
    List<String> command = new ArrayList<>();
    script.resources().forEach(option -> command.add(option.argument()));
    // Given a choice of clusters, every job must follow the first.
    jobs.stream().findFirst().ifPresent(first -> command.addAll(first.clusterOption()));
    command.addAll(options);
    command.add(scriptFile.toString());
    command.addAll(arguments);
    jobs.add(scheduler.submit(command));
    submitted.record(jobs);
  }

  private static List<String> numbers(List<Job> jobs) {
    return jobs.stream().map(Job::number).toList();
  }
}

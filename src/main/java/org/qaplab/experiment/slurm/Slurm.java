package org.qaplab.experiment.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.execution.Experiment;
import org.qaplab.experiment.execution.Shard;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.TextFiles;
import org.qaplab.problem.InstanceLibrary;

/** Submits the unfinished shards of an experiment as job arrays, and a job that merges them. */
public final class Slurm {
  /** What was submitted. No jobs means that nothing was missing. */
  public record Submission(int runs, int tasks, List<String> jobs) {}

  private final Path folder;
  private final SlurmScript script;
  private final Scheduler scheduler;
  private final Path jobList;
  private final Path scriptFile;

  public Slurm(Path folder, SlurmScript script, Map<String, String> environment) {
    this.folder = folder.toAbsolutePath().normalize();
    this.script = script;
    scheduler = new Scheduler(this.folder, environment);
    jobList = this.folder.resolve("slurm/jobs.txt");
    scriptFile = this.folder.resolve("slurm/job.sh");
  }

  /** Puts into the folder all that the script reads, and returns the script's text. */
  public String prepare(Experiment asked, InstanceLibrary library, Consumer<String> notes) {
    try (RunStore store = open(asked, notes)) {
      stock(store, asked, library);
      return script.text(asked.manifest().name(), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(FileFaults.cause(e), e);
    }
  }

  public Submission submit(Experiment asked, InstanceLibrary library, Consumer<String> notes) {
    if (scheduler.find("sbatch").isEmpty()) {
      throw new BadInputException(
          "sbatch is not on the PATH; --print-script shows the job without it");
    }
    try (RunStore store = open(asked, notes)) {
      List<List<RunKey>> parts = Shard.split(stock(store, asked, library), script.shards());
      parts.forEach(part -> part.removeIf(store.runs()::containsKey));
      List<Integer> unfinished =
          IntStream.range(0, parts.size())
              .filter(part -> !parts.get(part).isEmpty())
              .boxed()
              .toList();
      OutputFiles.replace(scriptFile, script.text(asked.manifest().name(), folder));
      List<Job> jobs = unfinished.isEmpty() ? List.of() : submitJobs(unfinished);
      return new Submission(
          parts.stream().mapToInt(List::size).sum(), unfinished.size(), numbers(jobs));
    } catch (IOException e) {
      throw new UncheckedIOException(FileFaults.cause(e), e);
    }
  }

  /** Asks the queue first, because opening may extend the plan, which waiting tasks divide. */
  private RunStore open(Experiment asked, Consumer<String> notes) throws IOException {
    requireNoneQueued();
    return RunStore.open(folder, asked.manifest().withProvenance(List.of()), notes);
  }

  /** Compute nodes are often offline, and read everything from the folder. */
  private Experiment stock(RunStore store, Experiment asked, InstanceLibrary library)
      throws IOException {
    // Again under the lock: another submission may have come in between.
    requireNoneQueued();
    store.absorb(Shard.storedIn(folder));
    store.tidy();
    asked.keepInstancesIn(folder, true);
    Experiment whole = Experiment.storedIn(folder, library);
    whole.keepInstancesIn(folder, true);
    return whole;
  }

  private List<Job> submitJobs(List<Integer> parts) throws IOException {
    int limit = scheduler.arrayLimit();
    if (limit == 0) {
      throw new BadInputException(
          "this cluster allows no job arrays; submit run --shard I/N yourself");
    }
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
    OutputFiles.replace(
        jobList, jobs.stream().map(job -> job.parsable() + "\n").collect(Collectors.joining()));
  }

  /** Two tasks must never write one shard, and locks cannot be trusted across nodes. */
  private void requireNoneQueued() throws IOException {
    if (!Files.exists(jobList) || scheduler.find("sbatch").isEmpty()) {
      return;
    }
    List<Job> alive =
        scheduler.stillQueued(Job.listedIn(TextFiles.read(jobList, Limits.DESCRIPTOR_BYTES)));
    if (!alive.isEmpty()) {
      List<String> words = new ArrayList<>(alive.get(0).clusterOption());
      words.addAll(numbers(alive));
      throw new BadInputException(
          "jobs for "
              + folder
              + " are still in the queue; wait, or run: scancel "
              + String.join(" ", words));
    }
  }

  private static List<String> numbers(List<Job> jobs) {
    return jobs.stream().map(Job::number).toList();
  }
}

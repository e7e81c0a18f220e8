package org.qaplab.experiment.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.execution.Experiment;
import org.qaplab.experiment.execution.Shard;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Limits;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.TextFiles;
import org.qaplab.io.system.Subprocess;
import org.qaplab.problem.InstanceLibrary;

/** Submits the unfinished shards of an experiment as job arrays, and a job that merges them. */
public final class Slurm {
  /** What was submitted. No jobs means that nothing was missing. */
  public record Submission(int runs, int tasks, List<String> jobs) {}

  private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})");

  private final Path folder;
  private final Path jobList;
  private final Path scriptFile;

  public Slurm(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
    jobList = this.folder.resolve("slurm/jobs.txt");
    scriptFile = this.folder.resolve("slurm/job.sh");
  }

  public Submission submit(
      Experiment asked, SlurmScript script, InstanceLibrary library, Consumer<String> notes) {
    if (Subprocess.find("sbatch").isEmpty()) {
      throw new BadInputException(
          "sbatch is not on the PATH; --print-script shows the job without it");
    }
    Manifest manifest = asked.manifest().withProvenance(List.of());
    try (RunStore store = RunStore.open(folder, manifest, notes)) {
      requireNoneQueued();
      store.absorb(Shard.storedIn(folder));
      store.tidy();
      // Compute nodes are often offline, and read everything from the folder.
      asked.keepInstancesIn(folder, true);
      Experiment whole = Experiment.storedIn(folder, library);
      whole.keepInstancesIn(folder, true);
      List<List<RunKey>> parts = Shard.split(whole, script.shards());
      parts.forEach(part -> part.removeIf(store.runs()::containsKey));
      List<Integer> unfinished =
          IntStream.range(0, parts.size())
              .filter(part -> !parts.get(part).isEmpty())
              .boxed()
              .toList();
      OutputFiles.replace(scriptFile, script.text(manifest.name(), folder));
      List<String> jobs = unfinished.isEmpty() ? List.of() : submitJobs(unfinished);
      return new Submission(parts.stream().mapToInt(List::size).sum(), unfinished.size(), jobs);
    }
  }

  /** A site limits the highest index of an array, so each array counts from 0 with an offset. */
  private List<String> submitJobs(List<Integer> parts) {
    int limit =
        ARRAY_LIMIT
            .matcher(call(List.of("scontrol", "show", "config")))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .min()
            .orElse(1001);
    if (limit == 0) {
      throw new BadInputException(
          "this cluster allows no job arrays; submit run --shard I/N yourself");
    }
    Map<Integer, List<String>> arrays = new TreeMap<>();
    for (int part : parts) {
      arrays
          .computeIfAbsent(part / limit * limit, offset -> new ArrayList<>())
          .add(Integer.toString(part % limit));
    }
    List<String> jobs = new ArrayList<>();
    arrays.forEach(
        (offset, indices) ->
            sbatch(
                List.of("--array=" + String.join(",", indices), "--output=slurm/shard-%A-%a.log"),
                List.of("shard", offset.toString()),
                jobs));
    sbatch(
        List.of(
            "--dependency=afterany:" + String.join(":", jobs),
            "--cpus-per-task=1",
            "--output=slurm/merge-%j.log"),
        List.of("merge"),
        jobs);
    return jobs;
  }

  private void sbatch(List<String> options, List<String> arguments, List<String> jobs) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add(scriptFile.toString());
    command.addAll(arguments);
    jobs.add(call(command).strip().replaceAll("(?s).*\\n|;.*", ""));
    OutputFiles.replace(jobList, String.join("\n", jobs) + "\n");
  }

  /** Two tasks must never write one shard, and locks cannot be trusted across nodes. */
  private void requireNoneQueued() {
    if (!Files.exists(jobList)) {
      return;
    }
    Set<String> queued =
        call(List.of(
                "squeue",
                "--noheader",
                "--all",
                "--format=%F",
                "--user=" + System.getProperty("user.name")))
            .lines()
            .map(String::strip)
            .collect(Collectors.toSet());
    List<String> alive =
        TextFiles.read(jobList, Limits.DESCRIPTOR_BYTES).lines().filter(queued::contains).toList();
    if (!alive.isEmpty()) {
      throw new BadInputException(
          "jobs for "
              + folder
              + " are still in the queue; wait, or run: scancel "
              + String.join(" ", alive));
    }
  }

  private String call(List<String> command) {
    try {
      Subprocess.Ending ending = Subprocess.run(command, folder, TIME_LIMIT);
      if (!ending.succeeded()) {
        throw new IOException(ending.complaint());
      }
      return ending.stdout();
    } catch (IOException e) {
      throw new UncheckedIOException(command.get(0) + " failed: " + FileFaults.cause(e), e);
    }
  }
}

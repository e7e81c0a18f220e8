package org.qaplab.experiment.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qaplab.io.system.Executables;
import org.qaplab.io.system.Subprocess;

/** Slurm's own commands, started in one folder and with the user's environment. */
record Scheduler(Path folder, Map<String, String> environment) {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
  private static final int DEFAULT_ARRAY_LIMIT = 1001;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})");

  /** On the PATH of this environment, which need not be that of the process. */
  Optional<Path> find(String program) {
    return new Executables(environment.getOrDefault("PATH", ""), "").find(program, folder);
  }

  /** The indices of an array must be below this. */
  int arrayLimit() throws IOException {
    return ARRAY_LIMIT
        .matcher(call("scontrol", List.of("show", "config"), variable -> false))
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .min()
        .orElse(DEFAULT_ARRAY_LIMIT);
  }

  Job submit(List<String> arguments) throws IOException {
    List<String> all = new ArrayList<>(List.of("--parsable"));
    all.addAll(arguments);
    // No option undoes this variable, with which sbatch would return only when the job has ended.
    String answer = call("sbatch", all, "SBATCH_WAIT"::equals);
    return Job.listedIn(answer).stream()
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new IOException("sbatch gave no job number: " + answer.strip()));
  }

  /** Those of the jobs, which are of one cluster, that are waiting or running. */
  List<Job> stillQueued(List<Job> jobs) throws IOException {
    if (jobs.isEmpty()) {
      return jobs;
    }
    List<String> arguments = new ArrayList<>(jobs.get(0).clusterOption());
    arguments.addAll(List.of("--noheader", "--all", "--format=%F"));
    arguments.add("--user=" + System.getProperty("user.name"));
    // These variables filter the list, or fetch it from another cluster.
    Set<String> queued =
        call(
                "squeue",
                arguments,
                name -> name.startsWith("SQUEUE_") || name.equals("SLURM_CLUSTERS"))
            .lines()
            .map(String::strip)
            .collect(Collectors.toSet());
    return jobs.stream().filter(job -> queued.contains(job.number())).toList();
  }

  private String call(String program, List<String> arguments, Predicate<String> isHidden)
      throws IOException {
    List<String> command = new ArrayList<>(arguments);
    command.add(
        0,
        find(program)
            .orElseThrow(() -> new IOException(program + " is not on the PATH"))
            .toString());
    Subprocess.Ending ending =
        Subprocess.run(
            command,
            folder,
            TIME_LIMIT,
            variables -> {
              variables.putAll(environment);
              variables.keySet().removeIf(isHidden);
            });
    if (!ending.succeeded()) {
      // A site's reason comes in the first lines, and only a general verdict in the last.
      String text = ending.stderr().strip().replaceAll("\\s*\\R\\s*", "; ");
      throw new IOException(
          program
              + " failed: "
              + (ending.timedOut() || text.isEmpty() ? ending.complaint() : text));
    }
    return ending.stdout();
  }
}

package org.qaplab.experiment.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;

/**
 * The batch script of a Slurm submission. As a task of an array it runs one shard, and with the
 * argument {@code merge} it joins them all and reports.
 *
 * @param launcher the command that starts qaplab on a compute node
 * @param rope for the statistics of the merged folder
 */
public record SlurmScript(
    List<String> launcher, int shards, int cpus, List<SbatchOption> options, double rope) {
  private static final String BODY =
      """
      # To submit this by hand as job.sh:
      #   job=$(sbatch --parsable job.sh)
      #   sbatch --array=0 --dependency="afterany:${job%%%%;*}" job.sh merge
      # Where arrays must be shorter, give each an offset: sbatch --array=0-999 job.sh shard 1000
      folder=%1$s

      # The JVM sees the whole node's memory, unless the site confines jobs.
      megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}
      if [ "$megabytes" -gt 0 ]; then
        export JDK_JAVA_OPTIONS="-Xmx$((megabytes * 3 / 4))m ${JDK_JAVA_OPTIONS:-}"
      fi

      if [ "${1:-}" = merge ]; then
        exec %2$s merge "$folder" --out "$folder" --rope %5$s
      fi
      task=${SLURM_ARRAY_TASK_ID:?is not set: submit this script with sbatch}
      exec %2$s run "$folder" --offline --threads %3$s --shard "$((${2:-0} + task + 1))/%4$s"
      """;

  /** What every job asks for. */
  List<SbatchOption> resources() {
    List<SbatchOption> all = new ArrayList<>(options);
    all.add(new SbatchOption("cpus-per-task", Integer.toString(cpus)));
    return all;
  }

  String text(String name, Path folder) {
    List<SbatchOption> header = new ArrayList<>();
    header.add(new SbatchOption("job-name", "qaplab-" + OutputFiles.nameFor(name)));
    header.add(new SbatchOption("array", "0-" + (shards - 1)));
    header.addAll(resources());
    String qaplab = launcher.stream().map(Formats::shellWord).collect(Collectors.joining(" "));
    return header.stream()
            .map(SbatchOption::directive)
            .collect(Collectors.joining("\n", "#!/bin/sh\n", "\n\n"))
        + BODY.formatted(Formats.shellWord(folder), qaplab, cpus, shards, rope);
  }
}

package org.qaplab.experiment.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;

/**
 * The batch script of a Slurm submission. With {@code shard OFFSET} it runs one shard of an array,
 * and with {@code merge} it joins them all and reports.
 *
 * @param launcher the command that starts qaplab on a compute node
 * @param options sbatch options by name, such as {@code partition}
 */
public record SlurmScript(
    List<String> launcher, int shards, int cpus, Map<String, String> options) {
  public SlurmScript {
    options.forEach(
        (name, value) -> {
          if (!value.matches("[A-Za-z0-9_.,:+-]+")) {
            throw new BadInputException("'" + Formats.excerpt(value) + "' is not a Slurm " + name);
          }
        });
  }

  public String text(String name, Path folder) {
    StringBuilder script = new StringBuilder("#!/bin/sh\n");
    script.append("#SBATCH --job-name=qaplab-").append(OutputFiles.nameFor(name)).append('\n');
    script.append("#SBATCH --cpus-per-task=").append(cpus).append('\n');
    new TreeMap<>(options)
        .forEach(
            (key, value) ->
                script.append("#SBATCH --").append(key).append('=').append(value).append('\n'));
    String qaplab = launcher.stream().map(Formats::shellWord).collect(Collectors.joining(" "));
    return script
        + "folder="
        + Formats.shellWord(folder.toAbsolutePath().normalize())
        + "\nif [ \"$1\" = merge ]; then\n  exec "
        + qaplab
        + " merge \"$folder\" --out \"$folder\"\nfi\nexec "
        + qaplab
        + " run \"$folder\" --offline --threads "
        + cpus
        + " --shard \"$((${2:-0} + SLURM_ARRAY_TASK_ID + 1))/"
        + shards
        + "\"\n";
  }
}

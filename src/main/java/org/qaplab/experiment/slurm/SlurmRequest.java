package org.qaplab.experiment.slurm;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.io.Ranges;

/**
 * What the user asks of Slurm, as it was typed.
 *
 * @param asked whether the runs are to go to Slurm at all
 * @param others any other long options of sbatch
 */
public record SlurmRequest(
    boolean asked,
    @Nullable Integer shards,
    @Nullable String partition,
    @Nullable String account,
    @Nullable String time,
    @Nullable String memory,
    @Nullable Integer cpus,
    List<String> others) {

  private static final int DEFAULT_SHARDS = 16;

  /** Refuses options that do not go together. */
  public void check(boolean hasShard) {
    boolean hasOptions =
        !others.isEmpty()
            || Stream.of(shards, partition, account, time, memory, cpus).anyMatch(Objects::nonNull);
    if (!asked && hasOptions) {
      throw new BadInputException(
          "--shards, --partition, --account, --time, --mem, --cpus-per-task and --sbatch need --slurm");
    }
    if (asked && hasShard) {
      throw new BadInputException(
          "--slurm submits all shards; set their number with --shards, not --shard");
    }
  }

  /** Refuses a value that is out of range, or that would break the script. */
  public SlurmScript script(List<String> launcher, double rope) {
    List<SbatchOption> options = new ArrayList<>(others.stream().map(SbatchOption::parse).toList());
    addWord("partition", partition, options);
    addWord("account", account, options);
    addWord("time", time, options);
    addWord("mem", memory, options);
    return new SlurmScript(
        launcher,
        Ranges.require("--shards", requireNonNullElse(shards, DEFAULT_SHARDS), 1, Limits.SHARDS),
        Ranges.require("--cpus-per-task", requireNonNullElse(cpus, 1), 1, Limits.THREADS),
        options,
        rope);
  }

  private static void addWord(String name, @Nullable String value, List<SbatchOption> options) {
    if (value != null) {
      options.add(SbatchOption.word(name, value));
    }
  }
}

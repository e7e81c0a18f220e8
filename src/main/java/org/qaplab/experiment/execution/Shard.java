package org.qaplab.experiment.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;

/** One of several parts of about equal estimated cost. Shards count from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final String FOLDER = "shards";
  private static final Pattern SYNTAX = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

  public Shard {
    if (index < 1 || index > count || count > Limits.SHARDS) {
      throw new BadInputException(
          "a shard I/N needs 1 <= I <= N <= " + Limits.SHARDS + ", not " + index + "/" + count);
    }
  }

  public static Shard parse(String text) {
    Matcher matcher = SYNTAX.matcher(text.strip());
    if (!matcher.matches()) {
      throw new BadInputException(
          "a shard is written I/N, such as 2/8, not '" + Formats.excerpt(text) + "'");
    }
    return new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  /** Deals the runs out, longest first, each to the part with the least work so far. */
  public static List<List<RunKey>> split(Experiment experiment, int count) {
    List<List<RunKey>> parts = Stream.<List<RunKey>>generate(ArrayList::new).limit(count).toList();
    double[] loads = new double[count];
    Queue<Integer> lightest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(part -> loads[part]).thenComparing(part -> part));
    IntStream.range(0, count).forEach(lightest::add);
    for (RunKey key : experiment.longestFirst(experiment.manifest().plannedRuns())) {
      int part = lightest.remove();
      parts.get(part).add(key);
      loads[part] += experiment.estimatedSeconds(key);
      lightest.add(part);
    }
    return parts;
  }

  List<RunKey> runsOf(Experiment experiment) {
    return split(experiment, count).get(index - 1);
  }

  public Path folderIn(Path parent) {
    return parent.resolve(FOLDER).resolve(index + "-of-" + count);
  }

  /** The inverse of {@link #folderIn}. */
  static Optional<Path> parentOf(Path folder) {
    return Optional.ofNullable(folder.getParent())
        .filter(shards -> shards.endsWith(FOLDER))
        .map(Path::getParent);
  }

  /** The shards' own result folders below a parent. */
  public static List<ResultFolder> storedIn(Path parent) {
    if (!Files.isDirectory(parent.resolve(FOLDER))) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(parent.resolve(FOLDER))) {
      return folders.sorted().filter(ResultFolder::exists).map(ResultFolder::new).toList();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot list the shards of " + parent + ": " + FileFaults.cause(e), e);
    }
  }
}

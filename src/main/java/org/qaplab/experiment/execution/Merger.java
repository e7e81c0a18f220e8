package org.qaplab.experiment.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.qaplab.experiment.Difference;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.ManifestMerge;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;

/**
 * Joins result folders, and the shards below them, into one. The sources are left as they are, and
 * the order in which they are named changes nothing.
 */
public final class Merger {
  /** The largest table goes first, because the first sets the order of rows and columns. */
  private static final Comparator<ResultFolder> BY_CONTENT =
      Comparator.<ResultFolder>comparingInt(
              folder ->
                  -folder.manifest().algorithms().size() * folder.manifest().instances().size())
          .thenComparing(folder -> folder.manifest().name())
          .thenComparing(folder -> folder.manifest().withProvenance(List.of()).toString())
          .thenComparing(folder -> realPath(folder.path()));

  private Merger() {}

  public static void merge(List<Path> sources, Path target, Consumer<String> notes) {
    merge(sources, target, merged -> {}, notes);
  }

  /** The check sees the joined manifest before anything is written, and may refuse it. */
  public static void merge(
      List<Path> sources, Path target, Consumer<Manifest> check, Consumer<String> notes) {
    Map<Path, ResultFolder> found = new HashMap<>();
    for (Path source : sources) {
      List<ResultFolder> shards = Shard.storedIn(source);
      if (shards.isEmpty() || ResultFolder.exists(source)) {
        ResultFolder folder = new ResultFolder(source);
        found.put(realPath(source), folder);
      }
      shards.forEach(shard -> found.put(realPath(shard.path()), shard));
    }
    List<ResultFolder> folders = new ArrayList<>(found.values());
    folders.sort(BY_CONTENT);
    if (ResultFolder.exists(target)) {
      ResultFolder own = found.computeIfAbsent(realPath(target), path -> new ResultFolder(target));
      folders.remove(own);
      folders.add(0, own);
    }
    Map<Path, Manifest> manifests = new LinkedHashMap<>();
    folders.forEach(folder -> manifests.put(folder.path(), manifestOf(folder, found, notes)));
    Manifest merged = ManifestMerge.of(manifests, notes);
    check.accept(merged);
    try (RunStore store = RunStore.open(target, merged, notes)) {
      store.absorb(folders);
      store.tidy();
    }
  }

  /** A shard yields to the folder that it lies in, whose descriptor may have been run since. */
  private static Manifest manifestOf(
      ResultFolder folder, Map<Path, ResultFolder> all, Consumer<String> notes) {
    ResultFolder parent = Shard.parentOf(realPath(folder.path())).map(all::get).orElse(null);
    if (parent == null) {
      return folder.manifest();
    }
    Manifest yielded = RunStore.extended(folder.manifest(), parent.manifest(), folder.path());
    List<Difference> overruled = Difference.inReferences(parent.manifest(), folder.manifest());
    if (!overruled.isEmpty()) {
      notes.accept(
          "A shard yields to its folder, where "
              + Difference.between(parent.path(), folder.path(), overruled));
    }
    return yielded;
  }

  private static Path realPath(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + folder + ": " + FileFaults.cause(e), e);
    }
  }
}

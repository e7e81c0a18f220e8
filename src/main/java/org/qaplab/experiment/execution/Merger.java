package org.qaplab.experiment.execution;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.experiment.store.RunStore;

/** Joins result folders, and the shards below them, into one. The sources are left as they are. */
public final class Merger {
  private Merger() {}

  public static void merge(List<Path> sources, Path target, Consumer<String> notes) {
    List<ResultFolder> folders = new ArrayList<>();
    for (Path source : sources) {
      List<ResultFolder> shards = Shard.storedIn(source);
      if (shards.isEmpty() || ResultFolder.exists(source)) {
        folders.add(new ResultFolder(source));
      }
      folders.addAll(shards);
    }
    try (RunStore store = RunStore.open(target, folders.get(0).manifest(), notes)) {
      store.absorb(folders);
      store.tidy();
    }
  }
}

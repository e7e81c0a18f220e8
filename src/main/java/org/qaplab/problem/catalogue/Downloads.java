package org.qaplab.problem.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.TextFiles;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceSource;
import org.qaplab.problem.Problem;
import org.qaplab.problem.Problems;

/** Fills the cache, and only with what has a checksum of the catalogue, under its name there. */
public final class Downloads {
  private final Path cache;
  private final Deque<QaplibSource> untriedSources;
  private final @Nullable PinnedFiles pinned;
  private final Consumer<String> messages;
  private final List<String> qaplibFaults = new ArrayList<>();

  /** All of QAPLIB is sought in the sources, before a single file among the pinned ones. */
  public Downloads(
      Path cache,
      List<QaplibSource> sources,
      @Nullable PinnedFiles pinned,
      Consumer<String> messages) {
    this.cache = cache;
    this.untriedSources = new ArrayDeque<>(sources);
    this.pinned = pinned;
    this.messages = messages;
  }

  /** A mirror takes the place of every address that the user did not name. */
  public static Downloads from(
      Map<String, String> environment, Path cache, boolean offline, Consumer<String> messages) {
    if (offline) {
      return new Downloads(cache, List.of(), null, messages);
    }
    String mirror = environment.getOrDefault("QAPLAB_MIRROR", "").strip();
    String archive =
        environment.getOrDefault(
            "QAPLAB_QAPLIB_URL", mirror.isEmpty() ? QaplibArchive.ADDRESS : "");
    List<QaplibSource> sources = new ArrayList<>();
    if (mirror.isEmpty()) {
      sources.add(new DebianPackage());
    }
    if (!archive.isEmpty()) {
      sources.add(new QaplibArchive(archive, environment));
    }
    PinnedFiles pinned =
        new PinnedFiles(mirror.isEmpty() ? PinnedFiles.ADDRESS : mirror, environment);
    return new Downloads(cache, sources, pinned, messages);
  }

  /** Downloads until the instance is found, or says why it is not and what to do. */
  public synchronized Instance fetch(
      Problem problem, Catalogue.Entry entry, Supplier<Optional<Instance>> findLocally) {
    while (entry.isInQaplib() && !untriedSources.isEmpty()) {
      if (fetchQaplib(untriedSources.pop()).contains(entry.name())) {
        return findLocally.get().orElseThrow();
      }
    }
    List<String> faults = new ArrayList<>(entry.isInQaplib() ? qaplibFaults : List.of());
    if (pinned != null && !entry.file().isEmpty()) {
      OutputFiles.requireWritable(cache);
      String address = pinned.addressOf(entry);
      messages.accept("Downloading " + entry.name() + " from " + address + " into " + cache);
      try {
        if (keepIfKnown(problem, pinned.fetch(entry)).contains(entry.name())) {
          return findLocally.get().orElseThrow();
        }
        faults.add(address + " gave a file that does not have the catalogue's checksum");
      } catch (IOException e) {
        faults.add(address + " failed: " + FileFaults.cause(e));
      }
    }
    throw new BadInputException(
        String.format(
            "the instance %s is not here (%s). Put %s in %s, or in a folder named in"
                + " QAPLAB_INSTANCES",
            entry.name(),
            faults.isEmpty() ? "downloads are off or did not have it" : String.join("; ", faults),
            fileName(problem, entry),
            cache));
  }

  private Set<String> fetchQaplib(QaplibSource source) {
    Set<String> kept = new HashSet<>();
    if (source.isUsable()) {
      OutputFiles.requireWritable(cache);
      messages.accept("Downloading QAPLIB from " + source.description() + " into " + cache);
      try {
        source.fetch((name, content) -> kept.addAll(keepIfKnown(Problems.QAP, content)));
      } catch (IOException e) {
        qaplibFaults.add(source.description() + " failed: " + FileFaults.cause(e));
      }
    }
    return kept;
  }

  /** Returns the names under which it was kept. */
  private List<String> keepIfKnown(Problem problem, byte[] content) {
    String checksum;
    try {
      String text = TextFiles.decode(content, "a download");
      checksum = new InstanceSource(cache, text, 1).readAs(problem, note -> {}).checksum();
    } catch (BadInputException notAnInstance) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (Catalogue.Entry entry : Catalogue.entries(problem)) {
      if (entry.checksum().equals(checksum)) {
        OutputFiles.replace(cache.resolve(fileName(problem, entry)), out -> out.write(content));
        names.add(entry.name());
      }
    }
    return names;
  }

  private static String fileName(Problem problem, Catalogue.Entry entry) {
    return entry.name() + problem.extensions().get(0);
  }
}

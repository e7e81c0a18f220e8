package org.qaplab.problem;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.FilePatterns;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.Spelling;
import org.qaplab.io.TextFiles;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.catalogue.DebianPackage;
import org.qaplab.problem.catalogue.QaplibArchive;
import org.qaplab.problem.catalogue.QaplibSource;
import org.qaplab.problem.format.InstanceReader;
import org.qaplab.problem.format.Layout;
import org.qaplab.problem.format.LayoutFiles;
import org.qaplab.problem.format.MatrixSheets;

/**
 * Finds an instance by name or path. A name is looked for in the user's folders, the cache, the
 * tai*a generator and the download sources, in that order, and checked against the catalogue.
 */
public final class InstanceLibrary {
  private static final int SEARCH_DEPTH = 8;

  private final Problem problem;
  private final List<Path> folders;
  private final Path cache;
  private final Deque<QaplibSource> untriedSources;
  private final Consumer<String> messages;
  private final List<String> downloadFaults;

  InstanceLibrary(
      List<Path> folders, Path cache, List<QaplibSource> sources, Consumer<String> messages) {
    this.folders = folders;
    this.cache = cache;
    this.untriedSources = new ArrayDeque<>(sources);
    this.messages = messages;
    problem = Problems.QAP;
    downloadFaults = new ArrayList<>();
  }

  private InstanceLibrary(InstanceLibrary places, Problem problem) {
    this.problem = problem;
    folders = places.folders;
    cache = places.cache;
    untriedSources = places.untriedSources;
    messages = places.messages;
    downloadFaults = places.downloadFaults;
  }

  /** The same places, for the instances of another problem than the QAP. */
  public InstanceLibrary forProblem(Problem other) {
    return new InstanceLibrary(this, other);
  }

  /** Set up by the process's environment; downloads are allowed, and announced on stderr. */
  public static InstanceLibrary standard() {
    return from(System.getenv(), false, System.err::println);
  }

  public static InstanceLibrary from(
      Map<String, String> environment, boolean offline, Consumer<String> messages) {
    List<Path> folders =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(environment.getOrDefault("QAPLAB_INSTANCES", ""))
            .filter(folder -> !folder.isEmpty())
            .map(Path::of)
            .toList();
    List<QaplibSource> sources = new ArrayList<>();
    if (!offline) {
      sources.add(new DebianPackage());
      sources.add(
          new QaplibArchive(
              environment.getOrDefault("QAPLAB_QAPLIB_URL", QaplibArchive.ADDRESS), environment));
    }
    return new InstanceLibrary(folders, cacheFolder(environment), sources, messages);
  }

  private static Path cacheFolder(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        name -> Optional.ofNullable(environment.get(name)).filter(v -> !v.isEmpty()).map(Path::of);
    Path home = variable.apply("HOME").orElse(Path.of(System.getProperty("user.home")));
    Path userCache = variable.apply("XDG_CACHE_HOME").orElse(home.resolve(".cache"));
    return variable.apply("QAPLAB_CACHE").orElse(userCache.resolve("qaplab").resolve("instances"));
  }

  public Instance load(String nameOrPath) {
    return load(nameOrPath, Path.of(""));
  }

  /** The same, with a relative path taken from the given folder. */
  public Instance load(String nameOrPath, Path base) {
    Path file = base.resolve(nameOrPath);
    if (looksLikePath(nameOrPath)
        || (Catalogue.named(problem, nameOrPath).isEmpty() && Files.isRegularFile(file))) {
      return Definition.read(problem, file.normalize(), messages);
    }
    String name = Spelling.fold(nameOrPath);
    Optional<Instance> found = findLocally(name);
    if (found.isPresent()) {
      return found.get();
    }
    Catalogue.Entry entry =
        Catalogue.named(problem, name)
            .orElseThrow(
                () ->
                    Spelling.unknown(
                        "instance",
                        nameOrPath,
                        Catalogue.entries(problem).stream().map(Catalogue.Entry::name).toList()));
    return download(entry).orElseThrow(() -> unavailable(entry));
  }

  /** A layout from its files. What was understood goes where this library's messages go. */
  public Layout loadLayout(LayoutFiles files) {
    return MatrixSheets.read(files, messages);
  }

  /**
   * What {@link #load(String, Path)} takes for each instance in a folder or matching a pattern, in
   * the order of names. Anything else stands for itself.
   */
  public List<String> expand(String given, Path base) {
    if (FilePatterns.isPattern(given) && !FilePatterns.exists(base, given)) {
      return paths(FilePatterns.matching(base, given), base, "no file matches " + given);
    }
    Path folder = base.resolve(given);
    if (!Files.isDirectory(folder) || (!looksLikePath(given) && isName(Spelling.fold(given)))) {
      return List.of(given);
    }
    return paths(
        InstanceReader.filesIn(folder, problem.extensions(), messages),
        base,
        folder + " has no instance files");
  }

  private static List<String> paths(List<Path> files, Path base, String ifNone) {
    if (files.isEmpty()) {
      throw new BadInputException(ifNone);
    }
    return files.stream()
        .map(file -> file.isAbsolute() ? file.toString() : "./" + base.relativize(file))
        .toList();
  }

  private static boolean looksLikePath(String given) {
    return given.contains("/") || given.contains(".") || given.contains(File.separator);
  }

  private boolean isName(String name) {
    return Catalogue.named(problem, name).isPresent() || !filesNamed(name).isEmpty();
  }

  private List<Path> filesNamed(String name) {
    List<Path> files = new ArrayList<>();
    for (String extension : problem.extensions()) {
      folders.forEach(folder -> files.addAll(search(folder, name + extension)));
      if (Files.isRegularFile(cache.resolve(name + extension))) {
        files.add(cache.resolve(name + extension));
      }
    }
    return files;
  }

  /** The instance, if it can be had without a download. */
  public Optional<Instance> findLocally(String name) {
    Optional<Catalogue.Entry> entry = Catalogue.named(problem, name);
    for (Path file : filesNamed(name)) {
      // What has the catalogue's checksum was understood, and needs no word.
      Instance instance =
          Definition.read(problem, file, entry.isEmpty() ? messages : note -> {}).named(name);
      if (entry.isEmpty() || entry.get().checksum().equals(instance.checksum())) {
        return Optional.of(instance);
      }
      messages.accept("Passing over " + file + ": its numbers are not the catalogue's " + name);
    }
    return problem.generate(name).map(objective -> Instance.of(name, problem, objective));
  }

  private static List<Path> search(Path folder, String fileName) {
    List<Path> found = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          SEARCH_DEPTH,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (String.valueOf(file.getFileName()).equalsIgnoreCase(fileName)) {
                found.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new BadInputException("cannot search " + folder + ": " + FileFaults.cause(e), e);
    }
    Collections.sort(found);
    return found;
  }

  private synchronized Optional<Instance> download(Catalogue.Entry entry) {
    Optional<Instance> found = Optional.empty();
    while (found.isEmpty() && entry.isInQaplib() && !untriedSources.isEmpty()) {
      QaplibSource source = untriedSources.pop();
      if (source.isUsable()) {
        OutputFiles.requireWritable(cache);
        messages.accept("Downloading QAPLIB from " + source.description() + " into " + cache);
        try {
          source.fetch(this::keepIfKnown);
        } catch (IOException e) {
          downloadFaults.add(source.description() + " failed: " + FileFaults.cause(e));
        }
        found = findLocally(entry.name());
      }
    }
    return found;
  }

  /** The cache takes only what has a catalogue checksum, and only under the catalogue's name. */
  private void keepIfKnown(String fileName, byte[] content) {
    Instance instance;
    try {
      instance = InstanceReader.parse(fileName, TextFiles.decode(content, fileName), fileName);
    } catch (BadInputException notAnInstance) {
      return;
    }
    String checksum = instance.checksum();
    for (Catalogue.Entry entry : Catalogue.entries(problem)) {
      if (entry.checksum().equals(checksum)) {
        OutputFiles.replace(cache.resolve(entry.name() + ".dat"), out -> out.write(content));
      }
    }
  }

  private BadInputException unavailable(Catalogue.Entry entry) {
    String why =
        !entry.isInQaplib()
            ? "it is not in QAPLIB and cannot be downloaded; get it from Eric Taillard's page of QAP instances"
            : downloadFaults.isEmpty()
                ? "downloads are off or did not have it"
                : String.join("; ", downloadFaults);
    return new BadInputException(
        String.format(
            "the instance %s is not here (%s). Put %1$s.dat in %s, or in a folder named in"
                + " QAPLAB_INSTANCES",
            entry.name(), why, cache));
  }
}

package org.qaplab.problem;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.FilePatterns;
import org.qaplab.io.Formats;
import org.qaplab.io.Spelling;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.catalogue.Downloads;
import org.qaplab.problem.catalogue.MistakenProblem;
import org.qaplab.problem.format.InstanceReader;
import org.qaplab.problem.format.Layout;
import org.qaplab.problem.format.LayoutFiles;
import org.qaplab.problem.format.MatrixSheets;

/**
 * Finds an instance by name or path. A name is looked for in the user's folders, the cache, the
 * problem's generator and the download sources, in that order, and checked against the catalogue.
 */
public final class InstanceLibrary {
  private static final int SEARCH_DEPTH = 8;

  /** As in uniform-124-2.5-1, where the point starts no ending of a file. */
  private static final Pattern DECIMAL_IN_NAME = Pattern.compile("[\\w-]+-[0-9]+\\.[0-9]+-[0-9-]+");

  private final Problem problem;
  private final List<Path> folders;
  private final Path cache;
  private final Downloads downloads;
  private final Consumer<String> messages;

  InstanceLibrary(
      Problem problem,
      List<Path> folders,
      Path cache,
      Downloads downloads,
      Consumer<String> messages) {
    this.problem = problem;
    this.folders = folders;
    this.cache = cache;
    this.downloads = downloads;
    this.messages = messages;
  }

  /** The same places, for the instances of another problem than the QAP. */
  public InstanceLibrary forProblem(Problem other) {
    return new InstanceLibrary(other, folders, cache, downloads, messages);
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
    Path cache = cacheFolder(environment);
    return new InstanceLibrary(
        Problems.QAP,
        folders,
        cache,
        Downloads.from(environment, cache, offline, messages),
        messages);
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
    if (isFile(nameOrPath, base)) {
      return read(base.resolve(nameOrPath).normalize());
    }
    String name = problem.usualName(Spelling.fold(nameOrPath));
    Optional<Instance> found = findLocally(name);
    if (found.isPresent()) {
      return found.get();
    }
    Catalogue.Entry entry = Catalogue.named(problem, name).orElseThrow(() -> unknown(nameOrPath));
    return downloads.fetch(problem, entry, () -> findLocally(name));
  }

  private Instance read(Path file) {
    return MistakenProblem.read(InstanceSource.open(file), problem, messages);
  }

  private boolean isFile(String given, Path base) {
    return looksLikePath(given)
        ? !DECIMAL_IN_NAME.matcher(given).matches() || Files.exists(base.resolve(given))
        : Catalogue.named(problem, given).isEmpty()
            && Files.isRegularFile(InstanceSource.fileOf(base.resolve(given)));
  }

  private BadInputException unknown(String given) {
    List<String> names = Catalogue.entries(problem).stream().map(Catalogue.Entry::name).toList();
    return MistakenProblem.ofName(Spelling.fold(given), problem)
        .orElseGet(
            () ->
                names.isEmpty()
                    ? new BadInputException(
                        "unknown instance '"
                            + Formats.excerpt(given)
                            + "'; there is no such file."
                            + problem.generatedNames().map(" "::concat).orElse(""))
                    : Spelling.unknown("instance", given, names));
  }

  /** A layout from its files. What was understood goes where this library's messages go. */
  public Layout loadLayout(LayoutFiles files) {
    return MatrixSheets.read(files, messages);
  }

  /**
   * What {@link #load(String, Path)} takes for each instance in a folder, matching a pattern or in
   * a file of several, in the order of names. Anything else stands for itself.
   */
  public List<String> expand(String given, Path base) {
    return files(given, base).stream().flatMap(file -> parts(file, base)).toList();
  }

  private Stream<String> parts(String given, Path base) {
    Path file = base.resolve(given);
    int count =
        isFile(given, base) && Files.isRegularFile(file)
            ? InstanceSource.open(file.normalize()).countAs(problem)
            : 1;
    return count == 1
        ? Stream.of(given)
        : IntStream.rangeClosed(1, count).mapToObj(part -> given + "#" + part);
  }

  private List<String> files(String given, Path base) {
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

  /** Under any of the instance's names, in the order of the folders. */
  private List<Path> filesNamed(String name) {
    List<Path> files = new ArrayList<>();
    folders.forEach(folder -> files.addAll(search(folder, problem.usualName(name))));
    for (String extension : problem.extensions()) {
      if (Files.isRegularFile(cache.resolve(name + extension))) {
        files.add(cache.resolve(name + extension));
      }
    }
    return files;
  }

  private boolean bearsName(Path file, String name) {
    String own = Spelling.fold(String.valueOf(file.getFileName()));
    return problem.extensions().stream()
        .filter(own::endsWith)
        .map(extension -> own.substring(0, own.length() - extension.length()))
        .anyMatch(stem -> problem.usualName(stem).equals(name));
  }

  /** The instance, if it can be had without a download. */
  public Optional<Instance> findLocally(String name) {
    Optional<Catalogue.Entry> entry = Catalogue.named(problem, name);
    for (Path file : filesNamed(name)) {
      if (entry.isEmpty()) {
        return Optional.of(read(file).named(name));
      }
      try {
        // What has the catalogue's checksum was understood, and needs no word.
        Instance instance = Definition.read(problem, file, note -> {}).named(name);
        if (entry.get().checksum().equals(instance.checksum())) {
          return Optional.of(instance);
        }
        messages.accept("Passing over " + file + ": its numbers are not the catalogue's " + name);
      } catch (BadInputException unreadable) {
        messages.accept("Passing over " + unreadable.getMessage());
      }
    }
    return problem.generate(name).map(objective -> Instance.of(name, problem, objective));
  }

  private List<Path> search(Path folder, String name) {
    List<Path> found = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          SEARCH_DEPTH,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (bearsName(file, Spelling.fold(name))) {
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
}

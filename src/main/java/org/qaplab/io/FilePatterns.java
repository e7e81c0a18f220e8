package org.qaplab.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds files by a pattern such as {@code set/*.dat}, in which {@code **} crosses folders. */
public final class FilePatterns {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
  private static final int DEEPEST = 20;

  private FilePatterns() {}

  public static boolean isPattern(String text) {
    return WILDCARD.matcher(text).find();
  }

  /** Whether a file bears this very name. Windows has no paths with stars in them. */
  public static boolean exists(Path base, String name) {
    try {
      return Files.exists(base.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The files that match and are not hidden, in the order of their names. */
  public static List<Path> matching(Path base, String pattern) {
    Matcher wildcard = WILDCARD.matcher(pattern);
    int fixed = pattern.lastIndexOf('/', wildcard.find() ? wildcard.start() : pattern.length()) + 1;
    Path folder = base.resolve(pattern.substring(0, fixed));
    String rest = pattern.substring(fixed);
    PathMatcher matcher = matcher(folder, rest);
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    int depth = rest.contains("**") ? DEEPEST : rest.split("/", -1).length;
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> matcher.matches(folder.relativize(file)))
          .filter(file -> !isHidden(folder.relativize(file)))
          .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
          .toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw unreadable(folder, new IOException(e.getMessage(), e));
    }
  }

  /** As in shells, the folders that a double star stands for may be none. */
  private static PathMatcher matcher(Path folder, String pattern) {
    String glob = pattern.contains("{") ? pattern : pattern.replace("**/", "{**/,}");
    try {
      return folder.getFileSystem().getPathMatcher("glob:" + glob);
    } catch (PatternSyntaxException e) {
      throw new BadInputException(
          "'" + pattern + "' is no valid pattern: " + e.getDescription(), e);
    }
  }

  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .anyMatch(part -> part.toString().startsWith("."));
  }

  private static BadInputException unreadable(Path folder, IOException e) {
    return new BadInputException("cannot search " + folder + ": " + FileFaults.cause(e), e);
  }

  /** The file's name without its extension. */
  public static String stemOf(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?<=.)(\\.[A-Za-z]+|\\.xls[xm]#.+)$", "");
  }
}

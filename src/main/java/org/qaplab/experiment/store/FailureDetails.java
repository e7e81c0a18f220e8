package org.qaplab.experiment.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Hashes;
import org.qaplab.io.OutputFiles;

/**
 * The stack traces and error output of failed runs. A file is named by its content, so a thousand
 * runs that fail alike share one, and merged folders cannot clash.
 */
final class FailureDetails {
  private static final String FOLDER = "failures";
  private static final String NAME = "[0-9a-f]{12}\\.txt";
  private static final Pattern POINTER = Pattern.compile("(" + FOLDER + "/" + NAME + ")\\)$");

  private FailureDetails() {}

  /** Writes the details, and returns their path within the result folder. */
  static String keep(Path folder, String details) {
    String file = FOLDER + "/" + Hashes.sha256(details).substring(0, 12) + ".txt";
    if (!Files.exists(folder.resolve(file))) {
      OutputFiles.replace(folder.resolve(file), details);
    }
    return file;
  }

  static String pointing(String cause, Object file) {
    return cause + " (details in " + file + ")";
  }

  static void copy(Path from, Path to, String cause) {
    fileOf(cause)
        .filter(file -> Files.exists(from.resolve(file)))
        .ifPresent(
            file ->
                OutputFiles.replace(to.resolve(file), out -> Files.copy(from.resolve(file), out)));
  }

  /** Removes the files that none of these causes points to. */
  static void keepOnly(Path folder, Collection<String> causes) {
    Path details = folder.resolve(FOLDER);
    if (!Files.isDirectory(details)) {
      return;
    }
    Set<Path> wanted =
        causes.stream()
            .flatMap(cause -> fileOf(cause).stream())
            .map(folder::resolve)
            .collect(Collectors.toSet());
    OutputFiles.deleteDrafts(details);
    try (Stream<Path> listing = Files.list(details)) {
      List<Path> files = listing.toList();
      List<Path> stale =
          files.stream()
              .filter(file -> String.valueOf(file.getFileName()).matches(NAME))
              .filter(file -> !wanted.contains(file))
              .toList();
      stale.forEach(OutputFiles::delete);
      if (stale.size() == files.size()) {
        OutputFiles.delete(details);
      }
    } catch (IOException e) {
      throw FileFaults.writing(details, e);
    }
  }

  private static Optional<String> fileOf(String cause) {
    Matcher pointer = POINTER.matcher(cause);
    return pointer.find() ? Optional.of(pointer.group(1)) : Optional.empty();
  }
}

package org.qaplab.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qaplab.io.FileFaults;

/** Where this copy of qaplab lives, as the launcher tells it. */
final class Installation {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  private Installation() {}

  static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("qaplab.home")).map(Path::of);
  }

  /** The file itself if it exists, else the shipped descriptor of that name. */
  static Path descriptor(Path given) {
    if (Files.isRegularFile(given) || given.getNameCount() > 1 || given.isAbsolute()) {
      return given;
    }
    String shipped = "experiments/" + given + ".yaml";
    return home()
        .map(home -> home.resolve(shipped))
        .filter(Files::exists)
        .or(
            () ->
                Optional.ofNullable(Installation.class.getResource(shipped))
                    .map(Installation::pathOf))
        .orElse(given);
  }

  /** A path into the jar, so that the files which a descriptor names are found beside it. */
  private static synchronized Path pathOf(URL resource) {
    URI address = URI.create(resource.toString());
    try {
      return Path.of(address);
    } catch (FileSystemNotFoundException jarNotYetOpen) {
      try {
        // Stays open while the program runs.
        return FileSystems.newFileSystem(address, Map.of()).provider().getPath(address);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + resource + ": " + FileFaults.cause(e), e);
      }
    }
  }

  /** The command that starts this same qaplab on another node. */
  static List<String> launcher() {
    String javaHome = System.getProperty("java.home");
    if (home().isPresent()) {
      return List.of("env", "JAVA_HOME=" + javaHome, home().get().resolve("bin/qaplab").toString());
    }
    String classPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>(List.of(javaHome + "/bin/java"));
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
      command.add("--add-modules=" + VECTOR_MODULE);
    }
    command.addAll(List.of("-cp", classPath, Main.class.getName()));
    return command;
  }
}

package org.qaplab.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where this copy of qaplab lives, as the launcher tells it. */
final class Installation {
  private Installation() {}

  static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("qaplab.home")).map(Path::of);
  }

  /** The file itself if it exists, else the shipped descriptor of that name. */
  static Path descriptor(Path given) {
    if (Files.isRegularFile(given) || given.getNameCount() > 1 || given.isAbsolute()) {
      return given;
    }
    return home()
        .map(home -> home.resolve("experiments").resolve(given + ".yaml"))
        .filter(Files::exists)
        .orElse(given);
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
    return List.of(javaHome + "/bin/java", "-cp", classPath, Main.class.getName());
  }
}

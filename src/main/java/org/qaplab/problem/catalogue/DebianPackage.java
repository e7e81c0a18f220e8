package org.qaplab.problem.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.qaplab.io.OutputFiles;
import org.qaplab.io.system.Subprocess;

/** QAPLIB from Debian's r-cran-qap, unpacked in a private folder: no root, nothing installed. */
public final class DebianPackage implements QaplibSource {
  private static final String PACKAGE = "r-cran-qap";
  private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

  @Override
  public String description() {
    return "Debian's package " + PACKAGE;
  }

  @Override
  public boolean isUsable() {
    return Subprocess.find("apt-get").isPresent() && Subprocess.find("dpkg-deb").isPresent();
  }

  @Override
  public void fetch(BiConsumer<String, byte[]> receiver) throws IOException {
    Path work = Files.createTempDirectory("qaplab-download");
    try {
      Files.createDirectories(work.resolve("lists/partial"));
      Files.createDirectories(work.resolve("cache/archives/partial"));
      // An unrelated broken source fails the update; the download tells whether that matters.
      Subprocess.run(apt(work, "update"), work, TIME_LIMIT);
      require(apt(work, "download", PACKAGE), work);
      for (Path archive : filesEndingIn(".deb", work)) {
        require(List.of("dpkg-deb", "-x", archive.toString(), "unpacked"), work);
      }
      for (Path file : filesEndingIn(".dat", work)) {
        receiver.accept(String.valueOf(file.getFileName()), Files.readAllBytes(file));
      }
    } finally {
      OutputFiles.deleteTree(work);
    }
  }

  private static List<String> apt(Path work, String... arguments) {
    List<String> command = new ArrayList<>(List.of("apt-get", "-qq"));
    command.addAll(List.of("-o", "Dir::State::Lists=" + work.resolve("lists")));
    command.addAll(List.of("-o", "Dir::Cache=" + work.resolve("cache")));
    command.addAll(List.of(arguments));
    return command;
  }

  private static void require(List<String> command, Path work) throws IOException {
    Subprocess.Ending ending = Subprocess.run(command, work, TIME_LIMIT);
    if (!ending.succeeded()) {
      throw new IOException(command.get(0) + ": " + ending.complaint());
    }
  }

  private static List<Path> filesEndingIn(String suffix, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(suffix) && Files.isRegularFile(file))
          .toList();
    }
  }
}

package org.qaplab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes files so that a reader sees the old content or the new, never a part. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Content that writes itself. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void replace(Path file, String text) {
    replace(file, out -> out.write(text.getBytes(UTF_8)));
  }

  public static void replace(Path file, Content content) {
    // Unique across the machines of a cluster too, which a process id is not.
    Path draft = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      try {
        try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
          content.writeTo(out);
          out.flush();
          channel.force(false);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  /** Creates the folder and proves that it takes files, so that no work is done in vain. */
  public static void requireWritable(Path folder) {
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, ".probe", ".tmp"));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write to the folder " + folder + ": " + FileFaults.cause(e), e);
    }
  }

  public static void requireWritableFile(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException("cannot write " + file + ": it is not a regular file");
    }
    requireWritable(requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** Removes the drafts that a killed process left. Only for the holder of the folder's lock. */
  public static void deleteDrafts(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (String.valueOf(file.getFileName()).matches("\\..+\\.[0-9a-f-]{36}\\.tmp")) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw FileFaults.writing(folder, e);
    }
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileFaults.writing(file, e);
    }
  }

  public static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** A file name that stays inside its folder, and differs for different labels. */
  public static String nameFor(String label) {
    if (label.matches("[a-z0-9][a-z0-9._-]*")) {
      return label;
    }
    String plain = label.replaceAll("[^A-Za-z0-9-]+", "_").replaceAll("^[-_]+", "");
    return (plain.isEmpty() ? "x" : plain) + "-" + Hashes.sha256(label).substring(0, 8);
  }
}

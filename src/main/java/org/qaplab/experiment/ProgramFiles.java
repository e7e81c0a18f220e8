package org.qaplab.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qaplab.io.Hashes;

/** The files that make one command mean different programs in different folders. */
final class ProgramFiles {
  /** A path may be part of a word, as in {@code --model=net.bin} or the script of {@code sh -c}. */
  private static final Pattern BETWEEN_PATHS = Pattern.compile("[\\s=:;,'\"<>|&()]+");

  private ProgramFiles() {}

  /** Of the files that the command names by a relative path; empty if there is none. */
  static Optional<String> checksum(List<String> command, String directory) {
    List<String> checksums =
        command.stream()
            .flatMap(word -> Stream.concat(Stream.of(word), BETWEEN_PATHS.splitAsStream(word)))
            .distinct()
            .flatMap(name -> checksumOfFile(directory, name).stream())
            .toList();
    return checksums.isEmpty()
        ? Optional.empty()
        : Optional.of(Hashes.sha256(String.join(" ", checksums)));
  }

  private static Optional<String> checksumOfFile(String directory, String name) {
    try {
      Path file = Path.of(directory).resolve(name);
      if (Path.of(name).isAbsolute() || !Files.isRegularFile(file)) {
        return Optional.empty();
      }
      MessageDigest digest = Hashes.newDigest();
      try (InputStream in = Files.newInputStream(file)) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
      return Optional.of(HexFormat.of().formatHex(digest.digest()));
    } catch (InvalidPathException | IOException noPathOrUnreadable) {
      return Optional.empty();
    }
  }
}

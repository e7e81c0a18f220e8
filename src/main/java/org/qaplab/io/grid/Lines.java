package org.qaplab.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Limits;
import org.qaplab.io.TextFiles;

/** The lines of a text file. A large one in UTF-8 is decoded a piece at a time. */
final class Lines implements AutoCloseable {
  private static final int PIECE = 1 << 20;

  private final Path file;
  private final String head;
  private final boolean isWhole;
  private @Nullable PushbackInputStream rest;
  private Iterator<String> piece;
  private int number;

  Lines(Path file) {
    this.file = file;
    String first = null;
    try {
      if (Files.isRegularFile(file) && Files.size(file) > PIECE && startsWithUtf8Line(file)) {
        rest = new PushbackInputStream(Files.newInputStream(file), PIECE);
        first = nextPiece(rest);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    isWhole = first == null;
    head = first == null ? TextFiles.read(file, Limits.DATA_FILE_BYTES) : first;
    piece = head.lines().iterator();
  }

  /** Enough of the text to tell its format. */
  String head() {
    return head;
  }

  String whole() {
    return isWhole ? head : TextFiles.read(file, Limits.DATA_FILE_BYTES);
  }

  /** Null at the end of the file. */
  @Nullable String next() {
    try {
      if (!piece.hasNext() && rest != null) {
        piece = nextPiece(rest).lines().iterator();
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    number++;
    return piece.hasNext() ? piece.next() : null;
  }

  /** Of the line that was given last. */
  int number() {
    return number;
  }

  private static boolean startsWithUtf8Line(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(PIECE), StandardCharsets.ISO_8859_1);
      return start.indexOf('\0') < 0 && start.indexOf('\n') >= 0;
    }
  }

  private String nextPiece(PushbackInputStream in) throws IOException {
    byte[] bytes = in.readNBytes(PIECE);
    int end = bytes.length;
    while (bytes.length == PIECE && bytes[end - 1] != '\n') {
      if (--end == 0) {
        throw BadInputException.at(file, number + 1L, "the line is longer than 1 MB");
      }
    }
    in.unread(bytes, end, bytes.length - end);
    return TextFiles.decode(Arrays.copyOf(bytes, end), file);
  }

  private BadInputException unreadable(IOException e) {
    return new BadInputException("cannot read " + file + ": " + FileFaults.cause(e), e);
  }

  @Override
  public void close() {
    try {
      if (rest != null) {
        rest.close();
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}

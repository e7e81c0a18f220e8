package org.qaplab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where a user's file becomes text. */
public final class TextFiles {
  private TextFiles() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Lines end in a line feed. */
  public static String read(Path file, long maxBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > maxBytes ? null : in.readNBytes((int) maxBytes + 1);
      if (bytes == null || bytes.length > maxBytes) {
        throw new BadInputException(
            file + " is larger than the limit of " + (maxBytes >> 20) + " MB");
      }
      return decode(bytes, file);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + FileFaults.cause(e), e);
    }
  }

  public static String decode(byte[] bytes, Object source) {
    String text = new String(bytes, charsetOf(bytes));
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(source + " is not a text file; save it as plain text or CSV");
    }
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n').replace("\u001A", "");
  }

  /**
   * Refuses a name that came from a legacy code page. Which code page cannot be known, so such
   * characters pass in titles and comments but not where they would end up in results.
   */
  public static String requireDecoded(String name) {
    if (name.indexOf('\uFFFD') >= 0) {
      throw new BadInputException("'" + name + "' is not valid UTF-8; save the file as UTF-8");
    }
    return name;
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 4) {
      return UTF_8;
    }
    int head = ByteBuffer.wrap(bytes).getInt();
    if (head == 0xFFFE0000) {
      return Charset.forName("UTF-32LE");
    }
    if (head == 0x0000FEFF) {
      return Charset.forName("UTF-32BE");
    }
    if (head >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }
}

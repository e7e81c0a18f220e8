package org.qaplab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** SHA-256, for checksums and seeds. */
public final class Hashes {
  private Hashes() {}

  public static String sha256(String text) {
    return HexFormat.of().formatHex(newDigest().digest(text.getBytes(UTF_8)));
  }

  /** A seed derived from names and numbers. Its 48 bits survive spreadsheets and JSON readers. */
  public static long seed(Object... parts) {
    String text = Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining("\n"));
    return ByteBuffer.wrap(newDigest().digest(text.getBytes(UTF_8))).getLong() >>> 16;
  }

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}

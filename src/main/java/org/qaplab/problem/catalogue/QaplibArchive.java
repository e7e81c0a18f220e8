package org.qaplab.problem.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.util.function.BiConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** QAPLIB from its own tar.gz archive. Entries are read in memory and never unpacked to disk. */
public record QaplibArchive(String address) implements QaplibSource {
  public static final String ADDRESS =
      "https://coral.ise.lehigh.edu/wp-content/uploads/2014/07/qapdata.tar.gz";

  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int LARGEST_ENTRY = 8 << 20;

  @Override
  public String description() {
    return address;
  }

  @Override
  public void fetch(BiConsumer<String, byte[]> receiver) throws IOException {
    URLConnection connection;
    try {
      connection = URI.create(address).toURL().openConnection();
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid address", e);
    }
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    try (InputStream download = connection.getInputStream();
        TarArchiveInputStream tar = new TarArchiveInputStream(new GZIPInputStream(download))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && entry.getName().endsWith(".dat")) {
          receiver.accept(entry.getName(), tar.readNBytes(LARGEST_ENTRY));
        }
      }
    }
  }
}

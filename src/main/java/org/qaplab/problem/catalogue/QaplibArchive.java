package org.qaplab.problem.catalogue;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** QAPLIB from its own tar.gz archive. Entries are read in memory and never unpacked to disk. */
public final class QaplibArchive implements QaplibSource {
  public static final String ADDRESS =
      "https://coral.ise.lehigh.edu/wp-content/uploads/2014/07/qapdata.tar.gz";

  private static final int LARGEST_ENTRY = 8 << 20;

  private final String address;
  private final Download download;

  /** With the proxy that the environment names. */
  public QaplibArchive(String address, Map<String, String> environment) {
    this.address = address;
    download = new Download(new ProxySettings(environment));
  }

  @Override
  public String description() {
    return address;
  }

  @Override
  public void fetch(BiConsumer<String, byte[]> receiver) throws IOException {
    try (InputStream bytes = download.open(address);
        TarArchiveInputStream tar = new TarArchiveInputStream(new GZIPInputStream(bytes))) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.isFile() && entry.getName().endsWith(".dat")) {
          receiver.accept(entry.getName(), tar.readNBytes(LARGEST_ENTRY));
        }
      }
    } catch (ZipException e) {
      throw new IOException("what came is not a sound tar.gz archive, and may be a login page", e);
    } catch (EOFException e) {
      throw new IOException("the download broke off", e);
    }
  }
}

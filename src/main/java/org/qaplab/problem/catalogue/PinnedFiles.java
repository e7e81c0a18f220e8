package org.qaplab.problem.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** Single files from public repositories, each at a commit that cannot change. */
public final class PinnedFiles {
  public static final String ADDRESS = "https://raw.githubusercontent.com";

  /** More than twice the largest file of the catalogue. */
  private static final int LARGEST_FILE = 8 << 20;

  private static final Map<String, String> COMMITS =
      Map.of(
          "jeffrey-chr/ISA-QAP-Instances", "52de2b7b650e596df831d04261bf6f4555201f65",
          "mhahsler/qap", "85b2b645bb222e641e00a9a7c5d72660052516b2",
          "mrpritt/lop-instances", "e8e1a00003b62fcc4e603d0936230050dcc6a941",
          "mastqe/tsplib", "775541365dc3f7f3cd6faa8d0e206036d2c45e0e");

  private final String base;
  private final Download download;

  /** Below the base stand OWNER/REPOSITORY/COMMIT/PATH. The environment may name a proxy. */
  public PinnedFiles(String base, Map<String, String> environment) {
    this.base = base.replaceFirst("/+$", "");
    download = new Download(new ProxySettings(environment));
  }

  public String addressOf(Catalogue.Entry entry) {
    String[] parts = entry.file().split("/", 3);
    String repository = parts[0] + "/" + parts[1];
    return String.join(
        "/", base, repository, Objects.requireNonNull(COMMITS.get(repository)), parts[2]);
  }

  public byte[] fetch(Catalogue.Entry entry) throws IOException {
    try (InputStream in = download.open(addressOf(entry))) {
      byte[] content = in.readNBytes(LARGEST_FILE + 1);
      if (content.length > LARGEST_FILE) {
        throw new IOException("what came is larger than " + (LARGEST_FILE >> 20) + " MB");
      }
      return content;
    }
  }
}

package org.qaplab.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.catalogue.QaplibArchive;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.Fixtures;

/** Downloads are tested against a server on loopback, and no other source is ever offered. */
class InstanceLibraryTest {
  @TempDir Path folder;
  private final List<String> messages = new ArrayList<>();
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;

  @BeforeEach
  void startServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void downloadsOnceAndThenUsesTheCache() throws IOException {
    Instance served = esc16f();
    serve(Map.of("qapdata/esc16f.dat", served.toQaplibText()));
    assertThat(library().load("ESC16F").checksum()).isEqualTo(served.checksum());
    assertThat(library().load("esc16f").name()).isEqualTo("esc16f");
    assertThat(requests).hasValue(1);
    assertThat(messages)
        .singleElement()
        .asString()
        .startsWith("Downloading QAPLIB from http://127.0.0.1");
  }

  @Test
  void cachesOnlyWhatHasACatalogueChecksum() throws IOException {
    serve(
        Map.of(
            "../elsewhere.dat",
            TaillardGenerator.generate(12).toQaplibText(),
            "nug12.dat",
            "2 0 1 1 0 0 1 1 0",
            "junk.dat",
            "<html>"));
    assertThatThrownBy(() -> library().load("nug12"))
        .hasMessageContaining("Put nug12.dat in " + folder.resolve("cache"));
    assertThat(folder.toFile().list()).containsExactly("cache");
    assertThat(folder.resolve("cache").toFile().list()).containsExactly("tai12a.dat");
  }

  @Test
  void aFailedDownloadNamesItsCause() {
    assertThatThrownBy(() -> library().load("nug12"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("qapdata.tar.gz failed: the answer was HTTP 404");
  }

  @Test
  void taixxeyyIsNeverDownloaded() {
    assertThatThrownBy(() -> library().load("tai27e02"))
        .hasMessageContaining("cannot be downloaded");
    assertThat(messages).isEmpty();
  }

  @Test
  void searchesSubfoldersAndPassesOverAnImpostor() {
    Fixtures.write(folder, "mine/deep/Ward.dat", "2\n0 1\n1 0\n0 5\n5 0\n");
    Fixtures.write(folder, "mine/tai10a.dat", "2\n0 1\n1 0\n0 5\n5 0\n");
    InstanceLibrary library =
        new InstanceLibrary(List.of(folder.resolve("mine")), folder, List.of(), messages::add);
    assertThat(library.load("ward").size()).isEqualTo(2);
    assertThat(library.load("tai10a").size()).isEqualTo(10);
    assertThat(messages).singleElement().asString().contains("not the catalogue's tai10a");
    assertThatThrownBy(() -> library.load("bur26z")).hasMessageContaining("did you mean 'bur26a'");
    assertThatThrownBy(() -> library.load("tai2000000000a"))
        .hasMessageContaining("limits of 2 to 2000");
  }

  /** The one QAPLIB instance outside tai*a with a formula: no flows, on the corners of a 4-cube. */
  private static Instance esc16f() {
    long[][] distances = new long[16][16];
    for (int i = 0; i < 16; i++) {
      for (int j = 0; j < 16; j++) {
        distances[i][j] = Math.max(0, Integer.bitCount(i ^ j) - 1);
      }
    }
    return Instance.of("served", new long[16][16], distances);
  }

  private InstanceLibrary library() {
    String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/qapdata.tar.gz";
    return new InstanceLibrary(
        List.of(),
        folder.resolve("cache"),
        List.of(new QaplibArchive(address, Map.of())),
        messages::add);
  }

  private void serve(Map<String, String> files) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(archive))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        byte[] content = file.getValue().getBytes(UTF_8);
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    server.createContext(
        "/qapdata.tar.gz",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, archive.size());
          try (exchange) {
            archive.writeTo(exchange.getResponseBody());
          }
        });
  }
}

package org.qaplab.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.io.BadInputException;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.catalogue.Downloads;
import org.qaplab.problem.catalogue.PinnedFiles;
import org.qaplab.problem.catalogue.QaplibArchive;
import org.qaplab.problem.catalogue.TaillardGenerator;
import org.qaplab.testing.Fixtures;

/** Downloads are tested against a server on loopback, and no other source is ever offered. */
class InstanceLibraryTest {
  private static final String ESC16F =
      "/mhahsler/qap/85b2b645bb222e641e00a9a7c5d72660052516b2/inst/qaplib/esc16f.dat";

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
  void aPinnedFileServesWhenTheArchiveFails() {
    serve(ESC16F, esc16f().toQaplibText().getBytes(UTF_8));
    InstanceLibrary library = mirrored(false, "QAPLAB_QAPLIB_URL", address() + "/gone.tar.gz");
    assertThat(library.load("esc16f").checksum()).isEqualTo(esc16f().checksum());
    assertThat(library.load("esc16f").size()).isEqualTo(16);
    assertThat(requests).hasValue(1);
    assertThat(messages)
        .containsExactly(
            "Downloading QAPLIB from " + address() + "/gone.tar.gz into " + folder.resolve("cache"),
            "Downloading esc16f from " + address() + ESC16F + " into " + folder.resolve("cache"));
  }

  @ParameterizedTest
  @CsvSource({
    "tsp, Berlin52, /mastqe/tsplib/775541365dc3f7f3cd6faa8d0e206036d2c45e0e/berlin52.tsp,"
        + " tsp/tsplib/berlin52.tsp, berlin52.tsp",
    "linear-ordering, N-be75np, /mrpritt/lop-instances/e8e1a00003b62fcc4e603d0936230050dcc6a941"
        + "/IO/be75np, linear-ordering/io/be75np, be75np.txt",
    "qap, palu20, /jeffrey-chr/ISA-QAP-Instances/52de2b7b650e596df831d04261bf6f4555201f65"
        + "/ProblemData/Palubeckis/Palu20.dat, hard-qap/files/Palu20.dat, palu20.dat"
  })
  void eachProblemDownloadsItsOwn(
      String problem, String name, String path, String file, String cached) throws IOException {
    serve(path, Files.readAllBytes(Fixtures.publicData().resolve(file)));
    mirrored(false).forProblem(Problems.standard().get(problem)).load(name);
    mirrored(true).forProblem(Problems.standard().get(problem)).load(name);
    assertThat(folder.resolve("cache").toFile().list()).containsExactly(cached);
  }

  @ParameterizedTest
  @CsvSource({"1, does not have the catalogue's checksum", "1000000, larger than 8 MB"})
  void aWrongOrHugeFileIsNotKept(int copies, String cause) {
    serve(ESC16F, "2 0 1 1 0 0 1 1 0\n".repeat(copies).getBytes(UTF_8));
    assertThatThrownBy(() -> mirrored(false).load("esc16f")).hasMessageContaining(cause);
    assertThat(folder.resolve("cache")).isEmptyDirectory();
  }

  @Test
  void offlineNothingIsAsked() {
    serve(ESC16F, esc16f().toQaplibText().getBytes(UTF_8));
    assertThatThrownBy(() -> mirrored(true).load("esc16f"))
        .hasMessageContaining("downloads are off");
    assertThat(requests).hasValue(0);
  }

  @Test
  void everyEntryCanBeGeneratedOrHasAnAddress() {
    PinnedFiles files = new PinnedFiles(address(), Map.of());
    for (Problem problem : Problems.standard().all()) {
      for (Catalogue.Entry entry : Catalogue.entries(problem)) {
        if (entry.file().isEmpty()) {
          Objective generated = problem.generate(entry.name()).orElseThrow();
          assertThat(Instance.of("x", problem, generated).checksum()).isEqualTo(entry.checksum());
        } else {
          assertThat(files.addressOf(entry)).containsPattern("/[0-9a-f]{40}/");
        }
      }
    }
  }

  @Test
  void searchesSubfoldersAndPassesOverAnImpostor() {
    Fixtures.write(folder, "mine/deep/Ward.dat", "2\n0 1\n1 0\n0 5\n5 0\n");
    Fixtures.write(folder, "mine/tai10a.dat", "2\n0 1\n1 0\n0 5\n5 0\n");
    InstanceLibrary library = mirrored(true, "QAPLAB_INSTANCES", folder.resolve("mine").toString());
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

  private String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private InstanceLibrary library() {
    Path cache = folder.resolve("cache");
    QaplibArchive archive = new QaplibArchive(address() + "/qapdata.tar.gz", Map.of());
    Downloads downloads = new Downloads(cache, List.of(archive), null, messages::add);
    return new InstanceLibrary(Problems.QAP, List.of(), cache, downloads, messages::add);
  }

  private InstanceLibrary mirrored(boolean offline, String... variable) {
    Map<String, String> environment = new HashMap<>();
    environment.put("QAPLAB_MIRROR", address() + "/");
    environment.put("QAPLAB_CACHE", folder.resolve("cache").toString());
    if (variable.length > 0) {
      environment.put(variable[0], variable[1]);
    }
    return InstanceLibrary.from(environment, offline, messages::add);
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
    serve("/qapdata.tar.gz", archive.toByteArray());
  }

  private void serve(String path, byte[] content) {
    server.createContext(
        path,
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, content.length);
          try (exchange) {
            exchange.getResponseBody().write(content);
          }
        });
  }
}

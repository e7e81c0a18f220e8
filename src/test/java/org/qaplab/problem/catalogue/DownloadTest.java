package org.qaplab.problem.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every address here, of servers and proxies alike, is that of a socket which the test opened. */
class DownloadTest {
  private static final String CONTENT = "200 OK\r\nContent-Length: 2\r\n\r\nhi";

  private final Server origin = new Server();
  private final Server proxy = new Server();

  /** Gives the prepared answers in turn, and notes the requests. */
  private static final class Server {
    final ServerSocket socket;
    final List<String> requests = new CopyOnWriteArrayList<>();

    Server() {
      try {
        socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    String host() {
      return "127.0.0.1:" + socket.getLocalPort();
    }

    void answer(String... answers) {
      new Thread(() -> serve(answers)).start();
    }

    private void serve(String... answers) {
      try (socket) {
        for (String answer : answers) {
          try (Socket client = socket.accept()) {
            BufferedReader in =
                new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            requests.add(
                in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n")));
            String head =
                answer.contains("\r\n\r\n") ? answer : answer + "\r\nContent-Length: 0\r\n\r\n";
            client.getOutputStream().write(("HTTP/1.0 " + head).getBytes(UTF_8));
          }
        }
      } catch (IOException closedByTheTest) {
        // The answers that are left were not asked for.
      }
    }
  }

  @AfterEach
  void close() throws IOException {
    origin.socket.close();
    proxy.socket.close();
  }

  private String fetch(Map<String, String> environment) throws IOException {
    try (InputStream in = new Download(new ProxySettings(environment)).open(address())) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private String address() {
    return "http://" + origin.host() + "/a/qap.tar.gz";
  }

  @Test
  void followsEveryKindOfRedirect() throws IOException {
    origin.answer(
        "301 x\r\nLocation: /1",
        "302 x\r\nLocation: /2",
        "303 x\r\nLocation: /b/3",
        "307 x\r\nLocation: 4",
        "308 x\r\nLocation: http://" + origin.host() + "/5",
        CONTENT);
    assertThat(fetch(Map.of())).isEqualTo("hi");
    assertThat(origin.requests)
        .map(request -> request.split(" ", -1)[1])
        .containsExactly("/a/qap.tar.gz", "/1", "/2", "/b/3", "/b/4", "/5");
  }

  @Test
  void aRedirectToHttpsGoesThroughTheHttpsProxy() {
    origin.answer("301 Moved\r\nLocation: https://" + origin.host() + "/safe");
    proxy.answer("403 Forbidden");
    assertThatThrownBy(() -> fetch(Map.of("HTTPS_PROXY", proxy.host())))
        .hasMessageContainingAll(
            "403 Forbidden", "/safe, where it was redirected", "the proxy " + proxy.host());
    assertThat(proxy.requests).singleElement().asString().startsWith("CONNECT " + origin.host());
  }

  @Test
  void logsInAtTheProxyAndKeepsThePasswordOutOfMessages() {
    origin.answer();
    proxy.answer("407 Who\r\nProxy-Authenticate: Basic realm=\"test\"", "404 Not Found");
    assertThatThrownBy(
            () -> fetch(Map.of("http_proxy", "http://me:s%40cret@" + proxy.host() + "/")))
        .hasMessage("the answer was HTTP 404 Not Found (through the proxy " + proxy.host() + ")");
    assertThat(proxy.requests.get(1))
        .startsWith("GET " + address())
        .contains("Basic " + Base64.getEncoder().encodeToString("me:s@cret".getBytes(UTF_8)));
  }

  /** Only the choice is made here; nothing is opened. */
  @ParameterizedTest
  @CsvSource({
    "'',true",
    "*,false",
    "'x, data.test',false",
    ".data.test,false",
    "FILES.data.test:81,false",
    "ta.test,true",
    "data.test:82,true"
  })
  void noProxyExemptsHostsAndTheirDomains(String exempt, boolean proxied) throws IOException {
    ProxySettings settings =
        new ProxySettings(Map.of("all_proxy", proxy.host(), "no_proxy", exempt));
    assertThat(settings.proxyFor(URI.create("https://files.data.test:81/")).isPresent())
        .isEqualTo(proxied);
  }

  @Test
  void eachFailureNamesItsCause() {
    origin.answer(
        Stream.concat(
                Stream.of("404 Not Found", "302 x\r\nLocation: file:///none", CONTENT),
                Stream.generate(() -> "308 x\r\nLocation: /again").limit(11))
            .toArray(String[]::new));
    QaplibArchive archive = new QaplibArchive(address(), Map.of());
    for (String cause :
        List.of(
            "HTTP 404 Not Found",
            "not http or https",
            "not a sound tar.gz",
            "more than 10 times")) {
      assertThatThrownBy(() -> archive.fetch((name, content) -> {})).hasMessageContaining(cause);
    }
    assertThatThrownBy(() -> fetch(Map.of("all_proxy", "socks5://" + proxy.host())))
        .hasMessageContaining("http://HOST:PORT");
  }
}

package org.qaplab.problem.catalogue;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.Spelling;

/**
 * The variables {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code no_proxy}.
 */
record ProxySettings(Map<String, String> environment) {
  private static final int DEFAULT_PORT = 80;
  private static final String SCHEMES_BARRED_FROM_TUNNELS =
      "jdk.http.auth.tunneling.disabledSchemes";

  /**
   * Java sends no password to a proxy for https unless told so before its first connection. A user
   * who has written one into the variable wants it sent.
   */
  void allowLoginForHttps() {
    if (setting("https").orElse("").contains("@")
        && System.getProperty(SCHEMES_BARRED_FROM_TUNNELS) == null) {
      System.setProperty(SCHEMES_BARRED_FROM_TUNNELS, "");
    }
  }

  /** The proxy's address, if the variables name one for this target. */
  Optional<URI> proxyFor(URI target) throws IOException {
    Optional<String> setting = setting(Spelling.fold(target.getScheme()));
    if (setting.isEmpty() || isExempt(target)) {
      return Optional.empty();
    }
    // The setting may hold a password, so the message does not repeat it.
    String advice = "the proxy variable must have the form http://HOST:PORT";
    try {
      URI proxy =
          new URI(setting.get().contains("://") ? setting.get() : "http://" + setting.get());
      if (proxy.getHost() == null
          || portOf(proxy) > 0xFFFF
          || !"http".equalsIgnoreCase(proxy.getScheme())) {
        throw new IOException(advice);
      }
      return Optional.of(proxy);
    } catch (URISyntaxException e) {
      throw new IOException(advice, e);
    }
  }

  /** A connection, not yet made, that goes through the proxy and logs in there if asked. */
  static HttpURLConnection connectionThrough(URI proxy, URI target) throws IOException {
    String login = proxy.getUserInfo();
    Proxy route = new Proxy(Proxy.Type.HTTP, new InetSocketAddress(proxy.getHost(), portOf(proxy)));
    HttpURLConnection connection = (HttpURLConnection) target.toURL().openConnection(route);
    if (login != null) {
      String[] parts = login.split(":", 2);
      char[] password = (parts.length > 1 ? parts[1] : "").toCharArray();
      connection.setAuthenticator(
          new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
              return getRequestorType() == RequestorType.PROXY
                  ? new PasswordAuthentication(parts[0], password)
                  : null;
            }
          });
    }
    return connection;
  }

  static String withoutLogin(URI proxy) {
    return proxy.getHost() + ":" + portOf(proxy);
  }

  private static int portOf(URI proxy) {
    return proxy.getPort() < 0 ? DEFAULT_PORT : proxy.getPort();
  }

  private boolean isExempt(URI target) {
    String host = Spelling.fold(target.getHost());
    return Pattern.compile("[,\\s]+")
        .splitAsStream(Spelling.fold(variable("no_proxy").orElse("")))
        .map(
            entry ->
                entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + target.getPort() + "$", ""))
        .anyMatch(entry -> entry.equals("*") || ("." + host).endsWith("." + entry));
  }

  private Optional<String> setting(String scheme) {
    return variable(scheme + "_proxy").or(() -> variable("all_proxy"));
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(spelling -> environment.getOrDefault(spelling, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}

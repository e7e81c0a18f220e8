package org.qaplab.problem.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.SSLException;
import org.qaplab.io.FileFaults;
import org.qaplab.io.Formats;

/** Opens an address, and says in plain words why it could not. */
record Download(ProxySettings proxies) {
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int MOST_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  InputStream open(String address) throws IOException {
    try {
      URI target = URI.create(address);
      return isOnTheWeb(target) ? follow(target) : target.toURL().openStream();
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid address", e);
    }
  }

  /** Java's own following knows no 308, and stops between http and https. */
  private InputStream follow(URI start) throws IOException {
    proxies.allowLoginForHttps();
    URI target = start;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Optional<URI> proxy = proxies.proxyFor(target);
      String route =
          (redirects == 0 ? "" : " at " + target + ", where it was redirected")
              + proxy
                  .map(p -> " (through the proxy " + ProxySettings.withoutLogin(p) + ")")
                  .orElse("");
      HttpURLConnection connection =
          proxy.isPresent()
              ? ProxySettings.connectionThrough(proxy.get(), target)
              : (HttpURLConnection) target.toURL().openConnection();
      int status = statusOf(connection, route);
      if (status == HttpURLConnection.HTTP_OK) {
        return connection.getInputStream();
      }
      String location = connection.getHeaderField("Location");
      String reason = Formats.excerpt(Objects.toString(connection.getResponseMessage(), ""));
      connection.disconnect();
      if (!REDIRECTS.contains(status) || location == null) {
        throw new IOException(("the answer was HTTP " + status + " " + reason).strip() + route);
      }
      target = target.resolve(location.replace(" ", "%20"));
      if (!isOnTheWeb(target)) {
        throw new IOException(
            "it redirects to " + Formats.excerpt(location) + ", which is not http or https");
      }
    }
    throw new IOException("it redirects more than " + MOST_REDIRECTS + " times");
  }

  private static int statusOf(HttpURLConnection connection, String route) throws IOException {
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    try {
      // Asked for the status alone, Java tries a failed connection twice.
      connection.connect();
      return connection.getResponseCode();
    } catch (IOException e) {
      throw new IOException(cause(e) + route, e);
    }
  }

  private static String cause(IOException fault) {
    if (fault instanceof UnknownHostException) {
      return "the host " + fault.getMessage() + " was not found; behind a proxy, set https_proxy";
    }
    if (fault instanceof ConnectException || fault instanceof SocketTimeoutException) {
      return "nothing answered (" + fault.getMessage() + ")";
    }
    if (fault.getCause() instanceof CertificateException) {
      return "Java does not trust the server's certificate";
    }
    return (fault instanceof SSLException ? "no secure connection: " : "")
        + FileFaults.cause(fault);
  }

  private static boolean isOnTheWeb(URI address) {
    return address.getHost() != null && String.valueOf(address.getScheme()).matches("(?i)https?");
  }
}

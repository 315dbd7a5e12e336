package io.solveq.client.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the service is, and who asks. */
public record Endpoint(URI url, @Nullable String apiKey) {
  public static final String LOCAL = "http://127.0.0.1:8080";

  public Endpoint {
    boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
    if (!web || url.getHost() == null || url.getPort() > 65_535) {
      throw notAnAddress(url.toString());
    }
    if (url.getRawUserInfo() != null || url.getRawQuery() != null || url.getRawFragment() != null) {
      throw new IllegalArgumentException(
          "the service's address may have a path, but no user, query or fragment");
    }
    // Checked here because the JDK's own complaint would print the key.
    if (apiKey != null && !apiKey.matches("[!-~]+")) {
      throw new IllegalArgumentException("the API key holds a space or an unprintable character");
    }
  }

  public static Endpoint of(Map<String, String> environment) {
    String url = environment.getOrDefault("SOLVEQ_URL", "").strip();
    String key = environment.getOrDefault("SOLVEQ_API_KEY", "").strip();
    try {
      return new Endpoint(new URI(url.isEmpty() ? LOCAL : url), key.isEmpty() ? null : key);
    } catch (URISyntaxException e) {
      throw notAnAddress(url);
    }
  }

  /** Keeps the address's own path, for a service behind a proxy. */
  public URI resolve(String path) {
    return URI.create(url.toString().replaceFirst("/+$", "") + path);
  }

  @Override
  public String toString() {
    return url.toString();
  }

  private static IllegalArgumentException notAnAddress(String url) {
    return new IllegalArgumentException(
        "\"" + url + "\" is not an address of the service; write it like " + LOCAL);
  }
}

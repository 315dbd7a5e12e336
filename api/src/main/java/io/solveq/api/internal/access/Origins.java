package io.solveq.api.internal.access;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a request that another site's page made a browser send from one that the user meant. */
final class Origins {
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "(localhost|127(\\.\\d{1,3}){3}|\\[::1]|::1)(:\\d+)?", Pattern.CASE_INSENSITIVE);

  private Origins() {}

  /** By spelling alone. A name that merely resolves to loopback is how DNS rebinding gets in. */
  static boolean isLoopback(String host) {
    return LOOPBACK.matcher(host).matches();
  }

  /**
   * {@code fetchSite} is the Sec-Fetch-Site header, which holds behind a proxy that changes Host.
   */
  static boolean isOwn(String origin, String host, @Nullable String fetchSite) {
    return "same-origin".equals(fetchSite)
        || origin.equalsIgnoreCase("http://" + host)
        || origin.equalsIgnoreCase("https://" + host);
  }
}

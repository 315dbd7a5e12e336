package io.solveq.api.internal.webhooks;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.Fault;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a webhook's address may be called. An entry is a host or {@code *.domain}, with a
 * port unless that is the scheme's own.
 */
public record AllowedHosts(List<String> entries) {
  /** Refuses, at submission, a webhook that would never be sent. */
  public void check(@Nullable String url) {
    Optional<String> refusal = Optional.ofNullable(url).flatMap(this::refusal);
    if (refusal.isPresent()) {
      throw ApiError.of(422, List.of(Fault.at("/webhook", refusal.get() + ".")));
    }
  }

  /** Why the address is refused, if it is. */
  public Optional<String> refusal(String url) {
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException e) {
      return Optional.of("is not an address (" + e.getReason() + ")");
    }
    if (!Set.of("http", "https").contains(String.valueOf(uri.getScheme()))
        || uri.getHost() == null
        || uri.getRawUserInfo() != null) {
      return Optional.of("must be an http or https address with a host, and no user name");
    }
    int usual = uri.getScheme().equals("https") ? 443 : 80;
    String target =
        (uri.getHost() + (uri.getPort() < 0 || uri.getPort() == usual ? "" : ":" + uri.getPort()))
            .toLowerCase(Locale.ROOT);
    boolean allowed =
        entries.stream()
            .map(entry -> entry.toLowerCase(Locale.ROOT).replaceFirst(":" + usual + "$", ""))
            .anyMatch(
                entry ->
                    entry.startsWith("*.")
                        ? target.endsWith(entry.substring(1))
                        : target.equals(entry));
    return allowed
        ? Optional.empty()
        : Optional.of(
            "goes to "
                + target
                + ", which the operator has not allowed. Ask for it to be added to SOLVEQ_WEBHOOK_HOSTS");
  }
}

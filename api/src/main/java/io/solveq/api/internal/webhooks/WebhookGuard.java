package io.solveq.api.internal.webhooks;

import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.Fault;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Refuses, at submission, a webhook that would never be sent. */
@Singleton
public final class WebhookGuard {
  private final AllowedHosts hosts;

  WebhookGuard(Settings settings) {
    hosts = new AllowedHosts(settings.list(Setting.WEBHOOK_HOSTS));
  }

  AllowedHosts hosts() {
    return hosts;
  }

  public void check(@Nullable String url) {
    Optional.ofNullable(url)
        .flatMap(hosts::refusal)
        .ifPresent(
            why -> {
              throw ApiError.of(422, List.of(Fault.at("/webhook", why + ".")));
            });
  }
}

package io.solveq.api.internal.webhooks;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.jobs.Jobs;
import io.solveq.db.internal.webhooks.Webhooks;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends due webhooks, signed as Standard Webhooks specifies. Each arrives at least once. */
@Singleton
public final class WebhookSender {
  private static final Logger LOG = LoggerFactory.getLogger(WebhookSender.class);
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final List<Duration> PAUSES =
      Stream.of(2, 5, 30, 300, 1800, 7200, 18_000, 36_000, 36_000)
          .map(Duration::ofSeconds)
          .toList();
  private static final int AT_ONCE = 16;

  private final Webhooks webhooks;
  private final Jobs jobs;
  private final AllowedHosts hosts;
  private final Semaphore room = new Semaphore(AT_ONCE);
  private final ExecutorService threads = Executors.newCachedThreadPool(Chores.daemons("webhook"));
  private @Nullable HttpClient client;

  WebhookSender(Webhooks webhooks, Jobs jobs, AllowedHosts hosts) {
    this.webhooks = webhooks;
    this.jobs = jobs;
    this.hosts = hosts;
  }

  private record Message(String type, Instant timestamp, Object data) {}

  private record EndedStudy(UUID id, String state) {}

  /**
   * The pause between two runs. With no host allowed, a run only refuses webhooks stored earlier.
   */
  public Duration pause() {
    return Duration.ofSeconds(hosts.entries().isEmpty() ? 60 : 1);
  }

  public void run() {
    List<Webhooks.Due> batch;
    do {
      room.acquireUninterruptibly();
      room.release();
      batch = webhooks.takeDue(room.availablePermits());
      for (Webhooks.Due due : batch) {
        room.acquireUninterruptibly();
        CompletableFuture.runAsync(() -> deliver(due), threads)
            .whenComplete(
                (done, failure) -> {
                  room.release();
                  if (failure != null) {
                    LOG.warn("The webhook of {} is put off: {}", due.id(), failure.toString());
                  }
                });
      }
    } while (!batch.isEmpty());
  }

  private void deliver(Webhooks.Due due) {
    // The operator may have narrowed the list since the submission.
    Optional<String> refusal = hosts.refusal(due.url());
    if (refusal.isPresent()) {
      webhooks.tried(due, null, "The webhook " + refusal.get() + ".", null);
      return;
    }
    Duration pause = due.number() <= PAUSES.size() ? PAUSES.get(due.number() - 1) : null;
    try {
      HttpResponse<InputStream> response =
          client().send(request(due), HttpResponse.BodyHandlers.ofInputStream());
      response.body().close();
      int status = response.statusCode();
      webhooks.tried(
          due,
          status,
          status / 100 == 3 ? "Redirects are not followed." : null,
          status / 100 == 2 || status == 410 ? null : pause);
    } catch (IOException e) {
      webhooks.tried(due, null, e.toString(), pause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private HttpRequest request(Webhooks.Due due) {
    Object data =
        due.isJob()
            ? jobs.find(due.tenant(), due.id()).orElseThrow().job()
            : new EndedStudy(due.id(), due.state());
    String body =
        Json.write(
            new Message((due.isJob() ? "job." : "study.") + due.state(), due.finishedAt(), data));
    String id = "msg_" + due.id();
    String now = Long.toString(Instant.now().getEpochSecond());
    return HttpRequest.newBuilder(URI.create(due.url()))
        .timeout(PATIENCE)
        .header("Content-Type", "application/json")
        .header("webhook-id", id)
        .header("webhook-timestamp", now)
        .header(
            "webhook-signature",
            "v1," + sign(webhooks.secret(due.tenant()), id + "." + now + "." + body))
        .POST(HttpRequest.BodyPublishers.ofString(body))
        .build();
  }

  private static String sign(String secret, String content) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret), mac.getAlgorithm()));
      return Base64.getEncoder()
          .encodeToString(mac.doFinal(content.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Made on first use, since loading the trusted certificates is slow. */
  private synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .followRedirects(HttpClient.Redirect.NEVER)
              .connectTimeout(PATIENCE)
              .build();
    }
    return client;
  }
}

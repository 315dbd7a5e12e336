package io.solveq.api.internal.events;

import io.solveq.api.internal.http.Call;
import io.solveq.common.JobState;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** Holds an answer until a job or a study ends, without holding a thread. */
@Singleton
public record Waits(
    Signals signals, ExecutorService blocking, Settings settings, Departure departure) {
  private static final List<String> PROXY_HEADERS =
      List.of("Forwarded", "X-Forwarded-For", "X-Real-IP", "Via");

  public static Duration proxyIdle(Settings settings) {
    return settings.seconds(Setting.PROXY_IDLE_SECONDS, 60, 1);
  }

  /** What {@code read} gives once it has ended, or when the call's {@code wait} has passed. */
  public <T> CompletionStage<T> untilEnded(
      Call call, UUID id, String collection, Supplier<T> read, Function<T, JobState> state) {
    Duration patience = call.patience();
    if (patience.isZero()) {
      return CompletableFuture.completedStage(read.get());
    }
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    // Watching begins before the first read, so that an end between the two is not missed.
    Runnable unwatch =
        signals.watch(
            id,
            news -> {
              if (news.ended()) {
                ended.complete(true);
              }
            });
    ended
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
        .whenComplete((result, failure) -> unwatch.run());
    call.context().addEndHandler(end -> ended.complete(false));
    departure.onLeaving(call.context(), () -> ended.complete(false));
    if (isProxied(call.context().request())) {
      keepProxyAwake(call.context(), collection + id, ended);
    }
    T now = read.get();
    return state.apply(now).hasEnded()
        ? CompletableFuture.completedStage(now)
        : ended.thenApplyAsync(result -> read.get(), blocking);
  }

  /** By default nginx adds no header, but speaks HTTP/1.0. */
  private static boolean isProxied(HttpServerRequest request) {
    return request.version() == HttpVersion.HTTP_1_0
        || PROXY_HEADERS.stream().anyMatch(request.headers()::contains);
  }

  /**
   * Begins the answer before the proxy gives up, with spaces, which JSON allows. Its status cannot
   * wait for the end.
   */
  private void keepProxyAwake(RoutingContext context, String location, CompletableFuture<?> ended) {
    HttpServerResponse response = context.response();
    long timer =
        context
            .vertx()
            .setPeriodic(
                proxyIdle(settings).toMillis() * 5 / 6,
                tick -> {
                  if (!response.headWritten()) {
                    response
                        .setStatusCode(202)
                        .setChunked(true)
                        .putHeader("Content-Type", MediaType.APPLICATION_JSON)
                        .putHeader("Location", location)
                        .putHeader("X-Accel-Buffering", "no");
                  }
                  response.write(" ");
                });
    ended.thenRun(() -> context.vertx().cancelTimer(timer));
  }

  /** 202 says that a wait ran out before the end. */
  public static int status(Call call, JobState state) {
    return call.patience().isZero() || state.hasEnded() ? 200 : 202;
  }
}

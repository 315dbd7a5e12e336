package io.solveq.client.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.client.SolveqException;
import io.solveq.common.Problem;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Sends calls, and tries them again while the service is away or busy. */
public final class HttpTransport {
  private static final Set<Integer> PASSING = Set.of(408, 429, 502, 503, 504);
  private static final Duration LONGEST_CALL = Duration.ofMinutes(10);

  private final Endpoint endpoint;
  private final Patience patience;
  private final HttpClient http;
  private volatile boolean reached;

  public HttpTransport(Endpoint endpoint, Patience patience, HttpClient http) {
    this.endpoint = endpoint;
    this.patience = patience;
    this.http = http;
  }

  /** Redirects are not followed, so the key goes to one address only. */
  public static HttpClient.Builder defaults() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .connectTimeout(Duration.ofSeconds(10));
  }

  public byte[] bytes(ServiceCall call) {
    return bytes(call, notice -> {});
  }

  /** {@code notice} hears why a download holds only what was stored, if it does. */
  public byte[] bytes(ServiceCall call, Consumer<String> notice) {
    return send(call, () -> BodySubscribers.ofByteArray(), notice);
  }

  public String text(ServiceCall call) {
    return new String(bytes(call.acceptAny()), StandardCharsets.UTF_8);
  }

  public JsonNode json(ServiceCall call) {
    return Wire.parse(bytes(call));
  }

  public <T> T read(ServiceCall call, Class<T> type) {
    return Wire.convert(json(call), type);
  }

  /** The items of every page of a list. A page is fetched when its first item is needed. */
  public <T> Stream<T> items(ServiceCall list, Class<T> type) {
    return new Pages(this, list).stream().map(item -> Wire.convert(item, type));
  }

  Lines lines(ServiceCall call) {
    Lines lines = new Lines();
    send(call, BodySubscribers::ofPublisher, notice -> {})
        .subscribe(BodySubscribers.fromLineSubscriber(lines));
    return lines;
  }

  Patience patience() {
    return patience;
  }

  private <T> T send(
      ServiceCall call, Supplier<BodySubscriber<T>> reader, Consumer<String> notice) {
    Backoff backoff = new Backoff(patience.notice());
    boolean mayHaveArrived = false;
    while (true) {
      Duration asked = Duration.ZERO;
      SolveqException failure;
      try {
        HttpResponse<Outcome<T>> response = exchange(call, outcome(call, mayHaveArrived, reader));
        reached = true;
        if (response.body().problem() == null) {
          response.headers().firstValue("Solveq-Notice").ifPresent(notice);
          return requireNonNull(response.body().value());
        }
        failure = new SolveqException(response.body().problem());
        if (!PASSING.contains(response.statusCode())) {
          throw failure;
        }
        asked = Backoff.asked(response);
        mayHaveArrived = true;
      } catch (IOException e) {
        failure = new SolveqException("cannot reach " + endpoint + ": " + reason(e), e);
        if (e instanceof SSLHandshakeException && !reached) {
          throw failure;
        }
        mayHaveArrived |= !(e instanceof ConnectException);
      }
      backoff.pause(
          failure, asked, reached || mayHaveArrived ? patience.later() : patience.atFirst());
    }
  }

  private record Outcome<T>(@Nullable T value, @Nullable Problem problem) {}

  private static <T> BodyHandler<Outcome<T>> outcome(
      ServiceCall call, boolean mayHaveArrived, Supplier<BodySubscriber<T>> reader) {
    return head -> {
      int status = head.statusCode();
      boolean deletedByEarlierTry =
          status == 404 && mayHaveArrived && call.method().equals("DELETE");
      return status / 100 == 2 || deletedByEarlierTry
          ? BodySubscribers.mapping(reader.get(), value -> new Outcome<>(value, null))
          : BodySubscribers.mapping(
              BodySubscribers.ofByteArray(),
              body -> new Outcome<>(null, Wire.problem(status, body)));
    };
  }

  private <T> HttpResponse<T> exchange(ServiceCall call, BodyHandler<T> handler)
      throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(endpoint.resolve(call.path())).method(call.method(), call.body());
    call.headers().forEach(request::header);
    if (endpoint.apiKey() != null) {
      request.header("Authorization", "Bearer " + endpoint.apiKey());
    }
    CompletableFuture<HttpResponse<T>> response = http.sendAsync(request.build(), handler);
    try {
      // A request's own timeout would end with the headers, and leave a stalled body hanging.
      return response.get(LONGEST_CALL.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw new SolveqException("cannot send to " + endpoint + ": " + e.getCause(), e);
    } catch (TimeoutException e) {
      response.cancel(true);
      throw new IOException("no answer in " + LONGEST_CALL.toMinutes() + " minutes", e);
    } catch (InterruptedException e) {
      response.cancel(true);
      throw Backoff.interrupted(e);
    }
  }

  private static String reason(IOException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "unknown host";
      }
    }
    return requireNonNullElse(
        failure.getMessage(),
        failure instanceof ConnectException ? "connection refused" : "the connection broke");
  }
}

package io.solveq.e2e.support;

import io.solveq.common.internal.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Server-sent events as they arrive. It never reconnects, and reads only when asked to. */
public final class EventStream implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;

  /** One event. Comments are left out. */
  public record Message(@Nullable String id, @Nullable String event, String data) {

    public <T> T as(Class<T> type) {
      return Json.read(data, type);
    }
  }

  private final HttpResponse<InputStream> response;
  private final BufferedReader lines;
  private final ExecutorService reader = Executors.newSingleThreadExecutor();

  EventStream(HttpResponse<InputStream> response) {
    this.response = response;
    this.lines = new BufferedReader(new InputStreamReader(response.body(), StandardCharsets.UTF_8));
  }

  /** Empty at the stream's end. Throws if the stream breaks, or is silent for two minutes. */
  public Optional<Message> next() {
    try {
      return reader.submit(this::read).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new UncheckedIOException(new IOException("the stream broke", e.getCause()));
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("no event arrived", e);
    }
  }

  /** All events up to the stream's end. */
  public List<Message> rest() {
    return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
  }

  @Override
  public void close() {
    reader.shutdownNow();
    try {
      response.body().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Message> read() throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String line; (line = lines.readLine()) != null; ) {
      int colon = line.indexOf(':');
      if (line.isEmpty() && fields.containsKey("data")) {
        return Optional.of(new Message(fields.get("id"), fields.get("event"), fields.get("data")));
      } else if (colon > 0) {
        String name = line.substring(0, colon);
        String value = line.substring(colon + 1).replaceFirst("^ ", "");
        fields.merge(name, value, (old, next) -> name.equals("data") ? old + "\n" + next : next);
      }
    }
    return Optional.empty();
  }
}

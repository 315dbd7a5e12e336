package io.solveq.e2e.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Job;
import io.solveq.common.internal.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Plain HTTP, with none of the client's retries. A body is a string of JSON, or any object. */
public final class Http {
  private static final Duration PATIENCE = Duration.ofSeconds(120);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** A part named {@code file}. */
  public record Upload(String name, byte[] content) {
    public static Upload of(String name, String text) {
      return new Upload(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Upload of(Path file) {
      try {
        return new Upload(file.getFileName().toString(), Files.readAllBytes(file));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final URI base;
  private final Map<String, String> headers;

  public Http(URI base) {
    this(base, Map.of());
  }

  private Http(URI base, Map<String, String> headers) {
    this.base = base;
    this.headers = headers;
  }

  public URI uri() {
    return base;
  }

  /** A copy that sends this header with every request. */
  public Http with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Http(base, more);
  }

  public Reply get(String path) {
    return send("GET", path, null, new byte[0]);
  }

  public Reply delete(String path) {
    return send("DELETE", path, null, new byte[0]);
  }

  public Reply post(String path) {
    return send("POST", path, null, new byte[0]);
  }

  public Reply post(String path, Object body) {
    return send("POST", path, "application/json", json(body));
  }

  /** Multipart: the part {@code request}, unless that is null, and the files. */
  public Reply upload(String path, @Nullable Object request, Upload... files) {
    return multipart("POST", path, request, files);
  }

  public Reply publish(String model, Upload... files) {
    return multipart("PUT", "/v1/models/" + model, null, files);
  }

  private Reply multipart(String method, String path, @Nullable Object request, Upload... files) {
    String boundary = UUID.randomUUID().toString();
    String opening = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    if (request != null) {
      body.writeBytes(utf8(opening + "\"request\"\r\nContent-Type: application/json\r\n\r\n"));
      body.writeBytes(json(request));
      body.writeBytes(utf8("\r\n"));
    }
    for (Upload file : files) {
      body.writeBytes(utf8(opening + "\"file\"; filename=\"" + file.name() + "\"\r\n"));
      body.writeBytes(utf8("Content-Type: application/octet-stream\r\n\r\n"));
      body.writeBytes(file.content());
      body.writeBytes(utf8("\r\n"));
    }
    body.writeBytes(utf8("--" + boundary + "--\r\n"));
    return send(method, path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
  }

  /** Throws {@link UncheckedIOException} when there is no answer. */
  public Reply send(String method, String path, @Nullable String contentType, byte[] body) {
    HttpRequest.Builder request = request(path).method(method, BodyPublishers.ofByteArray(body));
    if (contentType != null) {
      request.setHeader("Content-Type", contentType);
    }
    HttpResponse<byte[]> response = exchange(request, BodyHandlers.ofByteArray());
    return new Reply(response.statusCode(), response.headers(), response.body());
  }

  /** Opens a stream of server-sent events. */
  public EventStream events(String path) {
    HttpRequest.Builder request = request(path).setHeader("Accept", "text/event-stream");
    return new EventStream(exchange(request, BodyHandlers.ofInputStream()));
  }

  /** Submits a job, which must be accepted. With no files, the request is sent as JSON. */
  public Job submit(@Nullable Object request, Upload... files) {
    Reply reply =
        files.length == 0 ? post("/v1/jobs", request) : upload("/v1/jobs", request, files);
    return reply.expect(202).as(Job.class);
  }

  /** Submits a job and waits for its end. */
  public Job solve(@Nullable Object request, Upload... files) {
    return awaitEnd(submit(request, files).id());
  }

  public Job job(UUID id) {
    return get("/v1/jobs/" + id).expect(200).as(Job.class);
  }

  public Job awaitEnd(UUID id) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Job job;
    do {
      job = get("/v1/jobs/" + id + "?wait=20").expect(200, 202).as(Job.class);
    } while (!job.state().hasEnded() && System.nanoTime() - deadline < 0);
    assertThat(job.state().hasEnded()).as("has ended: %s", job).isTrue();
    return job;
  }

  public Job awaitJob(UUID id, Predicate<Job> condition) {
    return await()
        .atMost(PATIENCE)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(40))
        .until(() -> job(id), condition);
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path)).timeout(PATIENCE);
    headers.forEach(request::setHeader);
    return request;
  }

  private static <T> HttpResponse<T> exchange(
      HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
    try {
      return CLIENT.send(request.build(), handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static byte[] json(Object body) {
    return body instanceof String text ? utf8(text) : Json.bytes(body);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}

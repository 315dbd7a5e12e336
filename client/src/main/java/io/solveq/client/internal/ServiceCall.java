package io.solveq.client.internal;

import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request to the API, which can be sent any number of times. */
public record ServiceCall(
    String method, String path, Map<String, String> headers, BodyPublisher body) {
  public static ServiceCall get(Object... segments) {
    return of("GET", segments);
  }

  public static ServiceCall post(Object... segments) {
    return of("POST", segments);
  }

  public static ServiceCall put(Object... segments) {
    return of("PUT", segments);
  }

  public static ServiceCall delete(Object... segments) {
    return of("DELETE", segments);
  }

  /** A value that is null is left out. */
  public ServiceCall query(String name, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    String longer = path + (path.contains("?") ? "&" : "?") + name + "=" + encode(value);
    return new ServiceCall(method, longer, headers, body);
  }

  public ServiceCall acceptAny() {
    return header("Accept", "*/*");
  }

  public ServiceCall idempotencyKey(String key) {
    return header("Idempotency-Key", key);
  }

  /** JSON or, with files, multipart. Files are read as they are sent, never held in memory. */
  public ServiceCall body(Object request, List<FilePart> files) {
    BodyPublisher json = BodyPublishers.ofByteArray(Wire.write(request));
    if (files.isEmpty()) {
      return new ServiceCall(method, path, headers, json)
          .header("Content-Type", "application/json");
    }
    String boundary = UUID.randomUUID().toString();
    List<BodyPublisher> pieces = new ArrayList<>();
    addPart(pieces, boundary, "name=\"request\"", "application/json", json);
    for (FilePart file : files) {
      String names = "name=\"file\"; filename=\"" + quotable(file.name()) + "\"";
      addPart(pieces, boundary, names, "application/octet-stream", file.content());
    }
    pieces.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
    BodyPublisher whole = BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new));
    return new ServiceCall(method, path, headers, whole)
        .header("Content-Type", "multipart/form-data; boundary=" + boundary);
  }

  ServiceCall header(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new ServiceCall(method, path, more, body);
  }

  private static ServiceCall of(String method, Object... segments) {
    String path =
        Stream.of(segments).map(ServiceCall::encode).collect(Collectors.joining("/", "/v1/", ""));
    Map<String, String> accept = Map.of("Accept", "application/json, application/problem+json");
    return new ServiceCall(method, path, accept, BodyPublishers.noBody());
  }

  private static void addPart(
      List<BodyPublisher> pieces,
      String boundary,
      String names,
      String type,
      BodyPublisher content) {
    String head = "--%s\r\nContent-Disposition: form-data; %s\r\nContent-Type: %s\r\n\r\n";
    pieces.add(BodyPublishers.ofString(head.formatted(boundary, names, type)));
    pieces.add(content);
    pieces.add(BodyPublishers.ofString("\r\n"));
  }

  /** Percent-encodes what could end the header or its quotes, as browsers do. */
  private static String quotable(String name) {
    return Pattern.compile("[\"\\\\\\p{Cntrl}]").matcher(name).replaceAll(m -> encode(m.group()));
  }

  private static String encode(Object value) {
    return URLEncoder.encode(value.toString(), StandardCharsets.UTF_8).replace("+", "%20");
  }
}
